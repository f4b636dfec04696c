package org.motorik.api;

import org.motorik.api.internal.Checks;

/**
 * A counter-clockwise rotation about an axis through the origin.
 *
 * @param axis given with any length but zero, and stored with length 1
 * @param angle in radians
 */
public record AxisAngle(Vec3 axis, double angle) {
    /** Normalises the axis, and refuses NaN and infinity. */
    public AxisAngle {
        axis = Math.abs(axis.dot(axis) - 1) <= Checks.UNIT_TO_ROUNDING ? axis : axis.normalized();
        angle = Checks.finite("the angle", angle) + 0.0;
    }

    /**
     * Returns the rotation of a nearly unit quaternion, with an angle from 0 to π. A half turn keeps the axis that the
     * quaternion's sign gives it, and the identity has the z axis.
     */
    public static AxisAngle of(Quaternion rotation) {
        Quaternion unit = rotation.asRotation();
        Quaternion shortWay = unit.w() < -1e-12 ? unit.negated() : unit;
        double sine = shortWay.vector().norm();
        return new AxisAngle(sine == 0 ? Vec3.UNIT_Z : shortWay.vector(), 2 * Math.atan2(sine, shortWay.w()));
    }

    /** Returns the rotation of a vector that is the axis times the angle. Zero gives the z axis. */
    public static AxisAngle ofRotationVector(Vec3 vector) {
        return new AxisAngle(vector.equals(Vec3.ZERO) ? Vec3.UNIT_Z : vector, vector.norm());
    }

    /** Returns the axis times the angle. */
    public Vec3 toRotationVector() {
        return axis.scaled(angle);
    }

    /** Returns (cos θ/2, sin θ/2 · axis). */
    public Quaternion toQuaternion() {
        Vec3 v = axis.scaled(Math.sin(angle / 2));
        return Quaternion.ofWxyz(Math.cos(angle / 2), v.x(), v.y(), v.z());
    }
}
