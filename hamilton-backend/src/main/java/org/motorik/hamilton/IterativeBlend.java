package org.motorik.hamilton;

import java.util.Arrays;

/**
 * One step of Kavan's iterative blend, on arrays of eight coefficients. It needs no product: with the dual-number dot
 * product B·Q = cos φ, the tangent B log(B* Q) is (Q − B cos φ) φ / sin φ. Adding the mean tangent to B and normalising
 * has the fixed point of Kavan's exponential step, and converges as fast.
 */
final class IterativeBlend {
    /** Below this sin² φ, the series of φ / sin φ stands in for a quotient of the form 0/0. */
    private static final double SMALL = 1e-10;

    /** A step this small, over the size of the parts, is rounding. */
    private static final double CONVERGED = 4e-15;

    private final double[] step = new double[8];
    private double total;
    private double dualSize;

    static double dot4(double[] a, int i, double[] b, int j) {
        return (a[i] * b[j] + a[i + 1] * b[j + 1]) + (a[i + 2] * b[j + 2] + a[i + 3] * b[j + 3]);
    }

    /** Divides the estimate by its dual-number norm, and clears the step. */
    void startFrom(double[] b) {
        double squared = dot4(b, 0, b, 0);
        double inverse = 1 / Math.sqrt(squared);
        double along = dot4(b, 0, b, 4) / squared;
        for (int k = 0; k < 4; k++) {
            b[4 + k] = (b[4 + k] - along * b[k]) * inverse;
            b[k] *= inverse;
        }
        Arrays.fill(step, 0);
        total = 0;
        dualSize = 0;
    }

    /** Adds the tangent from the estimate to a unit dual quaternion q, the short way. */
    void pull(double[] b, double[] q, double weight) {
        double cos = dot4(b, 0, q, 0);
        double dualCos = dot4(b, 0, q, 4) + dot4(b, 4, q, 0);
        double sign = cos < HamiltonMotor.FLIP_BELOW ? -1 : 1;
        double sinSquared = (1 - cos) * (1 + cos);
        double ratio = 1 + sinSquared / 6;
        double slope = -1.0 / 3;
        if (sinSquared >= SMALL) {
            double sin = Math.sqrt(sinSquared);
            ratio = Math.atan2(sin, sign * cos) / sin;
            slope = (sign * cos * ratio - 1) / sinSquared;
        }
        for (int k = 0; k < 4; k++) {
            double real = q[k] - cos * b[k];
            double dual = q[4 + k] - cos * b[4 + k] - dualCos * b[k];
            step[k] += weight * sign * ratio * real;
            step[4 + k] += weight * (sign * ratio * dual + slope * dualCos * real);
        }
        total += weight;
        dualSize = Math.max(dualSize, dot4(q, 4, q, 4));
    }

    /** Takes the step, and says whether it was the last that matters. */
    boolean advance(double[] b) {
        for (int k = 0; k < 8; k++) {
            b[k] += step[k] / total;
        }
        double bound = CONVERGED * CONVERGED * total * total;
        return dot4(step, 0, step, 0) <= bound && dot4(step, 4, step, 4) <= bound * dualSize;
    }
}
