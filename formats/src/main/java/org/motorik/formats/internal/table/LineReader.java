package org.motorik.formats.internal.table;

import java.io.Reader;
import java.util.function.UnaryOperator;

/** A table's unread lines as text again, each on the line that it had in the file. */
final class LineReader extends Reader {
    private final Table table;
    private final UnaryOperator<String> edit;
    private String text = "";
    private int position;
    private long number = 1;
    private long lineBreaks;

    LineReader(Table table, UnaryOperator<String> edit) {
        this.edit = edit;
        this.table = table;
    }

    @Override
    public int read(char[] out, int offset, int length) {
        while (lineBreaks == 0 && position == text.length()) {
            Line line = table.nextLine();
            if (line == null) {
                return -1;
            }
            text = edit.apply(line.text().replace((char) 0xfeff, ' '));
            position = 0;
            lineBreaks = line.number() - number;
            number = line.number();
        }
        int count = 0;
        for (; lineBreaks > 0 && count < length; lineBreaks--) {
            out[offset + count++] = '\n';
        }
        int copied = Math.min(length - count, text.length() - position);
        text.getChars(position, position + copied, out, offset + count);
        position += copied;
        return count + copied;
    }

    @Override
    public void close() {
        // The table owns the stream.
    }
}
