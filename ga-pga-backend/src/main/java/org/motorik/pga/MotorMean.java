package org.motorik.pga;

import static org.motorik.pga.PgaDeformer.E01;
import static org.motorik.pga.PgaDeformer.E0123;
import static org.motorik.pga.PgaDeformer.E12;
import static org.motorik.pga.PgaDeformer.E23;
import static org.motorik.pga.PgaDeformer.S;

import java.util.Arrays;

/**
 * One step towards the motor M from which the weighted logarithms to some others sum to zero: M becomes M (1 + B), for
 * their mean B. It works on arrays of the even blades, and so allocates nothing.
 */
final class MotorMean {
    /** A mean logarithm this small, over the size of the parts, is rounding. */
    private static final double SETTLED = 4e-15;

    private final double[] estimate = new double[8];
    private final double[] reverse = new double[8];
    private final double[] relative = new double[8];
    private final double[] logarithms = new double[8];
    private double totalWeight;
    private double idealSize;

    /** Starts a step from the normalised form of an even element. */
    void begin(double[] m) {
        double inverse = 1 / Math.sqrt(m[S] * m[S] + dot3(m, E23, m, E23));
        double skew = m[S] * m[E0123] - dot3(m, E23, m, E01);
        Arrays.fill(estimate, 0);
        addTimesStudy(m, inverse, -skew * inverse * inverse * inverse, estimate);
        for (int blade = S; blade <= E0123; blade++) {
            reverse[blade] = blade == S || blade == E0123 ? estimate[blade] : -estimate[blade];
        }
        Arrays.fill(logarithms, 0);
        totalWeight = 0;
        idealSize = 0;
    }

    /** Adds {@link Bivector#log} of the short way from the estimate to the motor at {@code motors[at]}. */
    void addLogarithm(double[] motors, int at, double weight) {
        multiply(reverse, motors, at, relative);
        double sign = PgaMotor.shortWay(relative[S]);
        double sinSquared = dot3(relative, E23, relative, E23);
        double stretch = Bivector.stretch(sign * relative[S], sinSquared);
        double slope = Bivector.stretchSlope(sign * relative[S], sinSquared, stretch);
        addTimesStudy(relative, weight * sign * stretch, -weight * slope * relative[E0123], logarithms);
        totalWeight += weight;
        double pseudoscalar = motors[at + E0123];
        idealSize = Math.max(idealSize, dot3(motors, at + E01, motors, at + E01) + pseudoscalar * pseudoscalar);
    }

    /** Writes the next estimate, and says whether it has settled. */
    boolean finish(double[] m) {
        logarithms[S] = totalWeight;
        logarithms[E0123] = 0;
        multiply(estimate, logarithms, 0, m);
        double bound = SETTLED * totalWeight * SETTLED * totalWeight;
        return dot3(logarithms, E23, logarithms, E23) <= bound
                && dot3(logarithms, E01, logarithms, E01) <= bound * idealSize;
    }

    /** Adds {@link Even#timesStudy}. */
    private static void addTimesStudy(double[] m, double a, double b, double[] sum) {
        sum[S] += a * m[S];
        sum[E0123] += a * m[E0123] + b * m[S];
        for (int axis = 0; axis < 3; axis++) {
            sum[E23 + axis] += a * m[E23 + axis];
            sum[E01 + axis] += a * m[E01 + axis] - b * m[E23 + axis];
        }
    }

    /** {@link Even#times}, which is the same for each axis as the indices 1, 2, 3 go round. */
    private static void multiply(double[] a, double[] b, int at, double[] out) {
        out[S] = a[S] * b[at] - dot3(a, E23, b, at + E23);
        out[E0123] = a[S] * b[at + E0123] + a[E0123] * b[at] + dot3(a, E23, b, at + E01) + dot3(a, E01, b, at + E23);
        int ideal = E01 - E23;
        for (int i = E23; i <= E12; i++) {
            int j = i % 3 + 1;
            int k = j % 3 + 1;
            out[i] = (a[S] * b[at + i] + a[i] * b[at]) + (a[k] * b[at + j] - a[j] * b[at + k]);
            out[ideal + i] = (a[S] * b[at + ideal + i] - a[i] * b[at + E0123])
                    + (a[k] * b[at + ideal + j] - a[j] * b[at + ideal + k])
                    + (a[ideal + i] * b[at] - a[E0123] * b[at + i])
                    + (a[ideal + k] * b[at + j] - a[ideal + j] * b[at + k]);
        }
    }

    private static double dot3(double[] a, int i, double[] b, int j) {
        return a[i] * b[j] + a[i + 1] * b[j + 1] + a[i + 2] * b[j + 2];
    }
}
