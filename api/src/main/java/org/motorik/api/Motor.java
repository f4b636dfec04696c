package org.motorik.api;

import org.ejml.data.DMatrixRMaj;
import org.motorik.api.internal.Checks;

/**
 * A rigid motion in one backend's algebra: a unit dual quaternion, or a PGA motor. Immutable and thread-safe.
 *
 * <p>Each motion has two motors, of opposite sign. The sign is kept, and matters only for a half turn, where it says
 * which way round to go.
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
