package org.motorik.formats.internal;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/**
 * Spells a double with the fewest digits that read back as the same double, in any locale: {@code 2}, {@code 0.1},
 * {@code 1e-7}. Zero has no sign, and only sizes below 1e-6 or from 1e21 on get an exponent. Thread-safe.
 */
public final class ShortestDecimal {
    /** The most bytes that one number takes, as in {@code -0.0000012345678901234567}. */
    public static final int MAX_LENGTH = 25;

    private static final VarHandle EIGHT = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ZEROS = 0x3030_3030_3030_3030L;
    private static final long E8 = 100_000_000;
    private static final long E16 = E8 * E8;

    private ShortestDecimal() {}

    /**
     * Returns the text of a number.
     *
     * @throws IllegalArgumentException if it is NaN or infinite
     */
    public static String of(double value) {
        byte[] ascii = new byte[MAX_LENGTH];
        return new String(ascii, 0, write(value, ascii, 0), StandardCharsets.US_ASCII);
    }

    /**
     * Writes a number as ASCII into an array, and returns where it ends. It needs {@link #MAX_LENGTH} bytes of room,
     * and may overwrite them all.
     *
     * @throws IllegalArgumentException if it is NaN or infinite
     */
    public static int write(double value, byte[] ascii, int offset) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(value + " cannot be written as a decimal");
        }
        if (value == 0) {
            ascii[offset] = '0';
            return offset + 1;
        }
        long bits = Double.doubleToRawLongBits(value);
        ascii[offset] = '-';
        int at = offset + (int) (bits >>> 63);
        int exponent = Schubfach.exponent(bits & Long.MAX_VALUE);
        long digits = Schubfach.digits(bits & Long.MAX_VALUE, exponent);
        // Make it 17 digits. A normal double has 16 or 17 by chance, so that step takes no branch.
        for (; digits < E16 / 10; digits *= 10) {
            exponent--;
        }
        long isShort = (digits - E16) >> 63;
        return layOut(digits + (isShort & (9 * digits)), exponent + 16 + (int) isShort, ascii, at);
    }

    /** The first digit counts in units of ten to the exponent. */
    private static int layOut(long digits, int exponent, byte[] ascii, int at) {
        if (exponent < 0 && exponent >= -6) {
            EIGHT.set(ascii, at, ZEROS);
            ascii[at + 1] = '.';
            return writeDigits(digits, ascii, at + 1 - exponent);
        }
        boolean scientific = exponent < 0 || exponent >= 21;
        int point = at + 1 + (scientific ? 0 : exponent);
        int end = writeDigits(digits, ascii, at + 1);
        for (int i = at; i < point; i++) {
            ascii[i] = i + 1 < end ? ascii[i + 1] : (byte) '0';
        }
        ascii[point] = '.';
        end = end > point + 1 ? end : point;
        if (scientific) {
            ascii[end] = 'e';
            return NumberOutput.outputInt(exponent, ascii, end + 1);
        }
        return end;
    }

    /** Writes all 17, and returns where they end without their trailing zeros. */
    private static int writeDigits(long digits, byte[] ascii, int at) {
        long leading = digits / E8;
        long first = leading / E8;
        long middle = spread(leading - first * E8);
        long last = spread(digits - leading * E8);
        ascii[at] = (byte) ('0' + first);
        EIGHT.set(ascii, at + 1, middle + ZEROS);
        EIGHT.set(ascii, at + 9, last + ZEROS);
        return last == 0
                ? at + 9 - Long.numberOfLeadingZeros(middle) / 8
                : at + 17 - Long.numberOfLeadingZeros(last) / 8;
    }

    /** Puts eight digits into a byte each, the first lowest, by halving every group at once. */
    private static long spread(long eight) {
        long high = eight / 10_000;
        long fours = high | ((eight - high * 10_000) << 32);
        long hundreds = ((fours * 10_486) >>> 20) & 0x7F_0000_007FL;
        long twos = hundreds | ((fours - hundreds * 100) << 16);
        long tens = ((twos * 103) >>> 10) & 0x000F_000F_000F_000FL;
        return tens | ((twos - tens * 10) << 8);
    }
}
