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

/** Geometric products on a block, into and out of the one motor that a work block holds. */
final class ProductKernel {
    /** Where the lanes of the work block's motor start. */
    static final int W = LANE;

    private ProductKernel() {}

    /** Sets the work motor's rotor to that of a~ b. */
    static void stepRotor(double[] a, double[] b, double[] w, int from, int to) {
        for (int i = from; i < to; i++) {
            double s = BladeLanes.scalarProduct(a, b, i);
            double e23 = stepEuclidean(a, b, E23, E31, E12, i);
            w[W + S + i] = s;
            w[W + E23 + i] = e23;
        }
        for (int i = from; i < to; i++) {
            double e31 = stepEuclidean(a, b, E31, E12, E23, i);
            double e12 = stepEuclidean(a, b, E12, E23, E31, i);
            w[W + E31 + i] = e31;
            w[W + E12 + i] = e12;
        }
    }

    /** Sets the work motor's blades that have e0 to those of a~ b. */
    static void stepIdeal(double[] a, double[] b, double[] w, int from, int to) {
        step01(a, b, w, from, to);
        step02(a, b, w, from, to);
        step03(a, b, w, from, to);
        step0123(a, b, w, from, to);
    }

    /** Sets the rotor of {@code out} to that of a times the work motor. */
    static void applyRotor(double[] a, double[] w, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            double s = (a[S + i] * w[W + S + i] - a[E23 + i] * w[W + E23 + i])
                    - (a[E31 + i] * w[W + E31 + i] + a[E12 + i] * w[W + E12 + i]);
            double e23 = applyEuclidean(a, w, E23, E31, E12, i);
            out[S + i] = s;
            out[E23 + i] = e23;
        }
        for (int i = from; i < to; i++) {
            double e31 = applyEuclidean(a, w, E31, E12, E23, i);
            double e12 = applyEuclidean(a, w, E12, E23, E31, i);
            out[E31 + i] = e31;
            out[E12 + i] = e12;
        }
    }

    /** Sets the blades of {@code out} that have e0 to those of a times the work motor. */
    static void applyIdeal(double[] a, double[] w, double[] out, int from, int to) {
        apply01(a, w, out, from, to);
        apply02(a, w, out, from, to);
        apply03(a, w, out, from, to);
        apply0123(a, w, out, from, to);
    }

    private static void step01(double[] a, double[] b, double[] w, int from, int to) {
        for (int i = from; i < to; i++) {
            w[W + E01 + i] = halfStep(a, b, E23, E31, E12, i) - halfStep(b, a, E23, E31, E12, i);
        }
    }

    private static void step02(double[] a, double[] b, double[] w, int from, int to) {
        for (int i = from; i < to; i++) {
            w[W + E02 + i] = halfStep(a, b, E31, E12, E23, i) - halfStep(b, a, E31, E12, E23, i);
        }
    }

    private static void step03(double[] a, double[] b, double[] w, int from, int to) {
        for (int i = from; i < to; i++) {
            w[W + E03 + i] = halfStep(a, b, E12, E23, E31, i) - halfStep(b, a, E12, E23, E31, i);
        }
    }

    private static void step0123(double[] a, double[] b, double[] w, int from, int to) {
        for (int i = from; i < to; i++) {
            w[W + E0123 + i] = BladeLanes.skewProduct(a, b, i) + BladeLanes.skewProduct(b, a, i);
        }
    }

    private static void apply01(double[] a, double[] w, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[E01 + i] = applyIdealBlade(a, w, E23, E31, E12, i);
        }
    }

    private static void apply02(double[] a, double[] w, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[E02 + i] = applyIdealBlade(a, w, E31, E12, E23, i);
        }
    }

    private static void apply03(double[] a, double[] w, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[E03 + i] = applyIdealBlade(a, w, E12, E23, E31, i);
        }
    }

    private static void apply0123(double[] a, double[] w, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            double ofRotor = (a[S + i] * w[W + E0123 + i] + a[E23 + i] * w[W + E01 + i])
                    + (a[E31 + i] * w[W + E02 + i] + a[E12 + i] * w[W + E03 + i]);
            double ofIdeal = (a[E0123 + i] * w[W + S + i] + a[E01 + i] * w[W + E23 + i])
                    + (a[E02 + i] * w[W + E31 + i] + a[E03 + i] * w[W + E12 + i]);
            out[E0123 + i] = ofRotor + ofIdeal;
        }
    }

    // The products keep their form when the axes are cycled. Below, x, y, z are the lanes e23, e31, e12 in a cyclic
    // order that starts with the wanted axis, and IDEAL leads from each to e01, e02, e03.

    private static final int IDEAL = E01 - E23;

    private static double stepEuclidean(double[] a, double[] b, int x, int y, int z, int i) {
        return (a[S + i] * b[x + i] - a[x + i] * b[S + i]) + (a[y + i] * b[z + i] - a[z + i] * b[y + i]);
    }

    /** An ideal bivector coefficient of (the rotor of a)~ times b. The rest of a~ b is minus this with a, b swapped. */
    private static double halfStep(double[] a, double[] b, int x, int y, int z, int i) {
        return (a[S + i] * b[IDEAL + x + i] + a[x + i] * b[E0123 + i])
                + (a[y + i] * b[IDEAL + z + i] - a[z + i] * b[IDEAL + y + i]);
    }

    private static double applyEuclidean(double[] a, double[] w, int x, int y, int z, int i) {
        return (a[S + i] * w[W + x + i] + a[x + i] * w[W + S + i])
                + (a[z + i] * w[W + y + i] - a[y + i] * w[W + z + i]);
    }

    private static double applyIdealBlade(double[] a, double[] w, int x, int y, int z, int i) {
        double ofRotor = (a[S + i] * w[W + IDEAL + x + i] - a[x + i] * w[W + E0123 + i])
                + (a[z + i] * w[W + IDEAL + y + i] - a[y + i] * w[W + IDEAL + z + i]);
        double ofIdeal = (a[IDEAL + x + i] * w[W + S + i] - a[E0123 + i] * w[W + x + i])
                + (a[IDEAL + z + i] * w[W + y + i] - a[IDEAL + y + i] * w[W + z + i]);
        return ofRotor + ofIdeal;
    }
}
