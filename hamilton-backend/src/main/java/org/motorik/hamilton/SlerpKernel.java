package org.motorik.hamilton;

import static org.motorik.api.internal.Blocks.LANE;
import static org.motorik.hamilton.Lanes.DW;
import static org.motorik.hamilton.Lanes.DX;
import static org.motorik.hamilton.Lanes.DY;
import static org.motorik.hamilton.Lanes.DZ;
import static org.motorik.hamilton.Lanes.RW;
import static org.motorik.hamilton.Lanes.RX;
import static org.motorik.hamilton.Lanes.RY;
import static org.motorik.hamilton.Lanes.RZ;
import static org.motorik.hamilton.Lanes.T;

/**
 * Slerp on a block, of quaternions or of dual quaternions, with no case for small angles.
 *
 * <p>Let A·B = cos 2h and s = 2t − 1. Measured from the midpoint, the slerp is
 *
 * <pre>(B + A) cos(sh) / (2 cos h) + (B − A) sin(sh) / (2 sin h)</pre>
 *
 * and no angle exceeds π/4, so short polynomials do. ScLERP is the same formula with the dual-number dot product, so
 * the dual part of each weight is its derivative times the dual part of A·B.
 */
final class SlerpKernel {
    private static final int SIGN = LANE;
    private static final int COS_H = 2 * LANE;
    private static final int DUAL_DOT = 3 * LANE;
    /** (sh)², then cos(sh). */
    private static final int COS_SH = 4 * LANE;
    /** sh / sin h, then sin(sh) / sin h. */
    private static final int SINE_RATIO = 5 * LANE;
    // The weights of A and B are the dual numbers FA + ε GA and FB + ε GB.
    private static final int FA = 6 * LANE;
    private static final int FB = 7 * LANE;
    private static final int GA = 8 * LANE;
    private static final int GB = 9 * LANE;

    /**
     * Keeps a division by sin² h finite. The quotient's error is multiplied by the dual part of A·B and by B − A, each
     * of size sin h, so adding the rounding error of sin² h to it costs no accuracy.
     */
    private static final double SINE_FLOOR = 2e-16;

    private SlerpKernel() {}

    /** Writes the slerp of the real parts to the real parts of {@code out}. Its dual parts are left undefined. */
    static void rotation(double[] a, double[] b, double[] work, double[] out, int from, int to, boolean extrapolates) {
        realPart(a, b, work, out, from, to);
        if (extrapolates) {
            Extrapolation.mend(a, b, work, out, from, to);
        }
    }

    /** Writes the ScLERP to {@code out}. */
    static void screw(double[] a, double[] b, double[] work, double[] out, int from, int to, boolean extrapolates) {
        dualDot(a, b, work, from, to);
        realPart(a, b, work, out, from, to);
        dualWeights(work, from, to);
        sumDualWx(a, b, work, out, from, to);
        sumDualYz(a, b, work, out, from, to);
        if (extrapolates) {
            Extrapolation.mend(a, b, work, out, from, to);
        }
    }

    private static void realPart(double[] a, double[] b, double[] work, double[] out, int from, int to) {
        halfAngle(a, b, work, from, to);
        scaleAngle(work, from, to);
        sineAndCosine(work, from, to);
        realWeights(work, from, to);
        sumReal(a, b, work, out, from, to);
    }

    private static void halfAngle(double[] a, double[] b, double[] work, int from, int to) {
        for (int i = from; i < to; i++) {
            double dot = Lanes.realDot(a, b, i);
            double sign = Lanes.shortWay(dot);
            work[SIGN + i] = sign;
            work[COS_H + i] = Math.sqrt(0.5 + 0.5 * sign * dot);
        }
    }

    private static void dualDot(double[] a, double[] b, double[] work, int from, int to) {
        for (int i = from; i < to; i++) {
            work[DUAL_DOT + i] = Lanes.realDotDual(a, b, i) + Lanes.realDotDual(b, a, i);
        }
    }

    private static void scaleAngle(double[] work, int from, int to) {
        for (int i = from; i < to; i++) {
            double cos = work[COS_H + i];
            double t = work[T + i];
            double ratio = (t + t - 1) * Polynomials.angleOverSine(1 - cos);
            work[SINE_RATIO + i] = ratio;
            work[COS_SH + i] = ratio * ratio * ((1 - cos) * (1 + cos));
        }
    }

    private static void sineAndCosine(double[] work, int from, int to) {
        for (int i = from; i < to; i++) {
            double squared = work[COS_SH + i];
            work[SINE_RATIO + i] *= Polynomials.sinc(squared);
            work[COS_SH + i] = Polynomials.cos(squared);
        }
    }

    private static void realWeights(double[] work, int from, int to) {
        for (int i = from; i < to; i++) {
            double ofSum = 0.5 * work[COS_SH + i] / work[COS_H + i];
            double ofDifference = 0.5 * work[SINE_RATIO + i];
            work[FA + i] = ofSum - ofDifference;
            work[FB + i] = (ofSum + ofDifference) * work[SIGN + i];
        }
    }

    /** The derivatives of the two weights by h, times dh = −d(A·B) / (4 sin h cos h). */
    private static void dualWeights(double[] work, int from, int to) {
        for (int i = from; i < to; i++) {
            double s = work[T + i] + work[T + i] - 1;
            double cos = work[COS_H + i];
            double cosSquared = cos * cos;
            double sinSquared = Math.abs(1 - cosSquared) + SINE_FLOOR;
            double scale = 0.125 * work[DUAL_DOT + i] / (cos * cosSquared * sinSquared);
            double ratio = work[SINE_RATIO + i] * cos;
            double ofSum = (s * ratio - work[COS_SH + i]) * sinSquared;
            double ofDifference = (ratio - s * work[COS_SH + i]) * cosSquared;
            work[GA + i] = (ofSum - ofDifference) * scale * work[SIGN + i];
            work[GB + i] = (ofSum + ofDifference) * scale;
        }
    }

    private static void sumReal(double[] a, double[] b, double[] work, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            double fa = work[FA + i];
            double fb = work[FB + i];
            out[RW + i] = fa * a[RW + i] + fb * b[RW + i];
            out[RX + i] = fa * a[RX + i] + fb * b[RX + i];
            out[RY + i] = fa * a[RY + i] + fb * b[RY + i];
            out[RZ + i] = fa * a[RZ + i] + fb * b[RZ + i];
        }
    }

    private static void sumDualWx(double[] a, double[] b, double[] work, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            double w = dualSum(a, b, work, RW, i);
            double x = dualSum(a, b, work, RX, i);
            out[DW + i] = w;
            out[DX + i] = x;
        }
    }

    private static void sumDualYz(double[] a, double[] b, double[] work, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            double y = dualSum(a, b, work, RY, i);
            double z = dualSum(a, b, work, RZ, i);
            out[DY + i] = y;
            out[DZ + i] = z;
        }
    }

    private static double dualSum(double[] a, double[] b, double[] work, int real, int i) {
        return (work[FA + i] * a[DW + real + i] + work[FB + i] * b[DW + real + i])
                + (work[GA + i] * a[real + i] + work[GB + i] * b[real + i]);
    }
}
