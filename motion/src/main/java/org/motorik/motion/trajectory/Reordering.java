package org.motorik.motion.trajectory;

import java.util.Arrays;
import java.util.function.Consumer;
import org.motorik.api.Pose;

/** Puts results that were computed in the order of time back into the order of the queries. */
final class Reordering {
    private final long[] asked;
    private final long[] sorted;

    Reordering(long[] asked, long[] sorted) {
        this.asked = asked;
        this.sorted = sorted;
    }

    /** Runs a sweep to its end, then hands on its results. Equal times share a slot, as they share a pose. */
    ResampleReport run(Sweep sweep, Consumer<StampedPose> out) {
        Pose[] poses = new Pose[sorted.length];
        ResampleReport report = sweep.run(result -> poses[Arrays.binarySearch(sorted, result.nanos())] = result.pose());
        for (long nanos : asked) {
            Pose pose = poses[Arrays.binarySearch(sorted, nanos)];
            if (pose != null) {
                out.accept(new StampedPose(nanos, pose));
            }
        }
        return report;
    }
}
