package org.motorik.api;

/**
 * Any element r + εd of a backend's algebra, with ε² = 0; in PGA, of the even subalgebra. Unlike a {@link Motor} it has
 * any length, so it can be added and scaled. Immutable and thread-safe. Made by {@link Backend#dualQuaternion} and
 * {@link Motor#toDualQuaternion}.
 *
 * <p>One whose real part is zero has no inverse and no normalisation; those are refused, and so is an operand
 * of another backend.
 */
public interface DualQuaternion {
    /** Returns the backend that this belongs to. */
    Backend backend();

    /** Returns r. */
    Quaternion real();

    /** Returns d, which for a rigid motion is ½ t r. */
    Quaternion dual();

    /** Returns the product, with this on the left. */
    DualQuaternion times(DualQuaternion right);

    /** Returns the sum. */
    default DualQuaternion plus(DualQuaternion other) {
        QuaternionPair.checkOwn(backend(), other);
        return backend().dualQuaternion(real().plus(other.real()), dual().plus(other.dual()));
    }

    /** Returns the difference. */
    default DualQuaternion minus(DualQuaternion other) {
        return plus(other.scaled(-1));
    }

    /** Returns this multiplied by a number. */
    default DualQuaternion scaled(double factor) {
        return scaled(new DualNumber(factor, 0));
    }

    /** Returns this multiplied by a dual number. */
    default DualQuaternion scaled(DualNumber factor) {
        Quaternion dual = dual().scaled(factor.real()).plus(real().scaled(factor.dual()));
        return backend().dualQuaternion(real().scaled(factor.real()), dual);
    }

    /** Returns this times the inverse of the divisor, which stands on the right. */
    default DualQuaternion dividedBy(DualQuaternion divisor) {
        return times(divisor.inverse());
    }

    /** Returns the element whose product with this one is 1, whatever its length. */
    default DualQuaternion inverse() {
        DualNumber reciprocal = reciprocalNorm();
        return quaternionConjugate().scaled(reciprocal).scaled(reciprocal);
    }

    /** Returns r* + εd*, the reverse of PGA. It swaps the factors of a product, and inverts a rigid motion. */
    default DualQuaternion quaternionConjugate() {
        return backend().dualQuaternion(real().conjugate(), dual().conjugate());
    }

    /** Returns r − εd. */
    default DualQuaternion dualConjugate() {
        return backend().dualQuaternion(real(), dual().negated());
    }

    /** Returns r* − εd*. A rigid motion Q takes the point 1 + εv to Q (1 + εv) times this. */
    default DualQuaternion combinedConjugate() {
        return quaternionConjugate().dualConjugate();
    }

    /** Returns |r| + ε (r·d) / |r|, the root of this times its quaternion conjugate; zero if r is zero. */
    default DualNumber norm() {
        double length = real().norm();
        // A power of two changes no digit, and keeps r·d from overflowing or underflowing.
        double scale = Math.scalb(1.0, -Math.getExponent(length));
        return new DualNumber(length, length == 0 ? 0 : real().scaled(scale).dot(dual()) / (length * scale));
    }

    /** Returns this divided by its dual-number norm, so that |r| = 1 and also r·d = 0. */
    default DualQuaternion normalized() {
        return scaled(reciprocalNorm());
    }

    /** Returns the rigid motion of {@link #normalized}. */
    default Motor toMotor() {
        DualQuaternion unit = normalized();
        Vec3 position = unit.dual().times(unit.real().conjugate()).vector().scaled(2);
        return backend().motor(Pose.of(position, unit.real()));
    }

    private DualNumber reciprocalNorm() {
        DualNumber norm = norm();
        if (norm.real() == 0) {
            throw new IllegalArgumentException(
                    "the real part of this dual quaternion is zero, so it cannot be inverted or normalised");
        }
        return new DualNumber(1, 0).dividedBy(norm);
    }
}
