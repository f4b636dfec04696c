package org.motorik.motion.trajectory;

import static org.motorik.api.QuaternionOrder.XYZW;

import java.util.function.Consumer;
import org.motorik.api.Backend;
import org.motorik.api.Interpolator;
import org.motorik.api.MotorBatch;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.Vec3;

/** Gathers queries until there are enough for the backend's batch kernels, and hands the results on in order. */
final class Chunk {
    /** Long enough to amortise a kernel's start, and short enough that all the arrays stay in the level 2 cache. */
    private static final int SIZE = 512;

    /** The accuracy of the strategies: a result this near to a key differs from it by rounding alone. */
    private static final double ROUNDING = 1e-14;

    private final Interpolator interpolator;
    private final Consumer<StampedPose> out;
    private final MotorBatch starts;
    private final MotorBatch ends;
    private final double[] startPoses = new double[7 * SIZE];
    private final double[] endPoses = new double[7 * SIZE];
    private final double[] results = new double[7 * SIZE];
    private final double[] fractions = new double[SIZE];
    private final long[] stamps = new long[SIZE];
    private int size;
    private long added;

    Chunk(Backend backend, Interpolator interpolator, Consumer<StampedPose> out) {
        this.interpolator = interpolator;
        this.out = out;
        starts = backend.newBatch(SIZE);
        ends = backend.newBatch(SIZE);
    }

    void add(long nanos, Pose start, Pose end, double fraction) {
        store(start, startPoses, 7 * size);
        store(end, endPoses, 7 * size);
        fractions[size] = fraction;
        stamps[size] = nanos;
        added++;
        if (++size == SIZE) {
            flush();
        }
    }

    long added() {
        return added;
    }

    void flush() {
        starts.setPoses(startPoses, XYZW, 0, size);
        ends.setPoses(endPoses, XYZW, 0, size);
        interpolator.interpolate(starts, ends, fractions, starts, 0, size);
        starts.getPoses(results, XYZW, 0, size);
        for (int i = 0; i < size; i++) {
            out.accept(new StampedPose(stamps[i], result(i)));
        }
        size = 0;
    }

    /** A key's own numbers stand in for a result that equals it to rounding, so that 0.3 stays 0.3. */
    private Pose result(int index) {
        Pose result = load(results, 7 * index);
        if (fractions[index] != 0 && fractions[index] != 1) {
            return result;
        }
        Pose start = load(startPoses, 7 * index);
        Pose end = load(endPoses, 7 * index);
        Pose key = fractions[index] == 0 ? start : end;
        double scale = Math.max(1, Math.max(largest(start.position()), largest(end.position())));
        boolean agrees = largest(result.position().minus(key.position())) <= ROUNDING * scale
                && differenceUpToSign(result.rotation(), key.rotation()) <= ROUNDING;
        return agrees ? key : result;
    }

    private static double largest(Vec3 v) {
        return Math.max(Math.abs(v.x()), Math.max(Math.abs(v.y()), Math.abs(v.z())));
    }

    private static double differenceUpToSign(Quaternion a, Quaternion b) {
        Quaternion near = a.dot(b) < 0 ? b.negated() : b;
        return Math.max(Math.abs(a.w() - near.w()), largest(a.vector().minus(near.vector())));
    }

    private static void store(Pose pose, double[] poses, int offset) {
        poses[offset] = pose.position().x();
        poses[offset + 1] = pose.position().y();
        poses[offset + 2] = pose.position().z();
        XYZW.write(pose.rotation(), poses, offset + 3);
    }

    private static Pose load(double[] poses, int offset) {
        return Pose.of(new Vec3(poses[offset], poses[offset + 1], poses[offset + 2]), XYZW.read(poses, offset + 3));
    }
}
