package org.motorik.formats.trajectory;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.PrimitiveIterator;

/** Reads the first column of a text table as times, in file order. */
public final class TimesReader implements PrimitiveIterator.OfLong, Closeable {
    private final BufferedReader in;
    private final StampUnit unit;
    String[] row = {};

    private TimesReader(InputStream stream, ReadOptions options) {
        in = new BufferedReader(new InputStreamReader(stream, StandardCharsets.UTF_8));
        advance();
        unit = options.timeUnit != null
                ? options.timeUnit
                : hasNext() && Double.parseDouble(row[0]) > 1e17 ? StampUnit.NANOSECONDS : StampUnit.SECONDS;
    }

    /** Opens a file. */
    public static TimesReader open(Path file, ReadOptions options) throws IOException {
        return open(Files.newInputStream(file), file.toString(), options);
    }

    /** Opens a stream. */
    public static TimesReader open(InputStream in, String name, ReadOptions options) throws IOException {
        return new TimesReader(in, options);
    }

    /** Returns the file's unit. */
    public StampUnit timeUnit() {
        return unit;
    }

    /** Returns how the file was understood. */
    public String description() {
        return "times in " + unit.symbol();
    }

    void advance() {
        row = in.lines()
                .filter(l -> !l.isBlank() && !l.startsWith("#"))
                .findFirst()
                .map(l -> l.strip().split("[,\\s]+"))
                .orElse(new String[0]);
    }

    @Override
    public boolean hasNext() {
        return row.length > 0;
    }

    @Override
    public long nextLong() {
        long nanos = unit.parse(row[0]);
        advance();
        return nanos;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
