package org.motorik.formats.internal.table;

import java.util.List;

/**
 * A line near the top of a file, kept so that it can be looked at more than once.
 *
 * @param number the line's number, from 1
 * @param text the line, without its ending
 */
public record Line(long number, String text) {
    private static final List<String> FORMULA_ERRORS =
            List.of("#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!");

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
                && ((chars[i] == '#' && !isFailedFormula(chars, i, end))
                        || chars[i] == '%'
                        || chars[i] == '`'
                        || (chars[i] == '/' && i + 1 < end && chars[i + 1] == '/'));
    }

    /** A spreadsheet's error value starts a row of data, which must not vanish as a comment. */
    private static boolean isFailedFormula(char[] chars, int start, int end) {
        String text = new String(chars, start, Math.min(end - start, 8));
        return FORMULA_ERRORS.stream().anyMatch(text::startsWith);
    }
}
