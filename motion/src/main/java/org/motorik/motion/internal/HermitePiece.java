package org.motorik.motion.internal;

import org.motorik.api.Backend;
import org.motorik.api.Motor;
import org.motorik.api.Twist;

/**
 * key · exp x(u), where x is a rational cubic with a tension r. Over a time h, and with D = 1 + (r − 3) u (1 − u),
 *
 * <pre>x = u chord + h u (1 − u) ((1 − u) atStart − u atEnd) / D + h² remainder u³ (1 − u)² / (2 D²)</pre>
 */
final class HermitePiece extends BodyPiece {
    /** The tension at which D = 1. */
    static final double CUBIC = 3;

    /**
     * @param chord x(1)
     * @param atStart ẋ at u = 0, less the chord's rate
     * @param atEnd the same at u = 1
     * @param remainder what is added to ẍ at u = 1, and changes nothing else at either end
     */
    record Shape(Twist chord, Twist atStart, Twist atEnd, Twist remainder, double tension) {}

    private record Weights(Jet chord, Jet atStart, Jet atEnd, Jet remainder) {}

    private final Backend backend;
    private final Shape shape;

    HermitePiece(Keys keys, int interval, Shape shape) {
        super(keys, interval);
        this.backend = keys.backend;
        this.shape = shape;
    }

    @Override
    Motor offset(double u) {
        return backend.exp(derivative(weights(u), 0));
    }

    @Override
    Rates rates(double u) {
        Weights weights = weights(u);
        Jacobian jacobian = new Jacobian(derivative(weights, 0));
        Twist rate = derivative(weights, 1);
        return new Rates(jacobian.times(rate), jacobian.acceleration(rate, derivative(weights, 2)));
    }

    private Weights weights(double at) {
        Jet u = Jet.linear(0, 1, at);
        Jet rest = Jet.linear(1, -1, at);
        Jet hump = u.times(rest);
        Jet bulge = hump.dividedBy(hump.scaled(shape.tension - CUBIC).plus(Jet.constant(1)))
                .scaled(seconds);
        return new Weights(
                u,
                bulge.times(rest),
                bulge.times(u).scaled(-1),
                bulge.times(bulge).times(u).scaled(0.5));
    }

    /** x, or its first or second derivative by time. */
    private Twist derivative(Weights weights, int order) {
        return shape.chord
                .scaled(byTime(weights.chord, order))
                .plus(shape.atStart.scaled(byTime(weights.atStart, order)))
                .plus(shape.atEnd.scaled(byTime(weights.atEnd, order)))
                .plus(shape.remainder.scaled(byTime(weights.remainder, order)));
    }

    private double byTime(Jet weight, int order) {
        return order == 0
                ? weight.value()
                : order == 1 ? weight.first() / seconds : weight.second() / (seconds * seconds);
    }
}
