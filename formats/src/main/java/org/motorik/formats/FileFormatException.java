package org.motorik.formats;

/** A file's content cannot be used. The message reads {@code name:line: what. What to do.} */
public final class FileFormatException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String file;
    private final long line;

    /**
     * Reports a fault.
     *
     * @param file the file's name as the user gave it
     * @param line the line, from 1, or 0 where the fault lies with the whole file
     * @param problem what is wrong, and what to do
     */
    public FileFormatException(String file, long line, String problem) {
        super(file + (line > 0 ? ":" + line : "") + ": " + problem);
        this.file = file;
        this.line = line;
    }

    /** Returns the file's name. */
    public String file() {
        return file;
    }

    /** Returns the line, from 1, or 0 where the fault lies with the whole file. */
    public long line() {
        return line;
    }
}
