package org.motorik.pga;

import static org.motorik.api.internal.Blocks.LANE;
import static org.motorik.api.internal.Blocks.bounded;
import static org.motorik.api.internal.Fused.dot;
import static org.motorik.api.internal.Fused.fma;
import static org.motorik.pga.BladeLanes.E01;
import static org.motorik.pga.BladeLanes.E0123;
import static org.motorik.pga.BladeLanes.E02;
import static org.motorik.pga.BladeLanes.E03;
import static org.motorik.pga.BladeLanes.E12;
import static org.motorik.pga.BladeLanes.E23;
import static org.motorik.pga.BladeLanes.E31;
import static org.motorik.pga.BladeLanes.S;
import static org.motorik.pga.BladeLanes.T;
import static org.motorik.pga.ProductKernel.W;

import org.motorik.api.internal.Checks;

/**
 * a exp(t log(a~ b)) on a block, by the formulas of {@link Bivector} with {@link Series} for their trigonometry.
 *
 * <p>The logarithm multiplies the bivector part of a~ b by one Study number, and the exponential by another, so the
 * passes work out the two numbers and touch the bivector once.
 */
final class PowerKernel {
    // t log(a~ b) is the bivector part of a~ b times the Study number LOG − LOG_SLOPE p e0123, where p is its
    // pseudoscalar part. Its square is −ANGLE_SQUARED + 2 m e0123.
    private static final int LOG = 9 * LANE;
    private static final int LOG_SLOPE = 10 * LANE;
    private static final int ANGLE_SQUARED = 11 * LANE;
    private static final int SINC = 12 * LANE;
    private static final int SINC_SLOPE = 13 * LANE;
    /** 1 − cos a, for the half angle a of the short way. */
    private static final int VERSINE = 14 * LANE;

    private static final int SIGN = 15 * LANE;
    private static final int EXCESS = 16 * LANE;

    private PowerKernel() {}

    /** Writes the rotor of the result alone. */
    static void rotor(double[] a, double[] b, double[] w, double[] out, int from, int to, boolean extrapolates) {
        ProductKernel.stepRotor(a, b, w, from, to);
        studyNumbers(w, from, to, extrapolates);
        powerRotor(w, from, to);
        ProductKernel.applyRotor(a, w, out, from, to);
    }

    /** Writes the whole result. */
    static void screw(double[] a, double[] b, double[] w, double[] out, int from, int to, boolean extrapolates) {
        ProductKernel.stepRotor(a, b, w, from, to);
        ProductKernel.stepIdeal(a, b, w, from, to);
        studyNumbers(w, from, to, extrapolates);
        powerPseudoscalar(w, from, to);
        powerIdeal(w, from, to);
        powerRotor(w, from, to);
        ProductKernel.applyRotor(a, w, out, from, to);
        ProductKernel.applyIdeal(a, w, out, from, to);
    }

    /** The passes for one motor m and a t in [0, 1]: exp(t log m), the short way. */
    static Even power(Even m, double t) {
        double sign = BladeLanes.shortWay(m.s());
        double z = 1 - sign * m.s();
        double q = Series.stretchExcess(z, Series.stretchTail(z));
        double log = fma(z * t, q, t) * sign;
        double u = log * log * fma(z, 1 - z, z);
        double sinc = Series.sinc(u);
        double slope = Series.sincSlope(u);
        double lift = t * m.e0123() * dot(sinc, (1 - q * (1 - z)) / (2 - z), log * log, slope);
        return m.bivector().timesStudyPlus(sinc * log, -lift, fma(u, slope, sinc), sinc * log * t * m.e0123());
    }

    private static void studyNumbers(double[] w, int from, int to, boolean extrapolates) {
        versine(w, from, to);
        stretch(w, from, to);
        logarithm(w, from, to);
        exponential(w, from, to);
        if (extrapolates) {
            mendExtrapolations(w, from, to);
        }
    }

    private static void versine(double[] w, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double sign = BladeLanes.shortWay(w[W + S + i]);
            double z = 1 - sign * w[W + S + i];
            w[SIGN + i] = sign;
            w[VERSINE + i] = z;
            w[EXCESS + i] = Series.stretchTail(z);
        }
    }

    private static void stretch(double[] w, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            w[EXCESS + i] = Series.stretchExcess(w[VERSINE + i], w[EXCESS + i]);
        }
    }

    /** With a / sin a = 1 + z q, the slope (1 − a cot a) / sin² a is (1 − q cos a) / (1 + cos a): no 0/0 is left. */
    private static void logarithm(double[] w, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double z = w[VERSINE + i];
            double q = w[EXCESS + i];
            double t = w[T + i];
            double log = fma(z * t, q, t) * w[SIGN + i];
            w[LOG + i] = log;
            w[LOG_SLOPE + i] = t * ((1 - q * (1 - z)) / (2 - z));
            w[ANGLE_SQUARED + i] = log * log * fma(z, 1 - z, z);
        }
    }

    private static void exponential(double[] w, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double u = w[ANGLE_SQUARED + i];
            w[SINC + i] = Series.sinc(u);
            w[SINC_SLOPE + i] = Series.sincSlope(u);
        }
    }

    /** The series end at t = 1. Beyond, t magnifies the rounding of cos a, so the angle comes from its sine too. */
    private static void mendExtrapolations(double[] w, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double t = w[T + i];
            if (Checks.isOutside(t)) {
                double e23 = w[W + E23 + i];
                double e31 = w[W + E31 + i];
                double e12 = w[W + E12 + i];
                double sin = Math.sqrt(e23 * e23 + e31 * e31 + e12 * e12);
                double angle = t * Math.atan2(sin, w[SIGN + i] * w[W + S + i]);
                double sinc = Bivector.sinc(angle);
                w[LOG + i] = w[SIGN + i] * (sin > 0 ? angle / sin : t);
                w[ANGLE_SQUARED + i] = angle * angle;
                w[SINC + i] = sinc;
                w[SINC_SLOPE + i] = Bivector.sincSlope(angle * angle, Math.cos(angle), sinc);
            }
        }
    }

    private static void powerPseudoscalar(double[] w, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double p = w[W + E0123 + i];
            double m = w[T + i] * w[LOG + i] * p;
            w[LOG_SLOPE + i] = dot(w[SINC + i] * p, w[LOG_SLOPE + i], m * w[LOG + i], w[SINC_SLOPE + i]);
            w[W + E0123 + i] = w[SINC + i] * m;
        }
    }

    private static void powerIdeal(double[] w, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double scale = w[SINC + i] * w[LOG + i];
            double lift = w[LOG_SLOPE + i];
            w[W + E01 + i] = dot(scale, w[W + E01 + i], lift, w[W + E23 + i]);
            w[W + E02 + i] = dot(scale, w[W + E02 + i], lift, w[W + E31 + i]);
            w[W + E03 + i] = dot(scale, w[W + E03 + i], lift, w[W + E12 + i]);
        }
    }

    private static void powerRotor(double[] w, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double scale = w[SINC + i] * w[LOG + i];
            w[W + S + i] = fma(w[ANGLE_SQUARED + i], w[SINC_SLOPE + i], w[SINC + i]);
            w[W + E23 + i] *= scale;
            w[W + E31 + i] *= scale;
            w[W + E12 + i] *= scale;
        }
    }
}
