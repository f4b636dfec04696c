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

/** Geometric products on a block, into and out of the one motor that a work block holds. */
final class ProductKernel {
    /** Where the lanes of the work block's motor start. */
    static final int W = LANE;

    private ProductKernel() {}

    /** Sets the work motor's rotor to that of a~ b. */
    static void stepRotor(double[] a, double[] b, double[] w, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double s = BladeLanes.scalarProduct(a, b, i);
            double e23 = dot(a[S + i], b[E23 + i], a[E31 + i], b[E12 + i])
                    - dot(a[E23 + i], b[S + i], a[E12 + i], b[E31 + i]);
            double e31 = dot(a[S + i], b[E31 + i], a[E12 + i], b[E23 + i])
                    - dot(a[E31 + i], b[S + i], a[E23 + i], b[E12 + i]);
            double e12 = dot(a[S + i], b[E12 + i], a[E23 + i], b[E31 + i])
                    - dot(a[E12 + i], b[S + i], a[E31 + i], b[E23 + i]);
            w[W + S + i] = s;
            w[W + E23 + i] = e23;
            w[W + E31 + i] = e31;
            w[W + E12 + i] = e12;
        }
    }

    /** Sets the work motor's ideal part, its blades with e0, to that of a~ b. */
    static void stepIdeal(double[] a, double[] b, double[] w, int from, int to) {
        reversedRotorTimesIdeal(a, b, w, from, to);
        addReversedIdealTimesRotorXy(a, b, w, from, to);
        addReversedIdealTimesRotorRest(a, b, w, from, to);
    }

    /** Sets the rotor of {@code out} to that of a times the work motor. */
    static void applyRotor(double[] a, double[] w, double[] out, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double s = product(a[S + i], w[W + S + i])
                    - dot(a[E23 + i], w[W + E23 + i], a[E31 + i], w[W + E31 + i], a[E12 + i], w[W + E12 + i]);
            double e23 = dot(a[S + i], w[W + E23 + i], a[E23 + i], w[W + S + i], a[E12 + i], w[W + E31 + i])
                    - product(a[E31 + i], w[W + E12 + i]);
            double e31 = dot(a[S + i], w[W + E31 + i], a[E31 + i], w[W + S + i], a[E23 + i], w[W + E12 + i])
                    - product(a[E12 + i], w[W + E23 + i]);
            double e12 = dot(a[S + i], w[W + E12 + i], a[E12 + i], w[W + S + i], a[E31 + i], w[W + E23 + i])
                    - product(a[E23 + i], w[W + E31 + i]);
            out[S + i] = s;
            out[E23 + i] = e23;
            out[E31 + i] = e31;
            out[E12 + i] = e12;
        }
    }

    /** Sets the ideal part of {@code out} to that of a times the work motor. */
    static void applyIdeal(double[] a, double[] w, double[] out, int from, int to) {
        rotorTimesIdeal(a, w, out, from, to);
        addIdealTimesRotorXy(a, w, out, from, to);
        addIdealTimesRotorRest(a, w, out, from, to);
    }

    private static void reversedRotorTimesIdeal(double[] a, double[] b, double[] w, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double e01 = dot(a[S + i], b[E01 + i], a[E23 + i], b[E0123 + i], a[E31 + i], b[E03 + i])
                    - product(a[E12 + i], b[E02 + i]);
            double e02 = dot(a[S + i], b[E02 + i], a[E31 + i], b[E0123 + i], a[E12 + i], b[E01 + i])
                    - product(a[E23 + i], b[E03 + i]);
            double e03 = dot(a[S + i], b[E03 + i], a[E12 + i], b[E0123 + i], a[E23 + i], b[E02 + i])
                    - product(a[E31 + i], b[E01 + i]);
            double e0123 = BladeLanes.skewProduct(a, b, i);
            w[W + E01 + i] = e01;
            w[W + E02 + i] = e02;
            w[W + E03 + i] = e03;
            w[W + E0123 + i] = e0123;
        }
    }

    private static void addReversedIdealTimesRotorXy(double[] a, double[] b, double[] w, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double e01 = fma(a[E02 + i], b[E12 + i], w[W + E01 + i])
                    - dot(a[E01 + i], b[S + i], a[E0123 + i], b[E23 + i], a[E03 + i], b[E31 + i]);
            double e02 = fma(a[E03 + i], b[E23 + i], w[W + E02 + i])
                    - dot(a[E02 + i], b[S + i], a[E0123 + i], b[E31 + i], a[E01 + i], b[E12 + i]);
            w[W + E01 + i] = e01;
            w[W + E02 + i] = e02;
        }
    }

    private static void addReversedIdealTimesRotorRest(double[] a, double[] b, double[] w, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double e03 = fma(a[E01 + i], b[E31 + i], w[W + E03 + i])
                    - dot(a[E03 + i], b[S + i], a[E0123 + i], b[E12 + i], a[E02 + i], b[E23 + i]);
            double e0123 = fma(a[E0123 + i], b[S + i], w[W + E0123 + i])
                    - dot(a[E01 + i], b[E23 + i], a[E02 + i], b[E31 + i], a[E03 + i], b[E12 + i]);
            w[W + E03 + i] = e03;
            w[W + E0123 + i] = e0123;
        }
    }

    private static void rotorTimesIdeal(double[] a, double[] w, double[] out, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double e01 = dot(a[S + i], w[W + E01 + i], a[E12 + i], w[W + E02 + i])
                    - dot(a[E23 + i], w[W + E0123 + i], a[E31 + i], w[W + E03 + i]);
            double e02 = dot(a[S + i], w[W + E02 + i], a[E23 + i], w[W + E03 + i])
                    - dot(a[E31 + i], w[W + E0123 + i], a[E12 + i], w[W + E01 + i]);
            double e03 = dot(a[S + i], w[W + E03 + i], a[E31 + i], w[W + E01 + i])
                    - dot(a[E12 + i], w[W + E0123 + i], a[E23 + i], w[W + E02 + i]);
            double e0123 = dot(
                    a[S + i],
                    w[W + E0123 + i],
                    a[E23 + i],
                    w[W + E01 + i],
                    a[E31 + i],
                    w[W + E02 + i],
                    a[E12 + i],
                    w[W + E03 + i]);
            out[E01 + i] = e01;
            out[E02 + i] = e02;
            out[E03 + i] = e03;
            out[E0123 + i] = e0123;
        }
    }

    private static void addIdealTimesRotorXy(double[] a, double[] w, double[] out, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double e01 = fma(a[E01 + i], w[W + S + i], fma(a[E03 + i], w[W + E31 + i], out[E01 + i]))
                    - dot(a[E0123 + i], w[W + E23 + i], a[E02 + i], w[W + E12 + i]);
            double e02 = fma(a[E02 + i], w[W + S + i], fma(a[E01 + i], w[W + E12 + i], out[E02 + i]))
                    - dot(a[E0123 + i], w[W + E31 + i], a[E03 + i], w[W + E23 + i]);
            out[E01 + i] = e01;
            out[E02 + i] = e02;
        }
    }

    private static void addIdealTimesRotorRest(double[] a, double[] w, double[] out, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double e03 = fma(a[E03 + i], w[W + S + i], fma(a[E02 + i], w[W + E23 + i], out[E03 + i]))
                    - dot(a[E0123 + i], w[W + E12 + i], a[E01 + i], w[W + E31 + i]);
            double e0123 = fma(a[E0123 + i], w[W + S + i], out[E0123 + i]);
            e0123 = fma(
                    a[E01 + i],
                    w[W + E23 + i],
                    fma(a[E02 + i], w[W + E31 + i], fma(a[E03 + i], w[W + E12 + i], e0123)));
            out[E03 + i] = e03;
            out[E0123 + i] = e0123;
        }
    }
}
