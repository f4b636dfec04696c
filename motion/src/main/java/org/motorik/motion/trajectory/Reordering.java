package org.motorik.motion.trajectory;

import java.util.Arrays;
import java.util.function.Consumer;

/** Puts results that were computed in the order of time back into the order of the queries. */
final class Reordering {
    private final long[] asked;
    private final long[] sorted;

    Reordering(long[] asked, long[] sorted) {
        this.asked = asked;
        this.sorted = sorted;
    }

    /** Runs a sweep to its end, then hands on its results. Equal times share a slot, as they share a pose. */
    ResampleReport run(Sweep sweep, Consumer<Sample> out) {
        Sample[] samples = new Sample[sorted.length];
        ResampleReport report = sweep.run(result -> samples[Arrays.binarySearch(sorted, result.nanos())] = result);
        for (long nanos : asked) {
            Sample sample = samples[Arrays.binarySearch(sorted, nanos)];
            if (sample != null) {
                out.accept(sample);
            }
        }
        return report;
    }
}
