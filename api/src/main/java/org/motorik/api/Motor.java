package org.motorik.api;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.motorik.api.internal.Checks;

/**
 * A rigid motion in one backend's algebra: a unit dual quaternion, or a PGA motor. Immutable and thread-safe.
 *
 * <p>Each motion has two motors, of opposite sign. The sign is kept, and matters only for a half turn, where it says
 * which way round to go.
 *
 * <p>{@code equals} is not specified: one motion may be stored as different numbers. Compare {@link #toPose poses}.
 */
public interface Motor {
    /** Returns the backend that this motor belongs to. */
    Backend backend();

    /**
     * Returns the motion that applies {@code first} and then this, like a matrix product:
     * {@code worldFromCamera = worldFromBody.times(bodyFromCamera)}. Long chains of products stay rigid.
     */
    Motor times(Motor first);

    /** Returns the motion that undoes this one. */
    Motor inverse();

    /**
     * Returns the SE(3) logarithm, the twist whose {@link Backend#exp exponential} is this motion. It goes the short
     * way: the motor is negated first if its scalar part is below −1e-12, so a half turn follows the motor's sign.
     */
    Twist log();

    /** Returns exp(exponent · log): that fraction or multiple of this motion, along its own screw. */
    default Motor pow(double exponent) {
        return backend().exp(log().scaled(Checks.finite("the exponent", exponent)));
    }

    /** Returns a point, rotated and translated. */
    Vec3 transformPoint(Vec3 point);

    /** Returns a direction, rotated only. */
    Vec3 transformDirection(Vec3 direction);

    /**
     * Moves many points, stored as x, y, z for each, into an array of the same length, which may be the same array.
     *
     * @throws IllegalArgumentException if the lengths are wrong or a number is not finite; nothing is then written
     */
    default void transformPoints(double[] points, double[] out) {
        PointArrays.transform(this, points, out);
    }

    /** Returns a line, moved with its direction. */
    default Line transformLine(Line line) {
        Twist moved = transformTwist(new Twist(line.direction(), line.moment()));
        return Line.ofPlucker(moved.angular(), moved.linear());
    }

    /** Returns a plane, moved with its normal. */
    default Plane transformPlane(Plane plane) {
        Vec3 normal = transformDirection(plane.normal());
        return Plane.of(normal, plane.offset() + normal.dot(transformPoint(Vec3.ZERO)));
    }

    /** Returns a twist of the body's frame in the world's: the adjoint action, (Rω, Rv + t × Rω). */
    default Twist transformTwist(Twist twist) {
        Vec3 angular = transformDirection(twist.angular());
        return new Twist(
                angular,
                transformDirection(twist.linear())
                        .plus(transformPoint(Vec3.ZERO).cross(angular)));
    }

    /** Returns a new 6x6 matrix that does {@link #transformTwist} to a column of six numbers in the given order. */
    default DMatrixRMaj adjoint(TwistOrder order) {
        DMatrixRMaj matrix = CommonOps_DDRM.identity(6);
        for (int row = 0; row < 36; row += 6) {
            order.write(transformTwist(order.read(matrix.data, row)), matrix.data, row);
        }
        CommonOps_DDRM.transpose(matrix);
        return matrix;
    }

    /** Returns the screw of {@link #log}, as {@link Screw#of} defines it: its angle is from 0 to π. */
    default Screw toScrew() {
        return Screw.of(log());
    }

    /** Returns the offset that, followed by the rotation of {@link #toPose}, makes this motion. */
    default Vec3 translationBeforeRotation() {
        return inverse().transformPoint(Vec3.ZERO).negated();
    }

    /** Returns the unit dual quaternion r + ε ½ t r, with this motor's sign. */
    default DualQuaternion toDualQuaternion() {
        Pose pose = toPose();
        Vec3 half = pose.position().scaled(0.5);
        return backend()
                .dualQuaternion(
                        pose.rotation(),
                        Quaternion.ofWxyz(0, half.x(), half.y(), half.z()).times(pose.rotation()));
    }

    /** Returns this motion as a rotation followed by a translation. The quaternion has the motor's sign. */
    Pose toPose();

    /** Returns a new 4x4 matrix whose columns are the images of the three axes and of the origin. */
    default DMatrixRMaj toMatrix() {
        Vec3 x = transformDirection(Vec3.UNIT_X);
        Vec3 y = transformDirection(Vec3.UNIT_Y);
        Vec3 z = transformDirection(Vec3.UNIT_Z);
        Vec3 origin = transformPoint(Vec3.ZERO);
        return new DMatrixRMaj(new double[][] {
            {x.x(), y.x(), z.x(), origin.x()},
            {x.y(), y.y(), z.y(), origin.y()},
            {x.z(), y.z(), z.z(), origin.z()},
            {0, 0, 0, 1}
        });
    }
}
