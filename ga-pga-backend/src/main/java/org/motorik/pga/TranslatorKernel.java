package org.motorik.pga;

import static org.motorik.api.internal.Blocks.LANE;
import static org.motorik.pga.BladeLanes.E01;
import static org.motorik.pga.BladeLanes.E0123;
import static org.motorik.pga.BladeLanes.E02;
import static org.motorik.pga.BladeLanes.E03;
import static org.motorik.pga.BladeLanes.E12;
import static org.motorik.pga.BladeLanes.E23;
import static org.motorik.pga.BladeLanes.E31;
import static org.motorik.pga.BladeLanes.S;
import static org.motorik.pga.BladeLanes.T;

import java.util.Arrays;

/** Gives a block of motors T R the translator β T + (1 − β) C, where C leads to the point on the chord. */
final class TranslatorKernel {
    // The bivector part of (1 − β) C.
    private static final int C01 = LANE;
    private static final int C02 = 2 * LANE;
    private static final int C03 = 3 * LANE;
    private static final int WEIGHT_A = 4 * LANE;
    private static final int WEIGHT_B = 5 * LANE;

    private TranslatorKernel() {}

    /** At β = 0 only the rotors of {@code out} are read. */
    static void towardsChord(double beta, double[] a, double[] b, double[] w, double[] out, int from, int to) {
        weigh(1 - beta, w, from, to);
        startShare(a, w, from, to);
        endShare(b, w, from, to);
        if (beta == 0) {
            for (int lane = E01; lane <= E0123; lane += LANE) {
                Arrays.fill(out, lane + from, lane + to, 0);
            }
        }
        translate(beta, w, out, from, to);
    }

    private static void weigh(double share, double[] w, int from, int to) {
        for (int i = from; i < to; i++) {
            w[WEIGHT_A + i] = share * (1 - w[T + i]);
            w[WEIGHT_B + i] = share * w[T + i];
        }
    }

    private static void startShare(double[] a, double[] w, int from, int to) {
        for (int i = from; i < to; i++) {
            double c01 = w[WEIGHT_A + i] * BladeLanes.translator01(a, i);
            double c02 = w[WEIGHT_A + i] * BladeLanes.translator02(a, i);
            double c03 = w[WEIGHT_A + i] * BladeLanes.translator03(a, i);
            w[C01 + i] = c01;
            w[C02 + i] = c02;
            w[C03 + i] = c03;
        }
    }

    private static void endShare(double[] b, double[] w, int from, int to) {
        for (int i = from; i < to; i++) {
            double c01 = w[C01 + i] + w[WEIGHT_B + i] * BladeLanes.translator01(b, i);
            double c02 = w[C02 + i] + w[WEIGHT_B + i] * BladeLanes.translator02(b, i);
            w[C01 + i] = c01;
            w[C02 + i] = c02;
        }
        for (int i = from; i < to; i++) {
            w[C03 + i] += w[WEIGHT_B + i] * BladeLanes.translator03(b, i);
        }
    }

    private static void translate(double beta, double[] w, double[] m, int from, int to) {
        for (int i = from; i < to; i++) {
            double e01 = w[C01 + i] * m[S + i] + (w[C03 + i] * m[E31 + i] - w[C02 + i] * m[E12 + i]);
            double e02 = w[C02 + i] * m[S + i] + (w[C01 + i] * m[E12 + i] - w[C03 + i] * m[E23 + i]);
            m[E01 + i] = beta * m[E01 + i] + e01;
            m[E02 + i] = beta * m[E02 + i] + e02;
        }
        for (int i = from; i < to; i++) {
            double e03 = w[C03 + i] * m[S + i] + (w[C02 + i] * m[E23 + i] - w[C01 + i] * m[E31 + i]);
            double e0123 = w[C01 + i] * m[E23 + i] + (w[C02 + i] * m[E31 + i] + w[C03 + i] * m[E12 + i]);
            m[E03 + i] = beta * m[E03 + i] + e03;
            m[E0123 + i] = beta * m[E0123 + i] + e0123;
        }
    }
}
