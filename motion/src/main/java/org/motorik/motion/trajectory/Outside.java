package org.motorik.motion.trajectory;

/** What becomes of a query time before the first key or after the last. */
public enum Outside {
    /** It gets no pose, and is counted. */
    SKIP,
    /** It gets the pose at the nearer end. */
    CLAMP,
    /** The motion of the first or last interval is continued to it. A single key stands still. */
    EXTRAPOLATE,
    /** It is refused with a {@link QueryTimeException}. */
    FAIL
}
