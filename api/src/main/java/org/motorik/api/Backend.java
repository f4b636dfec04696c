package org.motorik.api;

import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.motorik.api.internal.Checks;

/**
 * One algebra of rigid motion, and the source of its motors. Backends are immutable and thread-safe.
 *
 * <pre>{@code
 * Backend backend = new HamiltonBackend();     // or injected by Guice
 * Motor start = backend.translation(new Vec3(2, 0, 0));
 * Motor end = backend.rotation(Vec3.UNIT_Z, Math.PI).times(start);
 * Motor halfway = Strategies.of(backend).get("sclerp").between(start, end).at(0.5);
 * }</pre>
 *
 * <p>A motor of another backend is refused wherever it is passed. Convert it with
 * {@code backend.motor(other.toPose())}.
 */
public interface Backend {
    /** Returns the short lower-case name that {@code --backend} takes. */
    String name();

    /** Returns the motion that rotates by the pose's rotation, then translates by its position. */
    Motor motor(Pose pose);

    /** Returns the motion of a 4x4, 3x4 or 3x3 matrix, read by {@link Pose#fromMatrix}. */
    default Motor motor(DMatrixRMaj matrix) {
        return motor(Pose.fromMatrix(matrix));
    }

    /** Returns the motion that turns about a line and slides along it. */
    default Motor motor(Screw screw) {
        return exp(screw.toTwist());
    }

    /** Returns the SE(3) exponential: where following a twist for one unit of time leads. */
    Motor exp(Twist twist);

    /**
     * Returns the strategies that this backend derives in its own algebra: at least {@code sclerp}, {@code sep},
     * {@code dlb} and {@code kenlerp}. Programs look them up through {@link Strategies}.
     */
    List<Strategy> strategies();

    /** Returns the motion that moves nothing. */
    default Motor identity() {
        return motor(Pose.IDENTITY);
    }

    /** Returns the motion that shifts every point by an offset. */
    default Motor translation(Vec3 offset) {
        return motor(Pose.of(offset, Quaternion.IDENTITY));
    }

    /** Returns the counter-clockwise turn, in radians, about an axis through the origin, of any length but zero. */
    default Motor rotation(Vec3 axis, double angle) {
        return exp(new Twist(axis.normalized().scaled(Checks.finite("the angle", angle)), Vec3.ZERO));
    }

    /** Returns the counter-clockwise turn, in radians, about a line. */
    default Motor rotation(Line axis, double angle) {
        return motor(new Screw(axis, angle, 0));
    }

    /** Returns the motion that translates and then rotates about the origin. For the other order, use a pose. */
    default Motor translateThenRotate(Vec3 offset, Quaternion rotation) {
        return motor(Pose.of(Vec3.ZERO, rotation)).times(translation(offset));
    }

    /** Returns the element real + ε dual of this backend's algebra, of any length. */
    default DualQuaternion dualQuaternion(Quaternion real, Quaternion dual) {
        return new QuaternionPair(this, real, dual);
    }

    /** Returns a batch of {@code size} motors, each the identity. */
    default MotorBatch newBatch(int size) {
        return new ArrayBatch(this, size);
    }

    /**
     * Returns this backend's kernel for skinning points with these influences. A backend that has none still skins,
     * slowly, through its dual quaternions.
     */
    default Optional<Deformer> deformer(Influences influences) {
        return Optional.empty();
    }
}
