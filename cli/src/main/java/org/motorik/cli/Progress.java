package org.motorik.cli;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.LongSupplier;

/** The line on a terminal that shows how far a long run has come. A shutdown hook may call it from another thread. */
final class Progress {
    /** Which of the standard streams are a terminal. */
    enum Terminal {
        NONE,
        ERR,
        ERR_AND_OUT;

        /** The launcher tells, because Java cannot ask about standard error. */
        static Terminal fromLauncher() {
            return switch (System.getProperty("motorik.terminal", "")) {
                case "err" -> ERR;
                case "err,out" -> ERR_AND_OUT;
                default -> NONE;
            };
        }
    }

    static final long UNKNOWN_SIZE = -1;

    private static final long DELAY_NANOS = 1_000_000_000;
    private static final long REDRAW_NANOS = 200_000_000;
    private static final int CELLS = 20;

    private final PrintWriter err;
    private final Terminal terminal;
    private final LongSupplier nanoClock;
    private boolean active;
    private long due;
    private long size;
    private long bytesRead;
    private long bytesWritten;
    private int shownWidth;

    Progress(PrintWriter err, Terminal terminal, LongSupplier nanoClock) {
        this.err = err;
        this.terminal = terminal;
        this.nanoClock = nanoClock;
        active = terminal != Terminal.NONE;
        due = nanoClock.getAsLong() + DELAY_NANOS;
    }

    /** Returns the same bytes, counted as they are read. Several inputs share one bar. */
    synchronized InputStream watch(InputStream in, long bytes) {
        size = size == UNKNOWN_SIZE || bytes == UNKNOWN_SIZE ? UNKNOWN_SIZE : size + bytes;
        return new FilterInputStream(in) {
            @Override
            public int read() throws IOException {
                int next = super.read();
                advance(next < 0 ? 0 : 1, 0);
                return next;
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                advance(Math.max(count, 0), 0);
                return count;
            }
        };
    }

    /** Counts output, which is all that moves when a short input is resampled finely. */
    void wrote(int bytes) {
        advance(0, bytes);
    }

    /** Gives way for good where data is about to be shown on the same terminal. */
    void beforeStandardOutput() {
        if (terminal == Terminal.ERR_AND_OUT) {
            stop();
        }
    }

    /** Blanks the line, until more is read or written. */
    synchronized void erase() {
        if (shownWidth > 0) {
            show("");
        }
    }

    /** Blanks the line for good. */
    synchronized void stop() {
        erase();
        active = false;
    }

    private synchronized void advance(int read, int written) {
        bytesRead += read;
        bytesWritten += written;
        if (active && bytesRead > 0 && nanoClock.getAsLong() - due >= 0) {
            due = nanoClock.getAsLong() + REDRAW_NANOS;
            show(bar() + megabytes(bytesRead) + " read"
                    + (bytesWritten > 0 ? ", " + megabytes(bytesWritten) + " written" : ""));
        }
    }

    /** There is no bar once the input is all read, since the work that remains is then unknown. */
    private String bar() {
        if (bytesRead >= size) {
            return "";
        }
        int full = (int) (CELLS * bytesRead / size);
        return "[" + "#".repeat(full) + "-".repeat(CELLS - full) + "] " + 100 * bytesRead / size + "%  ";
    }

    private static String megabytes(long bytes) {
        return String.format(Locale.ROOT, "%.1f MB", bytes / 1e6);
    }

    /** Spaces and carriage returns work on every terminal, unlike escape codes. */
    private void show(String line) {
        err.print("\r" + line + " ".repeat(Math.max(0, shownWidth - line.length())) + "\r");
        err.flush();
        shownWidth = line.length();
    }
}
