package org.motorik.motion.trajectory;

import org.jspecify.annotations.Nullable;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;

/**
 * Keeps the quaternions of a sequence of poses from jumping between q and −q. Use it on results only: on keys it could
 * change the direction of a half turn. One instance follows one sequence, on one thread.
 */
public final class ContinuousSigns {
    /** Rounding leaves a half turn's dot product near ±1e-16, so only a clearly negative one flips the sign. */
    private static final double FLIP_BELOW = -1e-12;

    private @Nullable Quaternion previous;

    /** Starts a sequence, whose first pose keeps its sign. */
    public ContinuousSigns() {}

    /** Returns the same pose, with the sign of its quaternion that is nearer to the one returned last. */
    public Pose next(Pose pose) {
        boolean flip = previous != null && previous.dot(pose.rotation()) < FLIP_BELOW;
        Pose result = flip ? Pose.of(pose.position(), pose.rotation().negated()) : pose;
        previous = result.rotation();
        return result;
    }
}
