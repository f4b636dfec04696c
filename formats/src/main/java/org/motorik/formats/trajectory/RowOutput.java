package org.motorik.formats.trajectory;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.motorik.formats.internal.ShortestDecimal;
import org.motorik.formats.internal.table.Table;

/** Rows of numbers, gathered as ASCII in a buffer and written out as whole lines. */
final class RowOutput {
    private static final int FLUSH_AT = 1 << 16;

    /** Room past the flushing mark for one row of up to 32 numbers. */
    private static final int LONGEST_ROW = 32 * (ShortestDecimal.MAX_LENGTH + 1);

    /** A stamp this many nanoseconds from zero, which is 1973 as a Unix time, shows its unit by its size. */
    private static final long UNIT_IS_EVIDENT = 100_000_000_000_000_000L;

    private final OutputStream out;
    private final byte separator;
    private final StampUnit unit;
    private final byte[] buffer = new byte[FLUSH_AT + LONGEST_ROW];
    private final double[] firstStamps = new double[Table.SAMPLE_ROWS];
    private int stamps;
    private @Nullable String unitHeader;
    private int size;

    RowOutput(OutputStream out, char separator, StampUnit unit) {
        this.out = out;
        this.separator = (byte) separator;
        this.unit = unit;
    }

    /** Starts the file with a line that states the unit, if a reader could mistake it from the first stamps. */
    void headerIfUnitIsInDoubt(String line, long firstNanos) {
        if (unit != StampUnit.SECONDS && firstNanos < UNIT_IS_EVIDENT) {
            header(line);
        } else {
            unitHeader = line;
        }
    }

    void header(String line) {
        text(line + "\n");
    }

    /** Puts a character between the last number and the end of its row. */
    void closeWith(char last) {
        buffer[size - 1] = (byte) last;
        buffer[size++] = separator;
    }

    void text(String text) {
        byte[] ascii = text.getBytes(StandardCharsets.US_ASCII);
        System.arraycopy(ascii, 0, buffer, size, ascii.length);
        size += ascii.length;
    }

    void number(double value) {
        size = ShortestDecimal.write(value, buffer, size);
        buffer[size++] = separator;
    }

    /** Writes a time exactly, by integer arithmetic, without trailing zeros. */
    void stamp(long nanos) {
        if (stamps < firstStamps.length) {
            long units = nanos / unit.nanos();
            firstStamps[stamps++] = (double) units + (double) (nanos % unit.nanos()) / (double) unit.nanos();
        }
        long whole = nanos / unit.nanos();
        long fraction = Math.abs(nanos % unit.nanos());
        if (whole == 0 && nanos < 0) {
            buffer[size++] = '-';
        }
        size = NumberOutput.outputLong(whole, buffer, size);
        if (fraction != 0) {
            // Adding one unit pads the fraction with zeros, behind a leading 1 that the point then replaces.
            int point = size;
            size = NumberOutput.outputLong(unit.nanos() + fraction, buffer, size);
            buffer[point] = '.';
            while (buffer[size - 1] == '0') {
                size--;
            }
        }
        buffer[size++] = separator;
    }

    void endRow() {
        buffer[size - 1] = '\n';
        if (size >= FLUSH_AT) {
            try {
                drain();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    void flush() throws IOException {
        drain();
        out.flush();
    }

    void close() throws IOException {
        try (out) {
            flush();
        }
    }

    private void drain() throws IOException {
        if (unitHeader != null
                && UnitGuess.of(Arrays.copyOf(firstStamps, stamps), null).unit() != unit) {
            out.write((unitHeader + "\n").getBytes(StandardCharsets.US_ASCII));
        }
        unitHeader = null;
        int length = size;
        size = 0;
        out.write(buffer, 0, length);
    }
}
