package org.motorik.motion.trajectory;

import java.util.Optional;
import org.motorik.api.Pose;

/**
 * A {@link PoseBuffer}'s answer for one time.
 *
 * @param status whether there is a pose, and if not, why
 * @param pose present exactly when the status is {@link Status#FOUND}
 */
public record Lookup(Status status, Optional<Pose> pose) {
    /** Whether a time could be answered. */
    public enum Status {
        /** The time is at a held pose, or between two that are close enough. */
        FOUND,
        /** The time is before the oldest pose that is still held. */
        TOO_EARLY,
        /** The time is after the newest pose, or there is none yet. Asking again later may succeed. */
        TOO_LATE,
        /** The poses on either side are further apart than the longest gap to bridge. */
        IN_GAP
    }
}
