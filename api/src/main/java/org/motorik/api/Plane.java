package org.motorik.api;

import org.jspecify.annotations.Nullable;
import org.motorik.api.internal.Checks;

/** An oriented plane: the points p with normal · p = offset, for a unit normal. */
public final class Plane {
    private final Vec3 normal;
    private final double offset;

    private Plane(Vec3 normal, double offset) {
        this.normal = normal;
        this.offset = Checks.finite("the plane's offset", offset) + 0.0;
    }

    /** Returns the plane normal · p = offset. The normal has any length but zero; both are divided by it. */
    public static Plane of(Vec3 normal, double offset) {
        return new Plane(normal.normalized(), offset / normal.norm());
    }

    /** Returns the plane through a point. The normal has any length but zero. */
    public static Plane through(Vec3 point, Vec3 normal) {
        Vec3 unit = normal.normalized();
        return new Plane(unit, unit.dot(point));
    }

    /** Returns the normal, of length 1. */
    public Vec3 normal() {
        return normal;
    }

    /** Returns how far the plane lies from the origin, along its normal. */
    public double offset() {
        return offset;
    }

    /** Returns the distance of a point from the plane: positive on the side that the normal points to. */
    public double signedDistanceTo(Vec3 point) {
        return normal.dot(point) - offset;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Plane plane && normal.equals(plane.normal) && offset == plane.offset;
    }

    @Override
    public int hashCode() {
        return 31 * normal.hashCode() + Double.hashCode(offset);
    }

    @Override
    public String toString() {
        return "Plane[normal=" + normal + ", offset=" + offset + "]";
    }
}
