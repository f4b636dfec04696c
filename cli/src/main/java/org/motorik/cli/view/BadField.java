package org.motorik.cli.view;

/** A value of the state that cannot be used. The page shows the message beside that value's field. */
public final class BadField extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String field;

    BadField(String field, String message) {
        super(message);
        this.field = field;
    }

    /** Returns the key of the value. */
    public String field() {
        return field;
    }
}
