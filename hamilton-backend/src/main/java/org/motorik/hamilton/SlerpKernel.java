package org.motorik.hamilton;

import static org.motorik.api.internal.Blocks.LANE;
import static org.motorik.api.internal.Blocks.bounded;
import static org.motorik.api.internal.Fused.dot;
import static org.motorik.api.internal.Fused.fma;
import static org.motorik.hamilton.Lanes.DW;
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
    private static final int GA = SINE_RATIO;
    private static final int GB = DUAL_DOT;

    /** 1 / (2 cos h), until the weights take its lane. */
    private static final int HALF_SECANT = FA;

    /**
     * Keeps a division by sin² h finite. The quotient's error is multiplied by the dual part of A·B and by B − A, each
     * of size sin h, so adding the rounding error of sin² h to it costs no accuracy.
     */
    static final double SINE_FLOOR = 2e-16;

    private SlerpKernel() {}

    /** Writes the slerp of the real parts to the real parts of {@code out}. Its dual parts are left undefined. */
    static void rotation(double[] a, double[] b, double[] work, double[] out, int from, int to, boolean extrapolates) {
        halfAngle(a, b, work, from, to);
        scaleAngle(work, from, to);
        sineAndCosine(work, from, to);
        sumReal(a, b, work, out, from, to);
        if (extrapolates) {
            Extrapolation.mend(a, b, work, out, from, to);
        }
    }

    /** Writes the ScLERP to {@code out}. */
    static void screw(double[] a, double[] b, double[] work, double[] out, int from, int to, boolean extrapolates) {
        halfAngle(a, b, work, from, to);
        dualDot(a, b, work, from, to);
        scaleAngle(work, from, to);
        sineAndCosine(work, from, to);
        dualWeights(work, from, to);
        sumW(a, b, work, out, from, to);
        sumX(a, b, work, out, from, to);
        sumY(a, b, work, out, from, to);
        sumZ(a, b, work, out, from, to);
        if (extrapolates) {
            Extrapolation.mend(a, b, work, out, from, to);
        }
    }

    private static void halfAngle(double[] a, double[] b, double[] work, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double dot = Lanes.realDot(a, b, i);
            double sign = Lanes.shortWay(dot);
            work[SIGN + i] = sign;
            work[COS_H + i] = Math.sqrt(fma(0.5 * sign, dot, 0.5));
        }
    }

    private static void dualDot(double[] a, double[] b, double[] work, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            work[DUAL_DOT + i] = fma(1, Lanes.realDotDual(a, b, i), Lanes.realDotDual(b, a, i));
        }
    }

    private static void scaleAngle(double[] work, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double z = 1 - work[COS_H + i];
            double ratio = fma(2, work[T + i], -1) * Polynomials.angleOverSine(z);
            work[HALF_SECANT + i] = 0.5 / work[COS_H + i];
            work[SINE_RATIO + i] = ratio;
            work[COS_SH + i] = ratio * ratio * fma(z, work[COS_H + i], z);
        }
    }

    private static void sineAndCosine(double[] work, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double sineRatio = work[SINE_RATIO + i] * Polynomials.sinc(work[COS_SH + i]);
            double cos = Polynomials.cos(work[COS_SH + i]);
            double ofSum = cos * work[HALF_SECANT + i];
            work[FB + i] = fma(0.5, sineRatio, ofSum) * work[SIGN + i];
            work[FA + i] = fma(-0.5, sineRatio, ofSum);
            work[SINE_RATIO + i] = sineRatio;
            work[COS_SH + i] = cos;
        }
    }

    /** The derivatives of the two weights by h, times dh = −d(A·B) / (4 sin h cos h). */
    private static void dualWeights(double[] work, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double s = fma(2, work[T + i], -1);
            double cos = work[COS_H + i];
            double cosSquared = cos * cos;
            double sinSquared = Math.abs(1 - cosSquared) + SINE_FLOOR;
            double scale = 0.125 * work[DUAL_DOT + i] / (cos * cosSquared * sinSquared);
            double ratio = work[SINE_RATIO + i] * cos;
            double ofSum = s * ratio - work[COS_SH + i];
            double ofDifference = (ratio - s * work[COS_SH + i]) * cosSquared;
            double ga = (ofSum * sinSquared - ofDifference) * scale * work[SIGN + i];
            double gb = fma(ofSum, sinSquared, ofDifference) * scale;
            work[GA + i] = ga;
            work[GB + i] = gb;
        }
    }

    private static void sumReal(double[] a, double[] b, double[] work, double[] out, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double fa = work[FA + i];
            double fb = work[FB + i];
            out[RW + i] = dot(fa, a[RW + i], fb, b[RW + i]);
            out[RX + i] = dot(fa, a[RX + i], fb, b[RX + i]);
            out[RY + i] = dot(fa, a[RY + i], fb, b[RY + i]);
            out[RZ + i] = dot(fa, a[RZ + i], fb, b[RZ + i]);
        }
    }

    private static void sumW(double[] a, double[] b, double[] work, double[] out, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            sum(a, b, work, out, RW, i);
        }
    }

    private static void sumX(double[] a, double[] b, double[] work, double[] out, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            sum(a, b, work, out, RX, i);
        }
    }

    private static void sumY(double[] a, double[] b, double[] work, double[] out, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            sum(a, b, work, out, RY, i);
        }
    }

    private static void sumZ(double[] a, double[] b, double[] work, double[] out, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            sum(a, b, work, out, RZ, i);
        }
    }

    /** One component of (FA + ε GA) A + (FB + ε GB) B. */
    private static void sum(double[] a, double[] b, double[] work, double[] out, int lane, int i) {
        double real = dot(work[FA + i], a[lane + i], work[FB + i], b[lane + i]);
        double dual = dot(
                work[FA + i],
                a[DW + lane + i],
                work[FB + i],
                b[DW + lane + i],
                work[GA + i],
                a[lane + i],
                work[GB + i],
                b[lane + i]);
        out[lane + i] = real;
        out[DW + lane + i] = dual;
    }
}
