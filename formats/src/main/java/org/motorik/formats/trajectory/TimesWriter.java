package org.motorik.formats.trajectory;

import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.LongConsumer;

/** Writes exact times, one a line: the companion of a file whose poses have none. Buffered, and not thread-safe. */
public final class TimesWriter implements LongConsumer, Flushable, Closeable {
    private final RowOutput rows;
    private final StampUnit unit;
    private boolean started;

    private TimesWriter(OutputStream out, StampUnit unit) {
        this.rows = new RowOutput(out, ' ', unit);
        this.unit = unit;
    }

    /** Starts a file. A comment line states the unit where it is not seconds and the times' size does not show it. */
    public static TimesWriter open(OutputStream out, StampUnit unit) {
        return new TimesWriter(out, unit);
    }

    /**
     * Writes a time that is given in nanoseconds.
     *
     * @throws java.io.UncheckedIOException if the stream fails
     */
    @Override
    public void accept(long nanos) {
        if (!started) {
            rows.headerIfUnitIsInDoubt("# timestamp[" + unit.symbol() + "]", nanos);
        }
        started = true;
        rows.stamp(nanos);
        rows.endRow();
    }

    @Override
    public void flush() throws IOException {
        rows.flush();
    }

    /** Flushes, and closes the stream. */
    @Override
    public void close() throws IOException {
        rows.close();
    }
}
