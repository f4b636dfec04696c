package org.motorik.api;

import java.util.Objects;

/**
 * An element of se(3): the velocity field v(p) = angular × p + linear. Followed for one unit of time it gives the
 * motion {@link Backend#exp}.
 *
 * @param angular the rotation vector: the axis times the full angle, in radians
 * @param linear the velocity of the point at the origin, which is the translation only where angular is parallel to
 *     it or zero
 */
public record Twist(Vec3 angular, Vec3 linear) {
    /** No motion. */
    public static final Twist ZERO = new Twist(Vec3.ZERO, Vec3.ZERO);

    /** Refuses null parts. */
    public Twist {
        Objects.requireNonNull(angular, "angular");
        Objects.requireNonNull(linear, "linear");
    }

    /** Returns the sum. */
    public Twist plus(Twist other) {
        return new Twist(angular.plus(other.angular), linear.plus(other.linear));
    }

    /** Returns the difference. */
    public Twist minus(Twist other) {
        return new Twist(angular.minus(other.angular), linear.minus(other.linear));
    }

    /** Returns this twist multiplied by a number. */
    public Twist scaled(double factor) {
        return new Twist(angular.scaled(factor), linear.scaled(factor));
    }
}
