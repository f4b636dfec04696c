package org.motorik.motion.internal;

import org.motorik.api.Backend;
import org.motorik.api.Motor;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.Twist;
import org.motorik.api.Vec3;

/** Two or more poses, and the seconds from each to the next. */
public final class Keys {
    final Backend backend;
    private final Pose[] poses;
    private final double[] seconds;

    /** Takes over the arrays. There is one duration fewer than poses. */
    public Keys(Backend backend, Pose[] poses, double[] seconds) {
        this.backend = backend;
        this.poses = poses;
        this.seconds = seconds;
    }

    int intervals() {
        return seconds.length;
    }

    Pose pose(int key) {
        return poses[key];
    }

    /** Beyond either end, the last interval repeats. */
    double seconds(int interval) {
        return seconds[within(interval)];
    }

    /** The twist, in the body's frame, of the screw across an interval. Beyond either end, the last one repeats. */
    Twist chord(int interval) {
        Pose start = poses[within(interval)];
        Pose end = poses[within(interval) + 1];
        // Subtracting first keeps the small step accurate far from the origin.
        Motor step = backend.motor(Pose.of(end.position().minus(start.position()), end.rotation()));
        return backend.motor(Pose.of(Vec3.ZERO, start.rotation()))
                .inverse()
                .times(step)
                .log();
    }

    Keys withoutRotation() {
        Pose[] positions = new Pose[poses.length];
        for (int key = 0; key < poses.length; key++) {
            positions[key] = Pose.of(poses[key].position(), Quaternion.IDENTITY);
        }
        return new Keys(backend, positions, seconds);
    }

    private int within(int interval) {
        return Math.max(0, Math.min(interval, seconds.length - 1));
    }
}
