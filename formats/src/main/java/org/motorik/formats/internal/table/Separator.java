package org.motorik.formats.internal.table;

/** What stands between cells. Where two explain a file equally well, the earlier is taken. */
public enum Separator {
    /** A semicolon. */
    SEMICOLON(';'),
    /** One tab. */
    TAB('\t'),
    /** A vertical bar. */
    BAR('|'),
    /** Any run of spaces and tabs. */
    BLANKS(' '),
    /** A comma. */
    COMMA(',');

    final char character;

    Separator(char character) {
        this.character = character;
    }

    /** Says whether cells are parted by white space. */
    public boolean isWhiteSpace() {
        return this == TAB || this == BLANKS;
    }

    /** White space, with no-break and zero-width spaces, byte-order marks and the end-of-file mark of DOS. */
    static boolean isBlank(char c) {
        return c <= ' ' ? c != 0 : c >= 0xa0 && (Character.isSpaceChar(c) || c == 0xfeff || c == 0x200b);
    }
}
