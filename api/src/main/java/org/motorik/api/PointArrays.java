package org.motorik.api;

import org.motorik.api.internal.Checks;

/** Moves arrays of x, y, z by a motor's matrix, which for many points costs a third of a sandwich product. */
final class PointArrays {
    private PointArrays() {}

    static void transform(Motor motor, double[] points, double[] out) {
        if (points.length % 3 != 0 || out.length != points.length) {
            throw new IllegalArgumentException("both arrays must hold x, y, z for each point, but they have "
                    + points.length + " and " + out.length + " numbers");
        }
        for (int i = 0; i < points.length; i++) {
            if (!Double.isFinite(points[i])) {
                Checks.finite("a coordinate of point " + i / 3, points[i]);
            }
        }
        Vec3 a = motor.transformDirection(Vec3.UNIT_X);
        Vec3 b = motor.transformDirection(Vec3.UNIT_Y);
        Vec3 c = motor.transformDirection(Vec3.UNIT_Z);
        Vec3 origin = motor.transformPoint(Vec3.ZERO);
        for (int i = 0; i < points.length; i += 3) {
            double x = points[i];
            double y = points[i + 1];
            double z = points[i + 2];
            out[i] = (a.x() * x + b.x() * y) + (c.x() * z + origin.x());
            out[i + 1] = (a.y() * x + b.y() * y) + (c.y() * z + origin.y());
            out[i + 2] = (a.z() * x + b.z() * y) + (c.z() * z + origin.z());
        }
    }
}
