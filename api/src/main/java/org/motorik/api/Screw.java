package org.motorik.api;

import java.util.Objects;
import org.motorik.api.internal.Checks;

/**
 * A turn about a line together with a slide along it. Every rigid motion is one: see {@link Motor#toScrew} and
 * {@link Backend#motor(Screw)}. The point of the axis nearest the origin is {@code axis().pointNearest(Vec3.ZERO)}.
 *
 * @param axis the line (l, m)
 * @param angle θ in radians, counter-clockwise about the line's direction
 * @param distance d, along the line's direction
 */
public record Screw(Line axis, double angle, double distance) {
    /** A smaller angle is the rounding of a product of equal rotations, and the axis that it implies is noise. */
    private static final double NO_TURN = 1e-15;

    /** Refuses NaN and infinity. */
    public Screw {
        Objects.requireNonNull(axis, "axis");
        angle = Checks.finite("the angle", angle) + 0.0;
        distance = Checks.finite("the distance", distance) + 0.0;
    }

    /**
     * Returns the screw of a twist, with an angle that is not negative. A pure translation, which includes angles
     * below 1e-15, has angle 0 and the axis through the origin in its direction. No motion at all has the z axis.
     */
    public static Screw of(Twist twist) {
        double angle = twist.angular().norm();
        Vec3 linear = twist.linear();
        if (angle < NO_TURN) {
            return new Screw(
                    Line.through(Vec3.ZERO, linear.equals(Vec3.ZERO) ? Vec3.UNIT_Z : linear), 0, linear.norm());
        }
        Vec3 direction = twist.angular().normalized();
        Vec3 nearestOrigin = direction.cross(linear).scaled(1 / angle);
        return new Screw(Line.through(nearestOrigin, direction), angle, direction.dot(linear));
    }

    /** Returns d / θ, the slide per radian: infinite for a pure translation, and 0 where nothing slides. */
    public double pitch() {
        return distance == 0 ? 0 : distance / angle;
    }

    /** Returns the twist (θl, θm + dl), which makes this motion in one unit of time. */
    public Twist toTwist() {
        Vec3 direction = axis.direction();
        return new Twist(direction.scaled(angle), axis.moment().scaled(angle).plus(direction.scaled(distance)));
    }
}
