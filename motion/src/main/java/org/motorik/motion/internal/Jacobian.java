package org.motorik.motion.internal;

import org.motorik.api.DualNumber;
import org.motorik.api.Twist;

/**
 * The right Jacobian J of SE(3) at x: the motion exp x(t) has the body twist J ẋ.
 *
 * <p>It is that of SO(3), J y = y − c₂ [x, y] + c₃ [x, [x, y]], with the dual number x·x for the squared angle. The cₖ
 * are Stumpff's functions, Σ (−x·x)ⁿ / (2n + k)!.
 */
final class Jacobian {
    /** Below this squared angle ten terms of a series reach rounding; above it the closed forms do not cancel. */
    private static final double SERIES_BELOW = 4;

    private static final int TERMS = 10;

    private final Twist x;
    private final DualNumber c2;
    private final DualNumber c3;
    private final DualNumber c4;
    private final DualNumber c5;

    Jacobian(Twist x) {
        this.x = x;
        DualNumber u = dot(x, x);
        if (u.real() < SERIES_BELOW) {
            c4 = series(4, 1.0 / 24, u);
            c5 = series(5, 1.0 / 120, u);
            c2 = real(1.0 / 2).minus(u.times(c4));
            c3 = real(1.0 / 6).minus(u.times(c5));
        } else {
            DualNumber angle = u.sqrt();
            double cos = Math.cos(angle.real());
            double sin = Math.sin(angle.real());
            c2 = new DualNumber(1 - cos, angle.dual() * sin).dividedBy(u);
            c3 = real(1).minus(new DualNumber(sin, angle.dual() * cos).dividedBy(angle))
                    .dividedBy(u);
            c4 = real(1.0 / 2).minus(c2).dividedBy(u);
            c5 = real(1.0 / 6).minus(c3).dividedBy(u);
        }
    }

    /** The Lie bracket of se(3). */
    static Twist bracket(Twist a, Twist b) {
        return new Twist(
                a.angular().cross(b.angular()),
                a.angular().cross(b.linear()).plus(a.linear().cross(b.angular())));
    }

    /** J y. */
    Twist times(Twist y) {
        Twist once = bracket(x, y);
        return y.minus(scaled(once, c2)).plus(scaled(bracket(x, once), c3));
    }

    /** J⁻¹ y, for an angle below 2π. */
    Twist solve(Twist y) {
        Twist once = bracket(x, y);
        DualNumber k = c3.minus(c4.plus(c4)).dividedBy(c2.plus(c2));
        return y.plus(once.scaled(0.5)).plus(scaled(bracket(x, once), k));
    }

    /** The body's acceleration, J ẍ + J̇ ẋ. It uses 2 cₖ′ = k cₖ₊₂ − cₖ₊₁. */
    Twist acceleration(Twist rate, Twist change) {
        Twist once = bracket(x, rate);
        DualNumber growth = dot(x, rate);
        return times(change)
                .minus(scaled(once, real(2).times(c4).minus(c3).times(growth)))
                .plus(scaled(bracket(x, once), real(3).times(c5).minus(c4).times(growth)))
                .plus(scaled(bracket(rate, once), c3));
    }

    private static DualNumber series(int k, double firstTerm, DualNumber u) {
        double sum = 1;
        double slope = 0;
        for (int n = TERMS - 1; n > 0; n--) {
            double factor = -1.0 / ((2 * n + k) * (2 * n + k - 1));
            slope = factor * (sum + u.real() * slope);
            sum = 1 + factor * u.real() * sum;
        }
        return new DualNumber(firstTerm * sum, firstTerm * slope * u.dual());
    }

    private static DualNumber dot(Twist a, Twist b) {
        return new DualNumber(
                a.angular().dot(b.angular()),
                a.angular().dot(b.linear()) + a.linear().dot(b.angular()));
    }

    private static Twist scaled(Twist y, DualNumber k) {
        return new Twist(
                y.angular().scaled(k.real()),
                y.linear().scaled(k.real()).plus(y.angular().scaled(k.dual())));
    }

    private static DualNumber real(double value) {
        return new DualNumber(value, 0);
    }
}
