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

import org.motorik.api.internal.Checks;

/**
 * a exp(t log m) for m = a~ b on a block, by the formulas of {@link Bivector} with {@link Series} for their
 * trigonometry.
 *
 * <p>The logarithm multiplies the bivector part ⟨m⟩₂ by one Study number, and the exponential by another, so
 * exp(t log m) = C + K ⟨m⟩₂ for two Study numbers C and K. And a ⟨m⟩₂ = b − a (⟨m⟩₀ + ⟨m⟩₄), so neither geometric
 * product has to be formed: only the scalar and pseudoscalar parts of m.
 */
final class PowerKernel {
    private static final int SIGN = LANE;
    /** 1 − cos α, for the half angle α of the short way. */
    private static final int VERSINE = 2 * LANE;
    /** (α / sin α − 1) / (1 − cos α). */
    private static final int EXCESS = 3 * LANE;

    private static final int PSEUDOSCALAR = 4 * LANE;

    // t log m is ±⟨m⟩₂ times the Study number LOG − t LOG_SLOPE ⟨m⟩₄.
    private static final int LOG = 5 * LANE;
    private static final int LOG_SLOPE = EXCESS;
    private static final int ANGLE_SQUARED = 6 * LANE;
    private static final int SINC = 7 * LANE;
    private static final int SINC_SLOPE = 8 * LANE;

    // The result is a (OF_A − LIFT_A e0123) + b (OF_B − LIFT_B e0123). Used lanes are taken over, to stay in the cache.
    private static final int OF_A = BlendKernel.WEIGHT_A;
    private static final int OF_B = BlendKernel.WEIGHT_B;
    private static final int LIFT_A = PSEUDOSCALAR;
    private static final int LIFT_B = LOG_SLOPE;

    private PowerKernel() {}

    /** Writes the rotor of the result. Its ideal part is left undefined. */
    static void rotor(double[] a, double[] b, double[] w, double[] out, int from, int to, boolean extrapolates) {
        studyNumbers(a, b, w, from, to);
        weights(w, from, to);
        BlendKernel.sumRotors(a, b, w, out, from, to);
        if (extrapolates) {
            mendExtrapolations(a, b, w, out, from, to);
        }
    }

    /** Writes the whole result. */
    static void screw(double[] a, double[] b, double[] w, double[] out, int from, int to, boolean extrapolates) {
        pseudoscalar(a, b, w, from, to);
        studyNumbers(a, b, w, from, to);
        lifts(w, from, to);
        weights(w, from, to);
        alongX(a, b, w, out, from, to);
        alongY(a, b, w, out, from, to);
        alongZ(a, b, w, out, from, to);
        studyPart(a, b, w, out, from, to);
        if (extrapolates) {
            mendExtrapolations(a, b, w, out, from, to);
        }
    }

    /** The passes for one pair and a t in [0, 1]. */
    static Even single(Even a, Even b, double t) {
        double scalar = a.scalarProduct(b);
        double sign = BladeLanes.shortWay(scalar);
        double z = 1 - sign * scalar;
        double q = Series.stretchExcess(z, Series.stretchTail(z));
        double log = fma(z * t, q, t);
        double u = log * log * fma(z, 1 - z, z);
        double sinc = Series.sinc(u);
        double slope = Series.sincSlope(u);
        double k = sinc * log;
        double p = a.skewProduct(b) + b.skewProduct(a);
        double lift = t * dot(sinc, logSlope(z, q), log * log, slope) * p;
        double liftOfA = sign * fma(k * p, 1 - t, lift * (z - 1));
        return a.timesStudy(fma(k, z - 1, fma(u, slope, sinc)), -liftOfA).plus(b.timesStudy(sign * k, -lift));
    }

    private static void studyNumbers(double[] a, double[] b, double[] w, int from, int to) {
        versine(a, b, w, from, to);
        stretchTail(w, from, to);
        stretch(w, from, to);
        logarithm(w, from, to);
        exponential(w, from, to);
    }

