package org.motorik.api;

import org.motorik.api.internal.Checks;

/** A prepared path between two motors. Immutable and thread-safe. */
@FunctionalInterface
public interface Segment {
    /** Returns the motor at a finite t: the start at 0, the end at 1, and an extrapolation outside. */
    Motor at(double t);

    /**
     * Sets {@code out[i]} to the motor at {@code t[i]}, for every index.
     *
     * @throws IllegalArgumentException if the sizes differ or a t is not finite; {@code out} is then unchanged
     */
    default void at(double[] t, MotorBatch out) {
        Checks.sameSizes(t, out);
        Checks.fractions(t, 0, t.length);
        for (int i = 0; i < t.length; i++) {
            out.set(i, at(t[i]));
        }
    }
}
