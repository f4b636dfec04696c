package org.motorik.motion.blending;

import java.util.List;
import org.motorik.api.DualQuaternion;
import org.motorik.api.Motor;
import org.motorik.api.Twist;
import org.motorik.api.Vec3;

/**
 * Weighted means of motors of one backend, after Kavan, Collins, O'Sullivan and Žára. Both are the same in every world
 * and body frame.
 *
 * <p>There is one weight for each motor. Weights are finite and not negative, and are divided by their sum, which must
 * not be zero. Signs are settled against the heaviest motor, so for motors within a quarter turn of each other the
 * result depends neither on their order nor on their signs. Wrong weights, and motors of two backends, are refused with
 * an {@link IllegalArgumentException}. Thread-safe.
 */
public final class Blending {
    /** Motors within a half turn of each other need under 30; this leaves room for those that are spread all round. */
    private static final int ITERATIONS = 500;

    /** A step this small, in radians and over the spread of the positions, is the rounding of the logarithms. */
    private static final double CONVERGED = 1e-14;

    /** The short-way rule: a half turn keeps the sign that it came with. */
    private static final double FLIP_BELOW = -1e-12;

    private Blending() {}

    /** Returns the linear blend: the weighted sum, divided by its dual-number norm. For two it is {@code dlb}. */
    public static Motor dlb(List<Motor> motors, double[] weights) {
        double[] shares = shares(motors, weights);
        DualQuaternion pivot = motors.get(heaviest(shares)).toDualQuaternion();
        DualQuaternion sum = pivot.scaled(0);
        for (int i = 0; i < shares.length; i++) {
            DualQuaternion each = motors.get(i).toDualQuaternion();
            sum = sum.plus(each.scaled(pivot.real().dot(each.real()) < FLIP_BELOW ? -shares[i] : shares[i]));
        }
        return sum.toMotor();
    }

    /**
     * Returns the iterative blend: the motor from which the weighted twists to all the others sum to zero. For two it
     * is {@code sclerp}.
     *
     * @throws ArithmeticException if it has not converged after 500 steps
     */
    public static Motor dib(List<Motor> motors, double[] weights) {
        return dib(motors, weights, ITERATIONS);
    }

    /**
     * Returns the iterative blend, found in a bounded number of steps, at least 1.
     *
     * @throws ArithmeticException if it has not converged by then
     */
    public static Motor dib(List<Motor> motors, double[] weights, int maxIterations) {
        if (maxIterations < 1) {
            throw new IllegalArgumentException("the number of steps is " + maxIterations + ", but must be at least 1");
        }
        double[] shares = shares(motors, weights);
        // Seen from the linear blend all is small, however far the motors are from the origin.
        Motor centre = dlb(motors, weights);
        List<Motor> local = motors.stream().map(centre.inverse()::times).toList();
        double spread = Double.MIN_NORMAL;
        for (Motor each : local) {
            spread = Math.max(spread, each.transformPoint(Vec3.ZERO).norm());
        }
        Motor mean = centre.backend().identity();
        for (int iteration = 0; iteration < maxIterations; iteration++) {
            Twist step = Twist.ZERO;
            for (int i = 0; i < shares.length; i++) {
                step = step.plus(mean.inverse().times(local.get(i)).log().scaled(shares[i]));
            }
            mean = mean.times(mean.backend().exp(step));
            if (step.angular().norm() <= CONVERGED && step.linear().norm() <= CONVERGED * spread) {
                return centre.times(mean);
            }
        }
        throw new ArithmeticException("the iterative blend did not converge in " + maxIterations
                + " steps: the rotations are too far apart. Allow more steps, or use the linear blend");
    }

    private static double[] shares(List<Motor> motors, double[] weights) {
        if (motors.size() != weights.length) {
            throw new IllegalArgumentException(
                    "there are " + motors.size() + " motors and " + weights.length + " weights. Give one for each");
        }
        double total = 0;
        for (int i = 0; i < weights.length; i++) {
            if (!(weights[i] >= 0 && Double.isFinite(total + weights[i]))) {
                throw new IllegalArgumentException(
                        "weight " + i + " is " + weights[i] + ", but must be finite and not negative");
            }
            total += weights[i];
        }
        if (total == 0) {
            throw new IllegalArgumentException("the total weight is zero. Give at least one motor a positive weight");
        }
        double[] shares = new double[weights.length];
        for (int i = 0; i < weights.length; i++) {
            shares[i] = weights[i] / total;
        }
        return shares;
    }

    private static int heaviest(double[] shares) {
        int heaviest = 0;
        for (int i = 1; i < shares.length; i++) {
            heaviest = shares[i] > shares[heaviest] ? i : heaviest;
        }
        return heaviest;
    }
}
