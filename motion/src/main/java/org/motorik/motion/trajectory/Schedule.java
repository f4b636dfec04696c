package org.motorik.motion.trajectory;

import java.util.function.LongConsumer;

/**
 * The query times of one run, handed out as the keys go by: those before the first key, then in turn those at a key and
 * those between it and the next, then those after the last key.
 */
interface Schedule {
    /** Takes a time, and its place between two keys from 0 to 1. */
    @FunctionalInterface
    interface Sink {
        void accept(long nanos, double fraction);
    }

    default void before(long firstKey, LongConsumer sink) {}

    /** Passes the times that equal a key's, and returns their number. */
    long at(long key);

    /** Hands out the times strictly between two keys. */
    void between(long from, long to, Sink sink);

    /** Passes the times strictly between two keys, and returns their number. */
    long skip(long from, long to);

    default void after(LongConsumer sink) {}

    /** Returns about how many times this schedule would make up for an interval. It changes nothing. */
    default double generated(long from, long to) {
        return 0;
    }

    /** Returns the span of all the times, once they have been handed out. */
    TimeSpan span(TimeSpan keys);
}
