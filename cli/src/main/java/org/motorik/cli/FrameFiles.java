package org.motorik.cli;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A numbered sequence of files. None takes its place until all have been written. */
final class FrameFiles implements Closeable {
    private static final int LEAST_DIGITS = 4;

    private final Path pattern;
    private final int digits;
    private final Streams streams;
    private final List<Output> written = new ArrayList<>();

    /** The pattern {@code walk.obj} gives {@code walk-0000.obj}, {@code walk-0001.obj} and so on. */
    FrameFiles(Path pattern, int count, Streams streams) {
        if (Files.isDirectory(pattern)) {
            throw new CommandFailure(pattern + ": this is a directory. Name a file in it, such as frame.obj.");
        }
        this.pattern = pattern;
        this.streams = streams;
        digits = Math.max(LEAST_DIGITS, Integer.toString(count - 1).length());
    }

    Path path(int frame) {
        String name = pattern.getFileName().toString();
        int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        String number = String.format(Locale.ROOT, "-%0" + digits + "d", frame);
        return pattern.resolveSibling(name.substring(0, dot) + number + name.substring(dot));
    }

    /** Finishes the current file, and opens the next. */
    Output next() {
        if (!written.isEmpty()) {
            written.get(written.size() - 1).finishWriting();
        }
        Output out = Output.open(path(written.size()), streams);
        written.add(out);
        return out;
    }

    void commit() {
        written.forEach(Output::commit);
    }

    @Override
    public void close() throws IOException {
        for (Output out : written) {
            out.close();
        }
    }
}
