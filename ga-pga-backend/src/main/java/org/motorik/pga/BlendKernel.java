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

/** {@link PgaDlb} on a block. The scalar part of M M~ is known from that of a~ b before M is formed. */
final class BlendKernel {
    // PowerKernel leaves its weights in the same lanes, and shares sumRotors.
    static final int WEIGHT_A = 6 * LANE;
    static final int WEIGHT_B = 5 * LANE;

    private BlendKernel() {}

    static void blend(double[] a, double[] b, double[] w, double[] out, int from, int to, boolean extrapolates) {
        weigh(a, b, w, from, to);
        sumRotors(a, b, w, out, from, to);
        sumIdeals(a, b, w, out, from, to);
        if (extrapolates) {
            mendExtrapolations(a, b, w, out, from, to);
        }
        removeSkew(out, from, to);
    }

    private static void weigh(double[] a, double[] b, double[] w, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double cos = BladeLanes.scalarProduct(a, b, i);
            double ofA = 1 - w[T + i];
            double ofB = w[T + i] * BladeLanes.shortWay(cos);
            double inverse = 1 / Math.sqrt(dot(ofA, fma(2 * ofB, cos, ofA), ofB, ofB));
            w[WEIGHT_A + i] = ofA * inverse;
            w[WEIGHT_B + i] = ofB * inverse;
        }
    }

    /** Beyond [0, 1] the terms of M M~ cancel, so it is measured on M itself. */
    private static void mendExtrapolations(double[] a, double[] b, double[] w, double[] out, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            if (Checks.isOutside(w[T + i])) {
                double ofA = 1 - w[T + i];
                double ofB = w[T + i] * PgaMotor.shortWay(BladeLanes.scalarProduct(a, b, i));
                for (int k = i; k < out.length; k += LANE) {
                    out[k] = ofA * a[k] + ofB * b[k];
                }
                double inverse = 1 / Math.sqrt(BladeLanes.scalarProduct(out, out, i));
                for (int k = i; k < out.length; k += LANE) {
                    out[k] *= inverse;
                }
            }
        }
    }

    static void sumRotors(double[] a, double[] b, double[] w, double[] out, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double ofA = w[WEIGHT_A + i];
            double ofB = w[WEIGHT_B + i];
            out[S + i] = dot(ofA, a[S + i], ofB, b[S + i]);
            out[E23 + i] = dot(ofA, a[E23 + i], ofB, b[E23 + i]);
            out[E31 + i] = dot(ofA, a[E31 + i], ofB, b[E31 + i]);
            out[E12 + i] = dot(ofA, a[E12 + i], ofB, b[E12 + i]);
        }
    }

    private static void sumIdeals(double[] a, double[] b, double[] w, double[] out, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double ofA = w[WEIGHT_A + i];
            double ofB = w[WEIGHT_B + i];
            out[E01 + i] = dot(ofA, a[E01 + i], ofB, b[E01 + i]);
            out[E02 + i] = dot(ofA, a[E02 + i], ofB, b[E02 + i]);
            out[E03 + i] = dot(ofA, a[E03 + i], ofB, b[E03 + i]);
            out[E0123 + i] = dot(ofA, a[E0123 + i], ofB, b[E0123 + i]);
        }
    }

    /** Multiplies by 1 − k e0123, where M M~ = 1 + 2k e0123. */
    private static void removeSkew(double[] m, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double k = BladeLanes.skewProduct(m, m, i);
            double e01 = fma(k, m[E23 + i], m[E01 + i]);
            double e02 = fma(k, m[E31 + i], m[E02 + i]);
            double e03 = fma(k, m[E12 + i], m[E03 + i]);
            double e0123 = m[E0123 + i] - k * m[S + i];
            m[E01 + i] = e01;
            m[E02 + i] = e02;
            m[E03 + i] = e03;
            m[E0123 + i] = e0123;
        }
    }
}
