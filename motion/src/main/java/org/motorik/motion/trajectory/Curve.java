package org.motorik.motion.trajectory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.motion.internal.Piece;
import org.motorik.motion.internal.WorldRate;

/**
 * A trajectory's motion at every time of its span. Immutable and thread-safe. A time outside the span is refused with
 * a {@link QueryTimeException}; a {@link Resampler} can clamp or extrapolate.
 *
 * <p>Under a two-pose strategy the velocity jumps at a key. There it is that of the interval which starts at the key,
 * and at the last key that of the last interval. A single key stands still.
 */
public final class Curve {
    private final Trajectory trajectory;
    private final CurveStrategy strategy;
    private final long[] stamps;
    private final IntFunction<Piece> pieces;

    Curve(Trajectory trajectory, CurveStrategy strategy) {
        this.trajectory = trajectory;
        this.strategy = strategy;
        stamps = trajectory.keys().stream().mapToLong(StampedPose::nanos).toArray();
        pieces = strategy.along(trajectory.keys());
    }

    /** Returns the pose at a time in nanoseconds. */
    public Pose poseAt(long nanos) {
        int interval = interval(nanos);
        double fraction = fraction(interval, nanos);
        return intervalAt(interval).snapped(fraction, pieces.apply(interval).pose(fraction));
    }

    /** Returns the poses at many times, in their order. Two-pose strategies go through the backend's batch kernels. */
    public List<Pose> posesAt(long[] nanos) {
        List<Pose> poses = new ArrayList<>(nanos.length);
        Sampler sampler = strategy.sampler(false, sample -> poses.add(sample.pose()));
        Interval current = null;
        int index = -1;
        for (long time : nanos) {
            int interval = interval(time);
            if (current == null || interval != index) {
                current = intervalAt(interval);
                index = interval;
            }
            sampler.add(time, current, fraction(interval, time), true);
        }
        sampler.flush();
        return poses;
    }

    /** Returns the velocity at a time in nanoseconds. It is analytic for all built-in strategies. */
    public Velocity velocityAt(long nanos, ExpressedIn axes) {
        int interval = interval(nanos);
        WorldRate rate = pieces.apply(interval).velocity(fraction(interval, nanos));
        Quaternion turn = fromWorld(nanos, axes);
        return new Velocity(turn.rotate(rate.angular()), turn.rotate(rate.linear()));
    }

    /** Returns the acceleration at a time in nanoseconds: analytic for splines, else a difference of velocities. */
    public Acceleration accelerationAt(long nanos, ExpressedIn axes) {
        int interval = interval(nanos);
        WorldRate rate = pieces.apply(interval).acceleration(fraction(interval, nanos));
        Quaternion turn = fromWorld(nanos, axes);
        return new Acceleration(turn.rotate(rate.angular()), turn.rotate(rate.linear()));
    }

    private Interval intervalAt(int index) {
        return new Interval(key(index), key(index + 1), () -> pieces.apply(index));
    }

    private Quaternion fromWorld(long nanos, ExpressedIn axes) {
        return switch (axes) {
            case WORLD -> Quaternion.IDENTITY;
            case BODY -> poseAt(nanos).rotation().conjugate();
        };
    }

    private int interval(long nanos) {
        if (nanos < stamps[0] || nanos > stamps[stamps.length - 1]) {
            throw new QueryTimeException("the time " + TimeSpan.seconds(nanos) + " is too "
                    + (nanos < stamps[0] ? "early" : "late") + ": the poses run from " + trajectory.span());
        }
        int found = Arrays.binarySearch(stamps, nanos);
        return Math.max(0, Math.min(found >= 0 ? found : -found - 2, stamps.length - 2));
    }

    private double fraction(int interval, long nanos) {
        return stamps.length == 1 ? 0 : TimeSpan.fraction(stamps[interval], stamps[interval + 1], nanos);
    }

    private StampedPose key(int index) {
        return trajectory.keys().get(Math.min(index, stamps.length - 1));
    }
}
