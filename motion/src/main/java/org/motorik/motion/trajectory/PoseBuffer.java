package org.motorik.motion.trajectory;

import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.motorik.api.Backend;
import org.motorik.api.Interpolator;
import org.motorik.api.Motor;
import org.motorik.api.Pose;

/**
 * The newest poses of a live system, for looking up times between them. Any threads may add and look up at once. The
 * lock is held only for a search or an insertion; interpolation happens outside it.
 */
public final class PoseBuffer {
    private final Backend backend;
    private final Interpolator interpolator;
    private final int capacity;
    private final Duration maxGap;
    private final TreeMap<Long, Pose> poses = new TreeMap<>();

    /**
     * Makes an empty buffer.
     *
     * @param capacity how many poses to hold, at least 2
     * @param maxGap the longest interval to interpolate in, not negative
     */
    public PoseBuffer(Backend backend, Interpolator interpolator, int capacity, Duration maxGap) {
        if (capacity < 2 || maxGap.isNegative()) {
            throw new IllegalArgumentException("a buffer needs a capacity of at least 2 and a gap that is not negative,"
                    + " but they are " + capacity + " and " + maxGap);
        }
        this.backend = Objects.requireNonNull(backend, "backend");
        this.interpolator = Objects.requireNonNull(interpolator, "interpolator");
        this.capacity = capacity;
        this.maxGap = maxGap;
    }

    /**
     * Adds a pose, in any order of time. It replaces one with the same stamp, and pushes the oldest out of a full
     * buffer.
     *
     * @return false if it is itself the oldest of a full buffer, and so was not kept
     */
    public boolean add(StampedPose stamped) {
        synchronized (poses) {
            poses.put(stamped.nanos(), stamped.pose());
            return poses.size() <= capacity || poses.pollFirstEntry().getKey() != stamped.nanos();
        }
    }

    /** Returns the pose at a time in nanoseconds, or why there is none. At a held stamp it is that pose. */
    public Lookup lookUp(long nanos) {
        Map.Entry<Long, Pose> before;
        Map.Entry<Long, Pose> after;
        synchronized (poses) {
            before = poses.floorEntry(nanos);
            after = poses.ceilingEntry(nanos);
        }
        if (after == null || before == null) {
            return Lookup.missed(after == null ? Lookup.Status.TOO_LATE : Lookup.Status.TOO_EARLY);
        }
        if (before.getKey() == nanos) {
            return Lookup.found(before.getValue());
        }
        if (new TimeSpan(before.getKey(), after.getKey()).duration().compareTo(maxGap) > 0) {
            return Lookup.missed(Lookup.Status.IN_GAP);
        }
        Motor motor = interpolator
                .between(backend.motor(before.getValue()), backend.motor(after.getValue()))
                .at(TimeSpan.fraction(before.getKey(), after.getKey(), nanos));
        return Lookup.found(motor.toPose());
    }

    /** Returns the time from the oldest held pose to the newest, or nothing while there is none. */
    public Optional<TimeSpan> span() {
        synchronized (poses) {
            return poses.isEmpty() ? Optional.empty() : Optional.of(new TimeSpan(poses.firstKey(), poses.lastKey()));
        }
    }
}
