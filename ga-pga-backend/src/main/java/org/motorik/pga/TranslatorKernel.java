package org.motorik.pga;

import static org.motorik.api.internal.Blocks.LANE;
import static org.motorik.api.internal.Blocks.bounded;
import static org.motorik.api.internal.Fused.dot;
import static org.motorik.api.internal.Fused.fma;
import static org.motorik.api.internal.Fused.product;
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
    // The bivector part of the end's translator.
    private static final int B01 = 4 * LANE;
    private static final int B02 = 5 * LANE;
    private static final int B03 = 6 * LANE;

    private TranslatorKernel() {}

    /** At β = 0 only the rotors of {@code out} are read. */
    static void towardsChord(double beta, double[] a, double[] b, double[] w, double[] out, int from, int to) {
        startTranslator(a, w, from, to);
        endTranslator(b, w, from, to);
        mix(1 - beta, w, from, to);
        if (beta == 0) {
            for (int lane = E01; lane <= E0123; lane += LANE) {
                Arrays.fill(out, lane + from, lane + to, 0);
            }
        }
        translate(beta, w, out, from, to);
    }

    private static void startTranslator(double[] a, double[] w, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double c01 = BladeLanes.translator01(a, i);
            double c02 = BladeLanes.translator02(a, i);
            double c03 = BladeLanes.translator03(a, i);
            w[C01 + i] = c01;
            w[C02 + i] = c02;
            w[C03 + i] = c03;
        }
    }

    private static void endTranslator(double[] b, double[] w, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double b01 = BladeLanes.translator01(b, i);
            double b02 = BladeLanes.translator02(b, i);
            double b03 = BladeLanes.translator03(b, i);
            w[B01 + i] = b01;
            w[B02 + i] = b02;
            w[B03 + i] = b03;
        }
    }

    private static void mix(double share, double[] w, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            w[C01 + i] = share * fma(w[T + i], w[B01 + i] - w[C01 + i], w[C01 + i]);
            w[C02 + i] = share * fma(w[T + i], w[B02 + i] - w[C02 + i], w[C02 + i]);
            w[C03 + i] = share * fma(w[T + i], w[B03 + i] - w[C03 + i], w[C03 + i]);
        }
    }

    private static void translate(double beta, double[] w, double[] m, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double e01 = dot(beta, m[E01 + i], w[C01 + i], m[S + i], w[C03 + i], m[E31 + i])
                    - product(w[C02 + i], m[E12 + i]);
            double e02 = dot(beta, m[E02 + i], w[C02 + i], m[S + i], w[C01 + i], m[E12 + i])
                    - product(w[C03 + i], m[E23 + i]);
            double e03 = dot(beta, m[E03 + i], w[C03 + i], m[S + i], w[C02 + i], m[E23 + i])
                    - product(w[C01 + i], m[E31 + i]);
            double e0123 =
                    dot(beta, m[E0123 + i], w[C01 + i], m[E23 + i], w[C02 + i], m[E31 + i], w[C03 + i], m[E12 + i]);
            m[E01 + i] = e01;
            m[E02 + i] = e02;
            m[E03 + i] = e03;
            m[E0123 + i] = e0123;
        }
    }
}
