package org.motorik.api;

import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.motorik.api.internal.Checks;

/**
 * The four finite numbers of a Hamilton quaternion w + xi + yj + zk, of any length.
 *
 * <p>A unit quaternion (cos θ/2, sin θ/2 · axis) turns counter-clockwise by θ about the axis. Its negative is the
 * same rotation but a different value: signs are kept, because they choose the direction of a half turn.
 *
 * <p>The products here are for preparing data. The backends use only their own, so that they stay independent.
 */
public final class Quaternion {
    /** No rotation: w = 1. */
    public static final Quaternion IDENTITY = new Quaternion(1, 0, 0, 0);

    private final double w;
    private final double x;
    private final double y;
    private final double z;

    private Quaternion(double w, double x, double y, double z) {
        if (!(Double.isFinite(w) && Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z))) {
            throw new IllegalArgumentException("the quaternion " + describe(w, x, y, z) + " is not finite");
        }
        // Adding zero turns −0 into 0, so that equal numbers make equal values.
        this.w = w + 0.0;
        this.x = x + 0.0;
        this.y = y + 0.0;
        this.z = z + 0.0;
    }

    /** Returns the quaternion with these components, scalar first. */
    public static Quaternion ofWxyz(double w, double x, double y, double z) {
        return new Quaternion(w, x, y, z);
    }

    /** Returns the quaternion with these components, scalar last. */
    public static Quaternion ofXyzw(double x, double y, double z, double w) {
        return new Quaternion(w, x, y, z);
    }

    /**
     * Returns the unit quaternion of the rotation nearest to a 3x3 matrix. Its largest component is positive.
     *
     * @throws IllegalArgumentException if the matrix is not 3x3, mirrors, or has a singular value over 0.01 from 1
     */
    public static Quaternion fromMatrix(DMatrixRMaj matrix) {
        if (matrix.numRows != 3 || matrix.numCols != 3) {
            throw new IllegalArgumentException("a rotation matrix is 3x3, but this one is " + matrix.numRows + "x"
                    + matrix.numCols + ". For a 4x4 or 3x4 matrix use Pose.fromMatrix");
        }
        return RotationMatrices.nearestRotation(matrix);
    }

    /** Returns the scalar part. */
    public double w() {
        return w;
    }

    /** Returns the coefficient of i. */
    public double x() {
        return x;
    }

    /** Returns the coefficient of j. */
    public double y() {
        return y;
    }

    /** Returns the coefficient of k. */
    public double z() {
        return z;
    }

    /** Returns (x, y, z). */
    public Vec3 vector() {
        return new Vec3(x, y, z);
    }

    /** Returns the sum. */
    public Quaternion plus(Quaternion other) {
        return new Quaternion(w + other.w, x + other.x, y + other.y, z + other.z);
    }

    /** Returns this multiplied by a number. */
    public Quaternion scaled(double factor) {
        return new Quaternion(w * factor, x * factor, y * factor, z * factor);
    }

    /** Returns Hamilton's product, with this on the left. As a rotation, it applies {@code first} and then this. */
    public Quaternion times(Quaternion first) {
        Vec3 v = first.vector().scaled(w).plus(vector().scaled(first.w)).plus(vector().cross(first.vector()));
        return new Quaternion(w * first.w - vector().dot(first.vector()), v.x(), v.y(), v.z());
    }

    /**
     * Returns a vector turned by this rotation.
     *
     * @throws IllegalArgumentException if the norm is over 0.01 from 1
     */
    public Vec3 rotate(Vec3 vector) {
        Quaternion unit = asRotation();
        Vec3 twice = unit.vector().cross(vector).scaled(2);
        return vector.plus(twice.scaled(unit.w)).plus(unit.vector().cross(twice));
    }

    /** Returns the dot product of the two as 4-vectors. It is negative where two rotations have opposite signs. */
    public double dot(Quaternion other) {
        return w * other.w + x * other.x + y * other.y + z * other.z;
    }

    /** Returns the length as a 4-vector, also where its square would overflow or underflow. */
    public double norm() {
        double squared = dot(this);
        return squared > 1e-290 && squared < 1e290 ? Math.sqrt(squared) : Math.hypot(w, vector().norm());
    }

    /** Returns the quaternion with all four signs changed, which is the same rotation. */
    public Quaternion negated() {
        return new Quaternion(-w, -x, -y, -z);
    }

    /** Returns (w, −x, −y, −z), which is the opposite rotation. */
    public Quaternion conjugate() {
        return new Quaternion(w, -x, -y, -z);
    }

    /** Returns this quaternion with length 1, unchanged if it has that to rounding. Zero is refused. */
    public Quaternion normalized() {
        if (Math.abs(dot(this) - 1) <= Checks.UNIT_TO_ROUNDING) {
            return this;
        }
        double norm = norm();
        if (norm == 0) {
            throw new IllegalArgumentException("the zero quaternion cannot be normalised");
        }
        return new Quaternion(w / norm, x / norm, y / norm, z / norm);
    }

    /**
     * Returns the angle, from 0 to π, of the turn from this rotation to another, whatever their signs. It stays
     * accurate for tiny angles.
     *
     * @throws IllegalArgumentException if either norm is over 0.01 from 1
     */
    public double angleTo(Quaternion other) {
        Quaternion a = asRotation();
        Quaternion b = other.asRotation();
        double difference = new Quaternion(a.w - b.w, a.x - b.x, a.y - b.y, a.z - b.z).norm();
        double sum = new Quaternion(a.w + b.w, a.x + b.x, a.y + b.y, a.z + b.z).norm();
        return 4 * Math.atan2(Math.min(difference, sum), Math.max(difference, sum));
    }

    /**
     * Returns a new 3x3 rotation matrix.
     *
     * @throws IllegalArgumentException if the norm is over 0.01 from 1
     */
    public DMatrixRMaj toMatrix() {
        return RotationMatrices.of(asRotation());
    }

    /** Normalises a nearly unit quaternion and refuses any other. */
    Quaternion asRotation() {
        Checks.nearlyUnit(dot(this));
        return normalized();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Quaternion q && w == q.w && x == q.x && y == q.y && z == q.z;
    }

    @Override
    public int hashCode() {
        return Objects.hash(w, x, y, z);
    }

    @Override
    public String toString() {
        return describe(w, x, y, z);
    }

    private static String describe(double w, double x, double y, double z) {
        return "(w=" + w + ", x=" + x + ", y=" + y + ", z=" + z + ")";
    }
}
