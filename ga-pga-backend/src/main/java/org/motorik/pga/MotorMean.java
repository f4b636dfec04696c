package org.motorik.pga;

import static org.motorik.pga.EvenArrays.E01;
import static org.motorik.pga.EvenArrays.E0123;
import static org.motorik.pga.EvenArrays.E23;
import static org.motorik.pga.EvenArrays.S;
import static org.motorik.pga.EvenArrays.SIZE;
import static org.motorik.pga.EvenArrays.dot3;

import java.util.Arrays;

/**
 * One step towards the motor M from which the weighted logarithms to some others sum to zero: M becomes M (1 + B), for
 * their mean B.
 */
final class MotorMean {
    /** A mean logarithm this small, over the size of the parts, is rounding. */
    private static final double SETTLED = 4e-15;

    private final double[] reversed = new double[SIZE];
    private final double[] relative = new double[SIZE];
    private final double[] logarithms = new double[SIZE];
    private double totalWeight;
    private double idealSize;

    /** Starts a step from the normalised form of an even element. */
    void begin(double[] m) {
        double inverse = 1 / Math.sqrt(m[S] * m[S] + dot3(m, E23, m, E23));
        double skew = m[S] * m[E0123] - dot3(m, E23, m, E01);
        System.arraycopy(m, 0, reversed, 0, SIZE);
        EvenArrays.scale(reversed, 0, inverse, -skew * inverse * inverse * inverse);
        EvenArrays.reverse(reversed, 0);
        Arrays.fill(logarithms, 0);
        totalWeight = 0;
        idealSize = 0;
    }

    /** Adds the logarithm of the short way from the estimate to a motor. */
    void addLogarithm(double[] motor, double weight) {
        EvenArrays.multiply(reversed, 0, motor, 0, relative, 0);
        EvenArrays.log(relative, 0);
        for (int blade = E23; blade < E0123; blade++) {
            logarithms[blade] += weight * relative[blade];
        }
        totalWeight += weight;
        double pseudoscalar = motor[E0123];
        idealSize = Math.max(idealSize, dot3(motor, E01, motor, E01) + pseudoscalar * pseudoscalar);
    }

    /** Writes the next estimate, and says whether it has settled. */
    boolean finish(double[] m) {
        logarithms[S] = totalWeight;
        EvenArrays.reverse(reversed, 0);
        EvenArrays.multiply(reversed, 0, logarithms, 0, m, 0);
        double bound = SETTLED * totalWeight * SETTLED * totalWeight;
        return dot3(logarithms, E23, logarithms, E23) <= bound
                && dot3(logarithms, E01, logarithms, E01) <= bound * idealSize;
    }
}
