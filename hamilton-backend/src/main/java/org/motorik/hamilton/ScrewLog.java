package org.motorik.hamilton;

/**
 * A pure dual quaternion (φ + εφ′)(l + εm), the logarithm of a unit one, kept in parts that stay finite as φ goes to 0.
 * Its exponential is cos(φ + εφ′) + (l + εm) sin(φ + εφ′).
 *
 * @param angle φ, half the angle of rotation
 * @param axis l, a pure unit quaternion; zero if there is no rotation
 * @param slide φ′, half the translation along the axis
 * @param across φm, at right angles to the axis; half the whole translation if there is no rotation
 */
record ScrewLog(double angle, Quat axis, double slide, Quat across) {
    /** Below this, squares underflow, and the rotation is far beyond any effect on a double. */
    private static final double NO_ROTATION = 1e-150;

    /** Splits the pure dual quaternion real + ε dual. */
    static ScrewLog ofPure(Quat real, Quat dual) {
        double angle = Math.sqrt(real.dot(real));
        Quat axis = real.scaled(angle > NO_ROTATION ? 1 / angle : 0);
        double slide = axis.dot(dual);
        return new ScrewLog(angle, axis, slide, dual.plus(axis.scaled(-slide)));
    }

    /**
     * The logarithm of a unit dual quaternion, with the sign that it has. Its dual part is
     * −φ′ sin φ + l φ′ cos φ + m sin φ, so φ′ and m come out by projection, with no division by a small sine.
     */
    static ScrewLog ofUnit(DualQuat unit) {
        ScrewLog vector = ofPure(unit.real().imaginary(), unit.dual().imaginary());
        double sin = vector.angle;
        double cos = unit.real().w();
        double angle = Math.atan2(sin, cos);
        double slide = cos * vector.slide - sin * unit.dual().w();
        return new ScrewLog(angle, vector.axis, slide, vector.across.scaled(sin > NO_ROTATION ? angle / sin : 1));
    }

    /** The exponential of t times this. */
    DualQuat exp(double t) {
        double cos = Math.cos(t * angle);
        double sin = Math.sin(t * angle);
        Quat real = axis.scaled(sin).withScalar(cos);
        Quat along = axis.scaled(cos).withScalar(-sin).scaled(t * slide);
        return new DualQuat(real, along.plus(across.scaled(sineOverAngle(t, sin))));
    }

    /** sin(tφ) / φ, given sin(tφ). */
    double sineOverAngle(double t, double sin) {
        return angle > NO_ROTATION ? sin / angle : t;
    }

    /** The pure dual quaternion that these are the parts of. */
    DualQuat pure() {
        return new DualQuat(axis.scaled(angle), across.plus(axis.scaled(slide)));
    }
}
