package org.motorik.pga;

/** The products of {@link Even} on eight neighbouring numbers of an array, for code that must not allocate. */
final class EvenArrays {
    // The places of the blades.
    static final int S = 0;
    static final int E23 = 1;
    static final int E31 = 2;
    static final int E12 = 3;
    static final int E01 = 4;
    static final int E02 = 5;
    static final int E03 = 6;
    static final int E0123 = 7;

    static final int SIZE = 8;

    private EvenArrays() {}

    /** {@link Even#times}, which is the same for each axis as the indices 1, 2, 3 go round. */
    static void multiply(double[] a, int p, double[] b, int q, double[] out, int r) {
        out[r + S] = a[p] * b[q] - dot3(a, p + E23, b, q + E23);
        out[r + E0123] = (a[p] * b[q + E0123] + dot3(a, p + E23, b, q + E01))
                + (a[p + E0123] * b[q] + dot3(a, p + E01, b, q + E23));
        int ideal = E01 - E23;
        for (int i = E23; i <= E12; i++) {
            int j = i % 3 + 1;
            int k = j % 3 + 1;
            out[r + i] = (a[p] * b[q + i] + a[p + i] * b[q]) + (a[p + k] * b[q + j] - a[p + j] * b[q + k]);
            out[r + ideal + i] = ((a[p] * b[q + ideal + i] - a[p + i] * b[q + E0123])
                            + (a[p + k] * b[q + ideal + j] - a[p + j] * b[q + ideal + k]))
                    + ((a[p + ideal + i] * b[q] - a[p + E0123] * b[q + i])
                            + (a[p + ideal + k] * b[q + j] - a[p + ideal + j] * b[q + k]));
        }
    }

    /** {@link Even#timesStudy}, in place. */
    static void scale(double[] m, int at, double a, double b) {
        m[at + E0123] = a * m[at + E0123] + b * m[at + S];
        m[at + S] *= a;
        for (int axis = at; axis < at + 3; axis++) {
            m[axis + E01] = a * m[axis + E01] - b * m[axis + E23];
            m[axis + E23] *= a;
        }
    }

    /** {@link Even#reverse}, in place. */
    static void reverse(double[] m, int at) {
        for (int blade = E23; blade <= E03; blade++) {
            m[at + blade] = -m[at + blade];
        }
    }

    /** {@link Bivector#log} of the short way, in place. */
    static void log(double[] m, int at) {
        double sign = PgaMotor.shortWay(m[at + S]);
        double cos = sign * m[at + S];
        double sinSquared = dot3(m, at + E23, m, at + E23);
        double stretch = Bivector.stretch(cos, sinSquared);
        scale(m, at, sign * stretch, -Bivector.stretchSlope(cos, sinSquared, stretch) * m[at + E0123]);
        m[at + S] = 0;
        m[at + E0123] = 0;
    }

    /** {@link Bivector#exp}, in place. */
    static void exp(double[] m, int at) {
        double angleSquared = dot3(m, at + E23, m, at + E23);
        double skew = dot3(m, at + E23, m, at + E01);
        double cos = Math.cos(Math.sqrt(angleSquared));
        double sinc = Bivector.sinc(Math.sqrt(angleSquared));
        scale(m, at, sinc, -skew * Bivector.sincSlope(angleSquared, cos, sinc));
        m[at + S] = cos;
        m[at + E0123] = sinc * skew;
    }

    static double dot3(double[] a, int i, double[] b, int j) {
        return a[i] * b[j] + a[i + 1] * b[j + 1] + a[i + 2] * b[j + 2];
    }
}
