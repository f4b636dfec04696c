package org.motorik.api;

import org.jspecify.annotations.Nullable;
import org.motorik.api.internal.Checks;

/** A directed line in Plücker coordinates: a unit direction l, and the moment m = p × l of any point p on it. */
public final class Line {
    private final Vec3 direction;
    private final Vec3 moment;

    private Line(Vec3 direction, Vec3 moment) {
        this.direction = direction;
        this.moment = moment;
    }

    /** Returns the line through a point. The direction has any length but zero. */
    public static Line through(Vec3 point, Vec3 direction) {
        Vec3 unit = direction.normalized();
        return new Line(unit, point.cross(unit));
    }

    /**
     * Returns the line of Plücker coordinates with any common positive factor. What rounding has left of the moment
     * along the direction is removed.
     *
     * @throws IllegalArgumentException if the direction is zero, or that part is over 0.01 of max(1, |moment|)
     */
    public static Line ofPlucker(Vec3 direction, Vec3 moment) {
        Vec3 unit = direction.normalized();
        Vec3 scaled = moment.scaled(1 / direction.norm());
        double along = unit.dot(scaled);
        if (Math.abs(along) > Checks.NEARLY_RIGID * Math.max(1, scaled.norm())) {
            throw new IllegalArgumentException("a line's moment is at right angles to its direction, but this one has "
                    + Checks.figure(along) + " along it. For a point and a direction use Line.through");
        }
        return new Line(unit, scaled.minus(unit.scaled(along)));
    }

    /** Returns l, of length 1. */
    public Vec3 direction() {
        return direction;
    }

    /** Returns m, whose length is the line's distance from the origin. */
    public Vec3 moment() {
        return moment;
    }

    /** Returns the point of the line nearest to a point. For {@link Vec3#ZERO} that is l × m. */
    public Vec3 pointNearest(Vec3 point) {
        return direction.cross(moment).plus(direction.scaled(direction.dot(point)));
    }

    /** Returns the distance of a point from the line. */
    public double distanceTo(Vec3 point) {
        return point.cross(direction).minus(moment).norm();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Line line && direction.equals(line.direction) && moment.equals(line.moment);
    }

    @Override
    public int hashCode() {
        return 31 * direction.hashCode() + moment.hashCode();
    }

    @Override
    public String toString() {
        return "Line[direction=" + direction + ", moment=" + moment + "]";
    }
}
