package org.motorik.motion.trajectory;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.motorik.motion.internal.Piece;

/** Slides along a stream of keys, holding enough on both sides of the current interval to fit a spline there. */
final class KeyWindow {
    /** Keys are read this many at a time, which also lets an absurd rate be refused before its output is written. */
    private static final int READ_AHEAD = 4096;

    private final Iterator<StampedPose> source;
    private final CurveStrategy strategy;
    private final BiConsumer<StampedPose, StampedPose> onRead;
    private final List<StampedPose> keys = new ArrayList<>();
    private @Nullable IntFunction<Piece> pieces;
    private int index = -1;
    private long read = 1;

    /** {@code onRead} sees each pair of neighbours as it is read, ahead of the current interval. */
    KeyWindow(
            StampedPose first,
            Iterator<StampedPose> rest,
            CurveStrategy strategy,
            BiConsumer<StampedPose, StampedPose> onRead) {
        this.source = rest;
        this.strategy = strategy;
        this.onRead = onRead;
        keys.add(first);
    }

    long keysRead() {
        return read;
    }

    /** Moves on by one key, unless this is the last interval. */
    boolean advance() {
        if (index + 2 + strategy.reach() >= keys.size() && source.hasNext()) {
            slide();
        }
        if (index + 2 >= keys.size()) {
            return false;
        }
        index++;
        return true;
    }

    /** Returns the current interval, whose piece can be had only until the next {@link #advance}. */
    Interval interval() {
        int start = Math.max(index, 0);
        return new Interval(keys.get(start), keys.get(index + 1), () -> pieces().apply(start));
    }

    private IntFunction<Piece> pieces() {
        if (pieces == null) {
            pieces = strategy.along(keys);
        }
        return pieces;
    }

    private void slide() {
        int behind = Math.max(0, index - strategy.reach());
        keys.subList(0, behind).clear();
        index -= behind;
        pieces = null;
        for (int i = 0; i < READ_AHEAD && source.hasNext(); i++) {
            StampedPose last = keys.get(keys.size() - 1);
            StampedPose key = Trajectory.after(last, source.next(), read++);
            onRead.accept(last, key);
            keys.add(key);
        }
    }
}
