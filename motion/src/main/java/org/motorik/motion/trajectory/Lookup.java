package org.motorik.motion.trajectory;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.motorik.api.Pose;

/** A {@link PoseBuffer}'s answer for one time. Immutable. */
public final class Lookup {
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

    private final Status status;
    private final @Nullable Pose pose;

    private Lookup(Status status, @Nullable Pose pose) {
        this.status = status;
        this.pose = pose;
    }

    static Lookup found(Pose pose) {
        return new Lookup(Status.FOUND, pose);
    }

    static Lookup missed(Status why) {
        return new Lookup(why, null);
    }

    /** Returns whether there is a pose, and if not, why. */
    public Status status() {
        return status;
    }

    /** Returns the pose, which is present exactly when the status is {@link Status#FOUND}. */
    public Optional<Pose> pose() {
        return Optional.ofNullable(pose);
    }

    @Override
    public String toString() {
        return "Lookup[" + (pose == null ? status : pose) + "]";
    }
}
