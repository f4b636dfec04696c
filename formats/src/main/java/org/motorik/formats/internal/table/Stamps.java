package org.motorik.formats.internal.table;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Exact nanoseconds from digits. Each failure is a NumberFormatException whose message follows the quoted text. */
public final class Stamps {
    private static final String OUT_OF_RANGE = "is over 292 years from zero";

    private Stamps() {}

    /** Loaded only for a file that needs it. */
    private static final class Clock {
        static final Pattern PATTERN = Pattern.compile("(?:(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)[Tt _/])?"
                + "(\\d\\d?):(\\d\\d):(\\d\\d(?:[.,]\\d+)?) ?(?:[Zz]|UTC|GMT)?([-+]\\d\\d(?::?\\d\\d)?)?");

        private Clock() {}
    }

    /** Returns a plain decimal number times {@code unitNanos}, a power of ten, rounded half away from zero. */
    public static long decimal(String text, long unitNanos) {
        char[] chars = text.toCharArray();
        if (!Numerals.isPlain(chars, 0, chars.length, '.')) {
            throw new NumberFormatException("is not a number");
        }
        return decimal(chars, 0, chars.length, unitNanos);
    }

    /** Reads the usual stamp in one pass: unsigned, with no exponent and nothing to round. Any other gives −1. */
    static long usual(char[] chars, int start, int end, char mark, long unitNanos) {
        long digits = 0;
        int scale = (int) unitNanos;
        boolean fraction = false;
        for (int i = start; i < end; i++) {
            char digit = (char) (chars[i] - '0');
            if (digit <= 9 && digits < Long.MAX_VALUE / 10) {
                digits = 10 * digits + digit;
                scale = fraction ? scale / 10 : scale;
            } else if (chars[i] == mark && !fraction && i > start && i + 1 < end) {
                fraction = true;
            } else {
                return -1;
            }
        }
        return start < end && scale > 0 && Math.multiplyHigh(digits, scale) == 0 ? Math.max(digits * scale, -1) : -1;
    }

    /** The range must be plain, with either decimal mark. */
    static long decimal(char[] chars, int start, int end, long unitNanos) {
        int first = Numerals.afterSign(chars, start, end);
        int stop = first;
        int mark = -1;
        for (; stop < end && chars[stop] <= '9'; stop++) {
            mark = chars[stop] < '0' ? stop : mark;
        }
        // How many of the digits, continued by zeros, are whole nanoseconds.
        int whole = (mark < 0 ? stop : mark) - first + exponent(chars, stop, end);
        for (long scale = 1; scale < unitNanos; scale *= 10) {
            whole++;
        }
        try {
            long nanos = 0;
            int i = first;
            for (int taken = 0; taken <= whole && (i < stop || nanos != 0); taken++, i++) {
                i += i == mark ? 1 : 0;
                int digit = i < stop ? chars[i] - '0' : 0;
                nanos = taken < whole
                        ? Math.addExact(Math.multiplyExact(nanos, 10), digit)
                        : Math.addExact(nanos, digit >= 5 ? 1 : 0);
            }
            return chars[start] == '-' ? -nanos : nanos;
        } catch (ArithmeticException e) {
            throw new NumberFormatException(OUT_OF_RANGE);
        }
    }

    /** Saturates beyond the number of digits that a line can hold. */
    private static int exponent(char[] chars, int letter, int end) {
        int value = 0;
        for (int i = Numerals.afterSign(chars, letter + 1, end); i < end; i++) {
            value = Math.min(10 * value + chars[i] - '0', 10 * Lines.MAX_LENGTH);
        }
        return value != 0 && chars[letter + 1] == '-' ? -value : value;
    }

    static boolean isClock(String text) {
        return text.indexOf(':') > 0 && Clock.PATTERN.matcher(text).matches();
    }

    /** Reads ISO 8601, as UTC if it names no offset. A time of day with no date counts from midnight. */
    static long clock(String text) {
        Matcher parts = Clock.PATTERN.matcher(text);
        if (!parts.matches()) {
            throw new NumberFormatException("is not a date and time like 2023-11-14T22:13:20.5Z");
        }
        try {
            LocalDate date =
                    parts.group(1) == null ? LocalDate.EPOCH : LocalDate.of(at(parts, 1), at(parts, 2), at(parts, 3));
            ZoneOffset offset = parts.group(7) == null ? ZoneOffset.UTC : ZoneOffset.of(parts.group(7));
            Instant minute =
                    date.atTime(LocalTime.of(at(parts, 4), at(parts, 5))).toInstant(offset);
            long rest = decimal(parts.group(6).replace(',', '.'), 1_000_000_000);
            if (rest >= 61_000_000_000L) {
                throw new NumberFormatException("is no real date and time");
            }
            return Duration.between(Instant.EPOCH, minute).plusNanos(rest).toNanos();
        } catch (DateTimeException e) {
            throw new NumberFormatException("is no real date and time");
        } catch (ArithmeticException e) {
            throw new NumberFormatException(OUT_OF_RANGE);
        }
    }

    private static int at(Matcher parts, int group) {
        return Integer.parseInt(parts.group(group));
    }
}
