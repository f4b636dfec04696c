package org.motorik.formats;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.nio.charset.StandardCharsets;

/**
 * Spells a double with the fewest digits that read back as the same double, in any locale: {@code 2}, {@code 0.1},
 * {@code 1e-7}. Zero has no sign, and only sizes below 1e-6 or from 1e21 on get an exponent. The very smallest
 * subnormal numbers get two digits where one would do.
 */
public final class ShortestDecimal {
    /** The most bytes that one number takes, as in {@code -0.0000012345678901234567}. */
    public static final int MAX_LENGTH = 25;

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
     * Writes a number as ASCII into an array that has {@link #MAX_LENGTH} bytes of room, and returns where it ends.
     *
     * @throws IllegalArgumentException if it is NaN or infinite
     */
    public static int write(double value, byte[] ascii, int offset) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(value + " cannot be written as a decimal");
        }
        // Schubfach finds the digits, and lays them out as Java does: 2.0, 0.001 or 1.5E-7.
        String text = NumberOutput.toString(value + 0.0, true);
        double size = Math.abs(value);
        if (size != 0 && (size < 1e-3 || size >= 1e7)) {
            return writeScientific(text, ascii, offset);
        }
        return copy(text, 0, text.length() - (text.endsWith(".0") ? 2 : 0), ascii, offset);
    }

    private static int writeScientific(String text, byte[] ascii, int offset) {
        int point = text.indexOf('.');
        int mark = text.indexOf('E');
        int exponent = Integer.parseInt(text, mark + 1, text.length(), 10);
        int digitsEnd = mark == point + 2 && text.charAt(point + 1) == '0' ? point + 1 : mark;
        if (exponent < -6 || exponent >= 21) {
            int at = copy(text, 0, digitsEnd == point + 1 ? point : digitsEnd, ascii, offset);
            ascii[at++] = 'e';
            return copy(text, mark + 1, text.length(), ascii, at);
        }
        if (exponent < 0) {
            int at = copy(text, 0, point - 1, ascii, offset);
            at = copy("0.00000", 0, 1 - exponent, ascii, at);
            at = copy(text, point - 1, point, ascii, at);
            return copy(text, point + 1, digitsEnd, ascii, at);
        }
        int at = copy(text, 0, point, ascii, offset);
        int wholeEnd = point + 1 + exponent;
        for (int i = point + 1; i < wholeEnd; i++) {
            ascii[at++] = (byte) (i < digitsEnd ? text.charAt(i) : '0');
        }
        if (wholeEnd < digitsEnd) {
            ascii[at++] = '.';
        }
        return copy(text, wholeEnd, digitsEnd, ascii, at);
    }

    private static int copy(String text, int from, int to, byte[] ascii, int offset) {
        int at = offset;
        for (int i = from; i < to; i++) {
            ascii[at++] = (byte) text.charAt(i);
        }
        return at;
    }
}
