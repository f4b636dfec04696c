package org.motorik.motion.trajectory;

import static org.motorik.api.QuaternionOrder.XYZW;
import static org.motorik.api.convention.PoseLayout.POSITION_XYZW;

import java.util.function.Consumer;
import org.motorik.api.Backend;
import org.motorik.api.Interpolator;
import org.motorik.api.MotorBatch;
import org.motorik.api.Pose;
import org.motorik.motion.internal.WorldRate;

/** Gathers queries until there are enough for the backend's batch kernels. */
final class KernelSampler implements Sampler {
    /** Long enough to amortise a kernel's start, and short enough that all the arrays stay in the level 2 cache. */
    private static final int SIZE = 512;

    private final Interpolator interpolator;
    private final Consumer<Sample> out;
    private final MotorBatch starts;
    private final MotorBatch ends;
    private final MotorBatch results;
    private final double[] startPoses = new double[7 * SIZE];
    private final double[] endPoses = new double[7 * SIZE];
    private final double[] resultPoses = new double[7 * SIZE];
    private final double[] fractions = new double[SIZE];
    private final long[] stamps = new long[SIZE];
    private final Interval[] intervals = new Interval[SIZE];
    private int size;

    KernelSampler(Backend backend, Interpolator interpolator, Consumer<Sample> out) {
        this.interpolator = interpolator;
        this.out = out;
        starts = backend.newBatch(SIZE);
        ends = backend.newBatch(SIZE);
        results = backend.newBatch(SIZE);
    }

    @Override
    public void add(long nanos, Interval interval, double fraction, boolean moving) {
        POSITION_XYZW.write(interval.start.pose(), startPoses, 7 * size);
        POSITION_XYZW.write(interval.end.pose(), endPoses, 7 * size);
        fractions[size] = fraction;
        stamps[size] = nanos;
        intervals[size] = interval;
        if (++size == SIZE) {
            flush();
        }
    }

    @Override
    public void flush() {
        starts.setPoses(startPoses, XYZW, 0, size);
        ends.setPoses(endPoses, XYZW, 0, size);
        interpolator.interpolate(starts, ends, fractions, results, 0, size);
        results.getPoses(resultPoses, XYZW, 0, size);
        for (int i = 0; i < size; i++) {
            Pose pose = intervals[i].snapped(fractions[i], POSITION_XYZW.read(resultPoses, 7 * i));
            out.accept(new Sample(stamps[i], pose, WorldRate.ZERO));
        }
        size = 0;
    }
}
