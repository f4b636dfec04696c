package org.motorik.motion.trajectory;

/** The query times do not suit the keys: one lies outside them and may not, or none can be answered. */
public final class QueryTimeException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    QueryTimeException(String message) {
        super(message);
    }
}
