package org.motorik.motion.trajectory;

import java.util.Objects;
import org.motorik.api.Pose;

/**
 * A pose at a moment.
 *
 * @param nanos the time in nanoseconds, from any epoch
 * @param pose the body in the world at that time
 */
public record StampedPose(long nanos, Pose pose) {
    /** Refuses a null pose. */
    public StampedPose {
        Objects.requireNonNull(pose, "pose");
    }
}
