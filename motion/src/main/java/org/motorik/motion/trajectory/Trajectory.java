package org.motorik.motion.trajectory;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * Key poses with strictly increasing stamps, held in memory. Immutable and thread-safe. {@link #curve} gives the poses
 * in between; for more keys than memory holds, use a {@link Resampler}.
 *
 * <pre>{@code
 * Curve curve = Trajectory.of(keys).curve(CurveStrategy.named(strategies, "spline"));
 * Pose pose = curve.poseAt(nanos);
 * }</pre>
 */
public final class Trajectory {
    private final List<StampedPose> keys;

    private Trajectory(List<StampedPose> keys) {
        this.keys = keys;
    }

    /**
     * Returns the trajectory of a copy of the keys.
     *
     * @throws IllegalArgumentException if there are none, or the stamps do not increase
     */
    public static Trajectory of(List<StampedPose> keys) {
        return of(keys.iterator());
    }

    /** Returns the trajectory of all that an iterator, such as a file's reader, has left. */
    public static Trajectory of(Iterator<StampedPose> keys) {
        List<StampedPose> all = new ArrayList<>(List.of(first(keys)));
        while (keys.hasNext()) {
            all.add(after(all.get(all.size() - 1), keys.next(), all.size()));
        }
        return new Trajectory(List.copyOf(all));
    }

    static StampedPose first(Iterator<StampedPose> keys) {
        if (!keys.hasNext()) {
            throw new IllegalArgumentException("there are no poses. Give at least one");
        }
        return keys.next();
    }

    /** Returns a key if it is later than the one before. */
    static StampedPose after(StampedPose before, StampedPose key, long index) {
        if (key.nanos() <= before.nanos()) {
            throw new IllegalArgumentException("the pose at index " + index + " is at " + TimeSpan.seconds(key.nanos())
                    + ", not after the one before it at " + TimeSpan.seconds(before.nanos())
                    + ". Sort the poses and drop repeated stamps");
        }
        return key;
    }

    /** Returns the keys, as an unmodifiable list that is not empty. */
    public List<StampedPose> keys() {
        return keys;
    }

    /** Returns the time from the first key to the last. */
    public TimeSpan span() {
        return new TimeSpan(keys.get(0).nanos(), keys.get(keys.size() - 1).nanos());
    }

    /** Returns the motion through the keys by a strategy. A spline is fitted here, so keep the curve for reuse. */
    public Curve curve(CurveStrategy strategy) {
        return new Curve(this, strategy);
    }
}
