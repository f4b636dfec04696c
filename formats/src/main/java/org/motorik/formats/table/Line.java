package org.motorik.formats.table;

/**
 * A line near the top of a file, kept so that it can be looked at more than once.
 *
 * @param number the line's number, from 1
 * @param text the line, without its ending
 */
public record Line(long number, String text) {
    /** Says whether the line starts with #, % or //, or is the fence of pasted Markdown. */
    public boolean isComment() {
        return isComment(text.toCharArray(), 0, text.length());
    }

    static boolean isComment(char[] chars, int start, int end) {
        int i = start;
        // A spreadsheet puts quotes round a comment that holds its separator.
        while (i < end && (Separator.isBlank(chars[i]) || chars[i] == '"')) {
            i++;
        }
        return i < end
                && (chars[i] == '#'
                        || chars[i] == '%'
                        || chars[i] == '`'
                        || (chars[i] == '/' && i + 1 < end && chars[i + 1] == '/'));
    }
}
