package org.motorik.api;

import java.util.concurrent.Executor;
import org.motorik.api.internal.Checks;

/**
 * A way to move from one motor to another. Implement {@link #between}; the batch forms follow from it, and a backend
 * may replace them with a kernel. Implementations must be thread-safe.
 *
 * <p>The built-in ones go the short way: the end is negated when the dot product of the two rotation quaternions is
 * below −1e-12, and is otherwise used with the sign that it came with.
 */
@FunctionalInterface
public interface Interpolator {
    /** Prepares the path from {@code start}, at t = 0, to {@code end}, at t = 1. */
    Segment between(Motor start, Motor end);

    /** Returns the motor at a finite t on the path {@link #between} two. Use it where each pair is asked only once. */
    default Motor interpolate(Motor start, Motor end, double t) {
        return between(start, end).at(Checks.finite("t", t));
    }

    /**
     * Sets {@code out[i]} to the motor at {@code t[i]} between {@code starts[i]} and {@code ends[i]}, for every index.
     * All four have the same size, and {@code out} may be one of the inputs.
     *
     * @throws IllegalArgumentException if the sizes differ or a t is not finite; {@code out} is then unchanged
     */
    default void interpolate(MotorBatch starts, MotorBatch ends, double[] t, MotorBatch out) {
        Checks.sameSizes(starts, ends, t, out);
        interpolate(starts, ends, t, out, 0, t.length);
    }

    /**
     * Interpolates only the indices from {@code from} up to, not including, {@code to}, and leaves the rest of
     * {@code out} alone. The sizes may differ as long as each reaches {@code to}. This is the form that a kernel
     * overrides.
     *
     * @throws IndexOutOfBoundsException if one of the four does not have that range
     */
    default void interpolate(MotorBatch starts, MotorBatch ends, double[] t, MotorBatch out, int from, int to) {
        Checks.range(starts, ends, t, out, from, to);
        Checks.fractions(t, from, to);
        for (int i = from; i < to; i++) {
            out.set(i, between(starts.get(i), ends.get(i)).at(t[i]));
        }
    }

    /**
     * Returns this interpolator with its batches of pairs shared among up to {@code threads} threads: the caller's, and
     * the rest from an executor. The results are the same, bit for bit. A call returns when all is written, and a batch
     * of under a few thousand pairs stays on the caller's thread. What the executor rejects, the caller's thread does.
     *
     * @throws IllegalArgumentException if {@code threads} is below 1
     */
    default Interpolator parallel(Executor executor, int threads) {
        return new ParallelInterpolator(this, executor, threads);
    }
}
