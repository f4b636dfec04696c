package org.motorik.motion.internal;

import java.util.Arrays;
import org.motorik.api.Backend;
import org.motorik.api.Motor;
import org.motorik.api.Twist;

/**
 * One interval of the cumulative cubic B-spline, C₀ exp(B₁ Ω₁) exp(B₂ Ω₂) exp(B₃ Ω₃) with Ωⱼ = log(Cⱼ₋₁⁻¹ Cⱼ), whose
 * knots are the stamps.
 *
 * <p>A control pose acts at the mean of three knots. With even stamps that is its key's own time, and it is the key.
 * Otherwise it is taken from the ScLERP path at that mean, so that uneven stamps do not distort a steady motion.
 */
final class BSplinePiece extends BodyPiece {
    private final Backend backend;
    private final Motor first;
    private final Twist[] steps = new Twist[3];

    /** The stamps from two before this interval to two after it, with the interval itself as [0, 1]. */
    private final double[] knots = new double[6];

    BSplinePiece(Keys keys, int interval) {
        super(keys, interval);
        backend = keys.backend;
        for (int k = 2; k < 5; k++) {
            knots[k + 1] = knots[k] + keys.seconds(interval + k - 2) / seconds;
        }
        for (int k = 2; k > 0; k--) {
            knots[k - 1] = knots[k] - keys.seconds(interval + k - 3) / seconds;
        }
        Motor shift = toControl(keys, interval - 1);
        first = backend.exp(keys.chord(interval - 1).scaled(-1)).times(shift);
        for (int j = 0; j < 3; j++) {
            Motor next = toControl(keys, interval + j);
            steps[j] = shift.inverse()
                    .times(backend.exp(keys.chord(interval + j - 1)))
                    .times(next)
                    .log();
            shift = next;
        }
    }

    /** The motion from a key to its control pose. */
    private Motor toControl(Keys keys, int key) {
        double delay = (keys.seconds(key) - keys.seconds(key - 1)) / 3;
        int along = delay < 0 ? key - 1 : key;
        return backend.exp(keys.chord(along).scaled(delay / keys.seconds(along)));
    }

    @Override
    Motor offset(double u) {
        Motor product = first;
        for (int j = 0; j < 3; j++) {
            product = product.times(
                    backend.exp(steps[j].scaled(cumulative(j + 1, u).value())));
        }
        return product;
    }

    @Override
    Rates rates(double u) {
        Twist velocity = Twist.ZERO;
        Twist acceleration = Twist.ZERO;
        for (int j = 0; j < 3; j++) {
            Jet weight = cumulative(j + 1, u);
            Motor back = backend.exp(steps[j].scaled(-weight.value()));
            Twist own = steps[j].scaled(weight.first() / seconds);
            velocity = back.transformTwist(velocity).plus(own);
            acceleration = back.transformTwist(acceleration)
                    .plus(steps[j].scaled(weight.second() / (seconds * seconds)))
                    .plus(Jacobian.bracket(velocity, own));
        }
        return new Rates(velocity, acceleration);
    }

    /** The sum of the basis functions from {@code from} on, by de Boor's algorithm. */
    private Jet cumulative(int from, double u) {
        Jet[] points = new Jet[4];
        Arrays.setAll(points, j -> Jet.constant(j >= from ? 1 : 0));
        for (int round = 1; round <= 3; round++) {
            for (int j = 3; j >= round; j--) {
                double width = knots[j + 3 - round] - knots[j - 1];
                Jet share = Jet.linear(-knots[j - 1] / width, 1 / width, u);
                points[j] = points[j - 1].plus(share.times(points[j].plus(points[j - 1].scaled(-1))));
            }
        }
        return points[3];
    }
}
