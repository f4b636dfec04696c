package org.motorik.formats.internal.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The spellings of numbers. Plain ones are recognised in place; the rest are rewritten as plain ones. */
final class Numerals {
    /** Each is exactly a double. */
    private static final double[] TENS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private Numerals() {}

    /** Loaded only for a file that needs it. */
    private static final class Rare {
        static final Set<String> MISSING = Set.of(
                "",
                "nan",
                "-nan",
                "+nan",
                "inf",
                "-inf",
                "+inf",
                "infinity",
                "-infinity",
                "+infinity",
                "∞",
                "-∞",
                "na",
                "n/a",
                "#n/a",
                "#num!",
                "#div/0!",
                "#value!",
                "<na>",
                "null",
                "none",
                "nat",
                "-",
                "--",
                "\\n");
        /** C's nan(...), and MSVC's 1.#INF and 1.#QNAN, which it pads and rounds as if the letters were digits. */
        static final Pattern NOT_FINITE = Pattern.compile("[-+]?(nan\\(\\w*\\)|1[.,](#[a-z]+0*|\\$)(e\\+0+)?)");

        static final Pattern POINT_GROUPS = Pattern.compile("[-+]?[1-9]\\d{0,2}(\\.\\d{3}){1,9}(,\\d+)?");
        static final Pattern COMMA_GROUPS = Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{2,3}){0,9},\\d{3}(\\.\\d+)?");
        static final Pattern OTHER_GROUPS = Pattern.compile("[-+]?[1-9]\\d{0,2}([ '’_]\\d{3}){1,9}([.,]\\d+)?");
        static final Pattern ONE_GROUP = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

        private Rare() {}
    }

    /** Says whether the range is a sign, digits with at most one decimal mark, and an exponent. */
    static boolean isPlain(char[] chars, int start, int end, char mark) {
        int from = afterSign(chars, start, end);
        int i = afterDigits(chars, from, end);
        int digits = i - from;
        if (i < end && chars[i] == mark) {
            int fraction = afterDigits(chars, i + 1, end) - (i + 1);
            if (fraction == 0 && mark == ',') {
                return false;
            }
            digits += fraction;
            i += fraction + 1;
        }
        if (digits > 0 && i < end && (chars[i] == 'e' || chars[i] == 'E')) {
            from = afterSign(chars, i + 1, end);
            return from < end && afterDigits(chars, from, end) == end;
        }
        return digits > 0 && i == end;
    }

    /**
     * Reads the usual cell in one pass: at most 15 digits, on both sides of a decimal mark. They and the power of
     * ten are then exact, so one division rounds correctly. Returns NaN for any other cell.
     */
    static double exact(char[] chars, int start, int end, char mark) {
        if (end - start < 3 || end - start > TENS.length) {
            return Double.NaN;
        }
        int negative = ((chars[start] ^ '-') - 1) >>> 31;
        long digits = 0;
        int i = start + negative;
        for (char digit; i < end && (digit = (char) (chars[i] - '0')) <= 9; i++) {
            digits = 10 * digits + digit;
        }
        int decimals = end - 1 - i;
        if (decimals < 1 || chars[i] != mark || i == start + negative) {
            return Double.NaN;
        }
        int stray = 0;
        for (i++; i < end; i++) {
            int digit = chars[i] - '0';
            stray |= digit | (9 - digit);
            digits = 10 * digits + digit;
        }
        return stray < 0 ? Double.NaN : (1 - 2 * negative) * ((double) digits / TENS[decimals]);
    }

    static int afterSign(char[] chars, int i, int end) {
        return i < end && (chars[i] == '-' || chars[i] == '+') ? i + 1 : i;
    }

    private static int afterDigits(char[] chars, int start, int end) {
        int i = start;
        while (i < end && chars[i] >= '0' && chars[i] <= '9') {
            i++;
        }
        return i;
    }

    static boolean isMissing(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        return Rare.MISSING.contains(lower) || Rare.NOT_FINITE.matcher(lower).matches();
    }

    /** Says whether a mark that is not the file's own could stand for decimals or thousands, as in 1,234. */
    static boolean isAmbiguous(String text, char mark) {
        return text.indexOf(mark) < 0 && Rare.ONE_GROUP.matcher(text).matches();
    }

    /** Returns the plain spelling with a decimal point, or null if the text is no number. */
    static @Nullable String plain(String cell) {
        String text = Normalizer.normalize(cell, Normalizer.Form.NFKC)
                .replace('−', '-')
                .replace('–', '-');
        if (text.startsWith("'")) {
            text = text.substring(1);
        } else if (text.startsWith("=\"") && text.endsWith("\"") && text.length() > 2) {
            text = text.substring(2, text.length() - 1);
        }
        // Fortran writes D for the exponent.
        String simple = text.replace('D', 'e').replace('d', 'e');
        if (isPlain(simple.toCharArray(), 0, simple.length(), simple.indexOf(',') < 0 ? '.' : ',')) {
            return simple.replace(',', '.');
        }
        if (Rare.COMMA_GROUPS.matcher(text).matches()) {
            return text.replace(",", "");
        }
        if (Rare.POINT_GROUPS.matcher(text).matches()) {
            return text.replace(".", "").replace(',', '.');
        }
        return Rare.OTHER_GROUPS.matcher(text).matches()
                ? text.replaceAll("[ '’_]", "").replace(',', '.')
                : null;
    }
}
