package org.motorik.formats.internal.table;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Arrays;
import java.util.List;
import org.motorik.formats.FileFormatException;

/** One row's cells, as trimmed ranges of a buffer. Splitting and reading plain numbers allocate nothing. */
public final class Row {
    /** Excel's limit, and far above the thousand or so columns of a motion-capture export. */
    static final int MAX_CELLS = 16_384;

    private final String file;
    private final Separator separator;
    private final char decimalMark;
    private char[] chars = {};
    private int[] bounds = new int[32];
    private int size;
    private long line;
    private boolean startsQuoted;
    /** What messages call the cells, where the file has keys and no columns to count. */
    List<String> keys = List.of();

    Row(String file, Separator separator, char decimalMark) {
        this.file = file;
        this.separator = separator;
        this.decimalMark = decimalMark;
    }

    /** Takes a row's text, quoted cells included. */
    Row split(Line source) {
        String text = source.text();
        if (!splitBare(text.toCharArray(), 0, text.length(), source.number())) {
            List<String> cells = QuotedCells.split(text, separator);
            startsQuoted = text.stripLeading().startsWith("\"")
                    && text.chars().filter(c -> c == '"').count() < 2L * cells.size();
            chars = String.join("", cells).toCharArray();
            size = 0;
            int start = 0;
            for (String cell : cells) {
                addTrimmed(start, start + cell.length());
                start += cell.length();
            }
        }
        return this;
    }

    /** Takes a line in place. Gives up, and returns false, at a cell that starts with a quote. */
    boolean splitBare(char[] text, int start, int end, long number) {
        chars = text;
        line = number;
        startsQuoted = false;
        size = 0;
        if (separator == Separator.BLANKS) {
            return splitAtBlanks(text, start, end);
        }
        char mark = separator.character;
        for (int i = start; i <= end; i++) {
            int from = i;
            while (i < end && text[i] != mark) {
                i++;
            }
            addTrimmed(from, i);
            if (!isBlank(size - 1) && text[start(size - 1)] == '"') {
                return false;
            }
        }
        return true;
    }

    private boolean splitAtBlanks(char[] text, int start, int end) {
        for (int i = start; i < end; i++) {
            int from = i;
            while (i < end && !Separator.isBlank(text[i])) {
                i++;
            }
            if (i == from) {
                continue;
            }
            if (text[from] == '"') {
                return false;
            }
            if (text[from] == '#' && size > 0 && !Numerals.isMissing(new String(text, from, i - from))) {
                break;
            }
            if (i - from >= 8 && text[from + 2] == ':' && size > 0 && isDate(size - 1)) {
                bounds[2 * size - 1] = i;
            } else {
                add(from, i);
            }
        }
        return true;
    }

    private boolean isDate(int cell) {
        int start = start(cell);
        return end(cell) - start == 10 && chars[start + 4] < '0' && chars[start + 4] == chars[start + 7];
    }

    private void addTrimmed(int start, int end) {
        int from = start;
        int to = end;
        while (from < to && Separator.isBlank(chars[from])) {
            from++;
        }
        while (to > from && Separator.isBlank(chars[to - 1])) {
            to--;
        }
        add(from, to);
    }

    private void add(int start, int end) {
        if (2 * size == bounds.length) {
            if (size >= MAX_CELLS) {
                throw fault("the row has more than the limit of " + MAX_CELLS + " columns. Put each row on a line.");
            }
            bounds = Arrays.copyOf(bounds, 4 * size);
        }
        bounds[2 * size] = start;
        bounds[2 * size + 1] = end;
        size++;
    }

    private int start(int cell) {
        return cell < size ? bounds[2 * cell] : 0;
    }

    private int end(int cell) {
        return cell < size ? bounds[2 * cell + 1] : 0;
    }

    /** Returns the row's first line, from 1. */
    public long line() {
        return line;
    }

    /** Returns the number of cells, empty ones included. Cells beyond it read as empty. */
    public int size() {
        return size;
    }

    /** Returns the number of cells up to the last that is not empty. */
    public int filled() {
        int count = size;
        while (count > 0 && isBlank(count - 1)) {
            count--;
        }
        return count;
    }

    /** Says whether the first cell was in quotes and some other was not, so that the quotes mark text. */
    public boolean startsQuoted() {
        return startsQuoted;
    }

    /** Says whether a cell, counted from 0, is empty. */
    public boolean isBlank(int cell) {
        return start(cell) == end(cell);
    }

    /** Returns a cell's text. */
    public String text(int cell) {
        return new String(chars, start(cell), end(cell) - start(cell));
    }

