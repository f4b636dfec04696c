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

    /**
     * Returns the velocity at t, per unit of t, as a twist in the moving body's frame. The built-in strategies give it
     * analytically. This default takes a fourth-order difference towards the middle, good to about 1e-11 of the largest
     * coordinate on a smooth path.
     */
    default Twist twistAt(double t) {
        double step = t < 0.5 ? 0x1p-10 : -0x1p-10;
        double[] stencil = {4, -3, 4.0 / 3, -0.25};
        Motor back = at(t).inverse();
        Twist sum = Twist.ZERO;
        for (int k = 0; k < stencil.length; k++) {
            sum = sum.plus(back.times(at(t + (k + 1) * step)).log().scaled(stencil[k] / step));
        }
        return sum;
    }
}
