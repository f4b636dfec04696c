package org.motorik.motion.trajectory;

/** Works out samples, perhaps many at a time, and hands them on in the order in which they were added. */
interface Sampler {
    /** Asks for the pose at a fraction of an interval. One that is not {@code moving} is held there, at rest. */
    void add(long nanos, Interval interval, double fraction, boolean moving);

    /** Hands on all that is still held. */
    void flush();
}