    /** Says whether a cell is empty, or holds NaN, an infinity, NA, null or the like. */
    public boolean isMissing(int cell) {
        if (isBlank(cell)) {
            return true;
        }
        // Of these spellings only MSVC's end in a digit, as -1.#INF00 does.
        int hash = Numerals.afterSign(chars, start(cell), end(cell)) + 2;
        return (!isDigit(chars[end(cell) - 1]) || (hash < end(cell) && chars[hash] == '#'))
                && Numerals.isMissing(text(cell));
    }

    /** Says whether a cell holds a date and time, or a time of day. */
    public boolean isClock(int cell) {
        return Stamps.isClock(text(cell));
    }

    boolean isPlain(int cell, char mark) {
        return Numerals.isPlain(chars, start(cell), end(cell), mark);
    }

    /** Says whether a cell holds a number, in any spelling. */
    public boolean isNumber(int cell) {
        if (isPlain(cell, '.') || isPlain(cell, ',')) {
            return true;
        }
        // Words, and whole lines cut at the wrong separator, are turned away before the costly spellings are tried.
        int length = end(cell) - start(cell);
        return length > 0
                && length < 40
                && !Character.isLetter(chars[start(cell)])
                && !Character.isLetter(chars[end(cell) - 1])
                && chars[end(cell) - 1] != ','
                && Numerals.plain(text(cell)) != null;
    }

    /** Returns a cell's finite number, or NaN if it is missing. Anything else is refused. */
    public double number(int cell) {
        double value = Numerals.exact(chars, start(cell), end(cell), decimalMark);
        return Double.isNaN(value) ? anyNumber(cell) : value;
    }

    private double anyNumber(int cell) {
        double value;
        if (decimalMark == '.' && isPlain(cell, '.')) {
            value = JavaDoubleParser.parseDouble(chars, start(cell), end(cell) - start(cell));
        } else if (isMissing(cell)) {
            return Double.NaN;
        } else {
            value = JavaDoubleParser.parseDouble(plain(cell, "a number. Correct it, or remove the row."));
        }
        if (Double.isInfinite(value)) {
            throw fault(quote(cell) + " is too large a number. Correct it, or remove the row.");
        }
        return value;
    }

    /** Returns a cell's time in nanoseconds. A number counts in units of {@code unitNanos}, a power of ten. */
    public long nanos(int cell, long unitNanos) {
        long usual = Stamps.usual(chars, start(cell), end(cell), decimalMark, unitNanos);
        if (usual >= 0) {
            return usual;
        }
        try {
            if (isPlain(cell, decimalMark)) {
                return Stamps.decimal(chars, start(cell), end(cell), unitNanos);
            }
            if (isClock(cell)) {
                return Stamps.clock(text(cell));
            }
            return Stamps.decimal(
                    plain(cell, "a time. Write a number, or a date like 2023-11-14T22:13:20Z."), unitNanos);
        } catch (NumberFormatException e) {
            throw fault(quote(cell) + " " + e.getMessage() + ". Correct it, or pass the right --time-unit.");
        }
    }

    /** Says whether one cell holds a date, year first, and another a time of day. */
    public boolean isDateAndClock(int date, int clock) {
        return Stamps.isClock(text(date) + "T" + text(clock));
    }

    /** Returns the nanoseconds of a date in one cell and a time of day in another. */
    public long dateAndClock(int date, int clock) {
        try {
            return Stamps.clock(text(date) + "T" + text(clock));
        } catch (NumberFormatException e) {
            throw fault(quote(date) + " with " + quote(clock) + " " + e.getMessage() + ". Correct it.");
        }
    }

    private String plain(int cell, String wanted) {
        String text = text(cell);
        if (isPlain(cell, decimalMark)) {
            return text.replace(',', '.');
        }
        if (Numerals.isAmbiguous(text, decimalMark)) {
            throw fault(quote(cell) + " may have decimals or thousands, since the file's decimal mark is '"
                    + decimalMark + "'. Save the file without thousands separators.");
        }
        String plain = Numerals.plain(text);
        if (plain == null) {
            throw fault(quote(cell) + " is not " + wanted);
        }
        return plain;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private String quote(int cell) {
        String place = cell < keys.size() ? " under " + Table.quote(keys.get(cell)) : " in column " + (cell + 1);
        return (isBlank(cell) ? "the empty cell" : Table.quote(text(cell))) + place;
    }

    /** Returns an error at this row. */
    public FileFormatException fault(String problem) {
        return new FileFormatException(file, line, problem);
    }
}