    private static void pseudoscalar(double[] a, double[] b, double[] w, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            w[PSEUDOSCALAR + i] = fma(1, BladeLanes.skewProduct(a, b, i), BladeLanes.skewProduct(b, a, i));
        }
    }

    private static void versine(double[] a, double[] b, double[] w, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double scalar = BladeLanes.scalarProduct(a, b, i);
            double sign = BladeLanes.shortWay(scalar);
            w[SIGN + i] = sign;
            w[VERSINE + i] = 1 - sign * scalar;
        }
    }

    private static void stretchTail(double[] w, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            w[EXCESS + i] = Series.stretchTail(w[VERSINE + i]);
        }
    }

    private static void stretch(double[] w, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            w[EXCESS + i] = Series.stretchExcess(w[VERSINE + i], w[EXCESS + i]);
        }
    }

    private static void logarithm(double[] w, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double z = w[VERSINE + i];
            double q = w[EXCESS + i];
            double t = w[T + i];
            double log = fma(z * t, q, t);
            w[LOG + i] = log;
            w[LOG_SLOPE + i] = logSlope(z, q);
            w[ANGLE_SQUARED + i] = log * log * fma(z, 1 - z, z);
        }
    }

    /** With α / sin α = 1 + z q, the slope (1 − α cot α) / sin² α is (1 − q cos α) / (1 + cos α): no 0/0 is left. */
    private static double logSlope(double z, double q) {
        return (1 - q * (1 - z)) / (2 - z);
    }

    private static void exponential(double[] w, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double u = w[ANGLE_SQUARED + i];
            w[SINC + i] = Series.sinc(u);
            w[SINC_SLOPE + i] = Series.sincSlope(u);
        }
    }

    private static void lifts(double[] w, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double t = w[T + i];
            double log = w[LOG + i];
            double sinc = w[SINC + i];
            double p = w[PSEUDOSCALAR + i];
            double lift = t * dot(sinc, w[LOG_SLOPE + i], log * log, w[SINC_SLOPE + i]) * p;
            double ofA = w[SIGN + i] * fma(sinc * log * p, 1 - t, lift * (w[VERSINE + i] - 1));
            w[LIFT_B + i] = lift;
            w[LIFT_A + i] = ofA;
        }
    }

    private static void weights(double[] w, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double k = w[SINC + i] * w[LOG + i];
            double cos = fma(w[ANGLE_SQUARED + i], w[SINC_SLOPE + i], w[SINC + i]);
            w[OF_A + i] = fma(k, w[VERSINE + i] - 1, cos);
            w[OF_B + i] = k * w[SIGN + i];
        }
    }

    private static void alongX(double[] a, double[] b, double[] w, double[] out, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            line(a, b, w, out, E23, E01, i);
        }
    }

    private static void alongY(double[] a, double[] b, double[] w, double[] out, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            line(a, b, w, out, E31, E02, i);
        }
    }

    private static void alongZ(double[] a, double[] b, double[] w, double[] out, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            line(a, b, w, out, E12, E03, i);
        }
    }

    /** One axis, and the ideal line that −e0123 turns it into. */
    private static void line(double[] a, double[] b, double[] w, double[] out, int axis, int ideal, int i) {
        double turn = dot(w[OF_A + i], a[axis + i], w[OF_B + i], b[axis + i]);
        double lift = dot(w[LIFT_A + i], a[axis + i], w[LIFT_B + i], b[axis + i]);
        double shift = fma(w[OF_A + i], a[ideal + i], fma(w[OF_B + i], b[ideal + i], lift));
        out[axis + i] = turn;
        out[ideal + i] = shift;
    }

    private static void studyPart(double[] a, double[] b, double[] w, double[] out, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double scalar = dot(w[OF_A + i], a[S + i], w[OF_B + i], b[S + i]);
            double pseudoscalar = dot(w[OF_A + i], a[E0123 + i], w[OF_B + i], b[E0123 + i])
                    - dot(w[LIFT_A + i], a[S + i], w[LIFT_B + i], b[S + i]);
            out[S + i] = scalar;
            out[E0123 + i] = pseudoscalar;
        }
    }

    /** The series end at t = 1, and beyond it a sum of a and b magnifies their rounding. So the products are formed. */
    private static void mendExtrapolations(double[] a, double[] b, double[] w, double[] out, int from, int to) {
        int start = LANE;
        int end = start + EvenArrays.SIZE;
        int step = end + EvenArrays.SIZE;
        for (int i = from; i < to; i++) {
            if (Checks.isOutside(w[T + i])) {
                for (int blade = 0; blade < EvenArrays.SIZE; blade++) {
                    w[start + blade] = a[blade * LANE + i];
                    w[end + blade] = b[blade * LANE + i];
                }
                EvenArrays.reverse(w, start);
                EvenArrays.multiply(w, start, w, end, w, step);
                EvenArrays.log(w, step);
                EvenArrays.scale(w, step, w[T + i], 0);
                EvenArrays.exp(w, step);
                EvenArrays.reverse(w, start);
                EvenArrays.multiply(w, start, w, step, w, end);
                for (int blade = 0; blade < EvenArrays.SIZE; blade++) {
                    out[blade * LANE + i] = w[end + blade];
                }
            }
        }
    }
}
