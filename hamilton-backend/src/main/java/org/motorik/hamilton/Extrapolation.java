package org.motorik.hamilton;

import static org.motorik.api.internal.Blocks.LANE;
import static org.motorik.hamilton.Lanes.DW;
import static org.motorik.hamilton.Lanes.T;

import org.motorik.api.internal.Checks;

/**
 * ScLERP for the indices of a block whose t lies outside [0, 1], one at a time and without allocating.
 *
 * <p>There the polynomials of {@link SlerpKernel} end, and a weighted sum of A and B would magnify the rounding of
 * their norms by t². So B is split into (cos φ) A and a part P at right angles to A, and the result is
 * A cos tφ + P sin tφ / |P|, all in dual numbers.
 */
final class Extrapolation {
    private Extrapolation() {}

    static void mend(double[] a, double[] b, double[] work, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            if (Checks.isOutside(work[T + i])) {
                extrapolate(a, b, work[T + i], out, i);
            }
        }
    }

    private static void extrapolate(double[] a, double[] b, double t, double[] out, int i) {
        double sign = HamiltonMotor.shortWay(Lanes.realDot(a, b, i));
        // Projecting B − A, and not B, keeps P accurate when the two are close.
        for (int k = i; k < out.length; k += LANE) {
            out[k] = sign * b[k] - a[k];
        }
        double along = Lanes.realDot(a, out, i) / Lanes.realDot(a, a, i);
        double alongDual =
                Lanes.realDotDual(a, out, i) + Lanes.realDotDual(out, a, i) - 2 * along * Lanes.realDotDual(a, a, i);
        for (int k = i; k < DW; k += LANE) {
            out[k] -= along * a[k];
            out[DW + k] -= along * a[DW + k] + alongDual * a[k];
        }
        double sin = Math.sqrt(Lanes.realDot(out, out, i));
        double inverse = sin > 0 ? 1 / sin : 0;
        double sinDual = Lanes.realDotDual(out, out, i) * inverse;
        double angle = t * Math.atan2(sin, 1 + along);
        double angleDual = t * ((1 + along) * sinDual - sin * alongDual);
        double cosOfAngle = Math.cos(angle);
        double sinOfAngle = Math.sin(angle);
        double weight = sin > 0 ? sinOfAngle / sin : t;
        double weightDual = (cosOfAngle * angleDual - weight * sinDual) * inverse;
        for (int k = i; k < DW; k += LANE) {
            out[DW + k] = (cosOfAngle * a[DW + k] - sinOfAngle * angleDual * a[k])
                    + (weight * out[DW + k] + weightDual * out[k]);
            out[k] = cosOfAngle * a[k] + weight * out[k];
        }
    }
}
