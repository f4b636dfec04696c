package org.motorik.motion.trajectory;

import java.math.BigDecimal;
import java.time.Duration;

/**
 * A stretch of time that includes both its ends.
 *
 * @param startNanos the first moment, in nanoseconds
 * @param endNanos the last moment, not before the first
 */
public record TimeSpan(long startNanos, long endNanos) {
    /** Refuses an end before the start. */
    public TimeSpan {
        if (endNanos < startNanos) {
            throw new IllegalArgumentException(
                    "a time span cannot go back from " + seconds(startNanos) + " to " + seconds(endNanos));
        }
    }

    /** Returns the exact length, even where it has more nanoseconds than a long holds. */
    public Duration duration() {
        return Duration.ofNanos(endNanos).minusNanos(startNanos);
    }

    /** Returns both ends in exact seconds, as in {@code 0.5 s to 2 s}. */
    @Override
    public String toString() {
        return seconds(startNanos) + " to " + seconds(endNanos);
    }

    static String seconds(long nanos) {
        return BigDecimal.valueOf(nanos, 9).stripTrailingZeros().toPlainString() + " s";
    }

    /** Returns {@code to - from}, rounded only after the subtraction, which may overflow a long. */
    static double nanosBetween(long from, long to) {
        long difference = to - from;
        boolean overflowed = ((to ^ from) & (to ^ difference)) < 0;
        return overflowed ? (double) to - (double) from : (double) difference;
    }

    /** Returns where a time lies on the scale that has {@code from} at 0 and a later {@code to} at 1. */
    static double fraction(long from, long to, long nanos) {
        return nanosBetween(from, nanos) / nanosBetween(from, to);
    }
}
