package org.motorik.formats.internal.table;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.motorik.formats.FileFormatException;

/** Cuts text into lines at LF, CRLF or CR. The current line is a range of a buffer that is used again. */
final class Lines {
    /** Far above real use: the points lines of COLMAP, the longest known, have some hundred thousand characters. */
    static final int MAX_LENGTH = 2_000_000;

    /** Only the first lines are searched for a terminal's colour codes, so that other files pay nothing. */
    private static final int COLOUR_LINES = 100;

    private final Reader in;
    private final @Nullable Supplier<@Nullable Line> supplied;
    private final String name;
    private int position;
    private int limit;
    private boolean afterReturn;
    private boolean coloured;

    char[] chars = new char[1 << 16];
    int start;
    int end;
    long number;

    Lines(Reader in, String name) {
        this.in = in;
        this.name = name;
        this.supplied = null;
    }

    /** Takes lines that are already cut and numbered. */
    Lines(Supplier<@Nullable Line> supplied, String name) {
        this.in = Reader.nullReader();
        this.name = name;
        this.supplied = supplied;
    }

    boolean advance() throws IOException {
        return supplied == null ? cut() : take(supplied.get());
    }

    private boolean take(@Nullable Line line) {
        if (line == null) {
            return false;
        }
        chars = line.text().toCharArray();
        start = 0;
        end = chars.length;
        number = line.number();
        return true;
    }

    private boolean cut() throws IOException {
        start = position;
        if (afterReturn && (start < limit || fill()) && chars[start] == '\n') {
            start++;
        }
        int length = 0;
        boolean more = true;
        while (more) {
            char[] text = chars;
            int i = start + length;
            while (i < limit && (text[i] > '\r' || (text[i] != '\n' && text[i] != '\r'))) {
                i++;
            }
            length = i - start;
            if (length > MAX_LENGTH) {
                throw new FileFormatException(
                        name,
                        number + 1,
                        "the line is longer than the limit of " + MAX_LENGTH + " characters. Put each row on a line.");
            }
            more = i == limit && fill();
        }
        end = start + length;
        boolean terminated = end < limit;
        afterReturn = terminated && chars[end] == '\r';
        position = terminated ? end + 1 : end;
        number++;
        if (coloured || number <= COLOUR_LINES) {
            dropColours();
        }
        return terminated || length > 0;
    }

    private void dropColours() {
        String text = text();
        if (text.indexOf(0x1b) >= 0) {
            coloured = true;
            String plain = text.replaceAll("\\e\\[[\\d;]*[mK]", "");
            plain.getChars(0, plain.length(), chars, start);
            end = start + plain.length();
        }
    }

    String text() {
        return new String(chars, start, end - start);
    }

    /** Moves the unfinished line to the front, and reads on behind it. */
    private boolean fill() throws IOException {
        if (start > 0) {
            System.arraycopy(chars, start, chars, 0, limit - start);
            limit -= start;
            start = 0;
        }
        if (limit == chars.length) {
            chars = Arrays.copyOf(chars, 2 * limit);
        }
        int count = in.read(chars, limit, chars.length - limit);
        limit += Math.max(count, 0);
        return count > 0;
    }
}
