package org.motorik.api;

/**
 * A point or a vector of 3-space.
 *
 * @param x the first coordinate, finite
 * @param y the second coordinate, finite
 * @param z the third coordinate, finite
 */
public record Vec3(double x, double y, double z) {
    /** The origin. */
    public static final Vec3 ZERO = new Vec3(0, 0, 0);
    /** (1, 0, 0). */
    public static final Vec3 UNIT_X = new Vec3(1, 0, 0);
    /** (0, 1, 0). */
    public static final Vec3 UNIT_Y = new Vec3(0, 1, 0);
    /** (0, 0, 1). */
    public static final Vec3 UNIT_Z = new Vec3(0, 0, 1);

    /** Refuses NaN and infinity, and stores −0 as 0, so that equal numbers make equal vectors. */
    public Vec3 {
        if (!(Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z))) {
            throw new IllegalArgumentException("the vector (" + x + ", " + y + ", " + z + ") is not finite");
        }
        x += 0.0;
        y += 0.0;
        z += 0.0;
    }

    /** Returns the sum. */
    public Vec3 plus(Vec3 other) {
        return new Vec3(x + other.x, y + other.y, z + other.z);
    }

    /** Returns the difference. */
    public Vec3 minus(Vec3 other) {
        return new Vec3(x - other.x, y - other.y, z - other.z);
    }

    /** Returns this vector multiplied by a number. */
    public Vec3 scaled(double factor) {
        return new Vec3(x * factor, y * factor, z * factor);
    }

    /** Returns the opposite vector. */
    public Vec3 negated() {
        return new Vec3(-x, -y, -z);
    }

    /** Returns the dot product. */
    public double dot(Vec3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    /** Returns the right-handed cross product, this × other. */
    public Vec3 cross(Vec3 other) {
        return new Vec3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    /** Returns the length, also where its square would overflow or underflow. */
    public double norm() {
        double squared = dot(this);
        return squared > 1e-290 && squared < 1e290 ? Math.sqrt(squared) : Math.hypot(Math.hypot(x, y), z);
    }

    /** Returns the vector of length 1 in this direction. The zero vector has none, and is refused. */
    public Vec3 normalized() {
        double norm = norm();
        if (norm == 0) {
            throw new IllegalArgumentException("the zero vector has no direction");
        }
        return new Vec3(x / norm, y / norm, z / norm);
    }

    @Override
    public String toString() {
        return "(" + x + ", " + y + ", " + z + ")";
    }
}
