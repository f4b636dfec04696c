package org.motorik.motion.trajectory;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What one run of a {@link Resampler} did. Immutable. Each query time is counted once among {@link #inside},
 * {@link #inGaps}, {@link #tooEarly} and {@link #tooLate}.
 */
public final class ResampleReport {
    record Counts(long keys, long written, long inside, long tooEarly, long tooLate, long inGaps) {}

    private final Counts counts;
    private final TimeSpan keySpan;
    private final TimeSpan querySpan;
    private final @Nullable TimeSpan longestBridged;

    ResampleReport(Counts counts, TimeSpan keySpan, TimeSpan querySpan, @Nullable TimeSpan longestBridged) {
        this.counts = counts;
        this.keySpan = keySpan;
        this.querySpan = querySpan;
        this.longestBridged = longestBridged;
    }

    /** Returns the number of keys that were read. */
    public long keyCount() {
        return counts.keys();
    }

    /** Returns the number of poses that were handed on, clamped and extrapolated ones included. */
    public long written() {
        return counts.written();
    }

    /** Returns the number of query times that were answered at a key or between two. */
    public long inside() {
        return counts.inside();
    }

    /** Returns the number of query times before the first key, whatever {@link Outside} made of them. */
    public long tooEarly() {
        return counts.tooEarly();
    }

    /** Returns the number of query times after the last key, whatever {@link Outside} made of them. */
    public long tooLate() {
        return counts.tooLate();
    }

    /** Returns the number of query times that were dropped because their keys are too far apart. */
    public long inGaps() {
        return counts.inGaps();
    }

    /** Returns the span from the first key to the last. */
    public TimeSpan keySpan() {
        return keySpan;
    }

    /** Returns the span from the earliest query time to the latest. */
    public TimeSpan querySpan() {
        return querySpan;
    }

    /** Returns the longest interval with a result strictly inside it: the first of equals, or nothing if none has. */
    public Optional<TimeSpan> longestBridged() {
        return Optional.ofNullable(longestBridged);
    }

    @Override
    public String toString() {
        return "ResampleReport[" + counts + ", keySpan=" + keySpan + ", querySpan=" + querySpan + "]";
    }
}
