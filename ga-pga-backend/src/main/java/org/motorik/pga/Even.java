package org.motorik.pga;

import org.motorik.api.Quaternion;
import org.motorik.api.Vec3;

/**
 * An element of the even subalgebra, by its eight coefficients. The products are those of {@link Multivector} with the
 * zeros left out, and are tested against it.
 */
record Even(double s, double e23, double e31, double e12, double e01, double e02, double e03, double e0123) {
    /** The rotor of a quaternion: i, j, k are −e23, −e31, −e12. */
    static Even rotor(Quaternion q) {
        return new Even(q.w(), -q.x(), -q.y(), -q.z(), 0, 0, 0, 0);
    }

    /** The even grades of a multivector. */
    static Even of(Multivector m) {
        return new Even(
                m.coefficient("1"),
                m.coefficient("e23"),
                m.coefficient("e31"),
                m.coefficient("e12"),
                m.coefficient("e01"),
                m.coefficient("e02"),
                m.coefficient("e03"),
                m.coefficient("e0123"));
    }

    Bivector bivector() {
        return new Bivector(e23, e31, e12, e01, e02, e03);
    }

    Quaternion euclideanQuaternion() {
        return Quaternion.ofWxyz(s, -e23, -e31, -e12);
    }

    /** The geometric product, with this on the left. */
    Even times(Even m) {
        return new Even(
                (s * m.s - e23 * m.e23) - (e31 * m.e31 + e12 * m.e12),
                (s * m.e23 + e23 * m.s) + (e12 * m.e31 - e31 * m.e12),
                (s * m.e31 + e31 * m.s) + (e23 * m.e12 - e12 * m.e23),
                (s * m.e12 + e12 * m.s) + (e31 * m.e23 - e23 * m.e31),
                ((s * m.e01 - e23 * m.e0123) + (e12 * m.e02 - e31 * m.e03))
                        + ((e01 * m.s - e0123 * m.e23) + (e03 * m.e31 - e02 * m.e12)),
                ((s * m.e02 - e31 * m.e0123) + (e23 * m.e03 - e12 * m.e01))
                        + ((e02 * m.s - e0123 * m.e31) + (e01 * m.e12 - e03 * m.e23)),
                ((s * m.e03 - e12 * m.e0123) + (e31 * m.e01 - e23 * m.e02))
                        + ((e03 * m.s - e0123 * m.e12) + (e02 * m.e23 - e01 * m.e31)),
                ((s * m.e0123 + e23 * m.e01) + (e31 * m.e02 + e12 * m.e03))
                        + ((e0123 * m.s + e01 * m.e23) + (e02 * m.e31 + e03 * m.e12)));
    }

    /** T M, for the translator T = 1 − ½ (x e01 + y e02 + z e03). */
    Even translatedBy(Vec3 offset) {
        double x = -0.5 * offset.x();
        double y = -0.5 * offset.y();
        double z = -0.5 * offset.z();
        return new Even(
                s,
                e23,
                e31,
                e12,
                e01 + (x * s + (z * e31 - y * e12)),
                e02 + (y * s + (x * e12 - z * e23)),
                e03 + (z * s + (y * e23 - x * e31)),
                e0123 + (x * e23 + (y * e31 + z * e12)));
    }

    /** The part without e0, which of a motor is its rotor. */
    Even euclidean() {
        return new Even(s, e23, e31, e12, 0, 0, 0, 0);
    }

    /** The part with e0. */
    Even ideal() {
        return new Even(0, 0, 0, 0, e01, e02, e03, e0123);
    }

    Even plus(Even m) {
        return new Even(
                s + m.s, e23 + m.e23, e31 + m.e31, e12 + m.e12, e01 + m.e01, e02 + m.e02, e03 + m.e03, e0123 + m.e0123);
    }

    Even scaled(double k) {
        return new Even(k * s, k * e23, k * e31, k * e12, k * e01, k * e02, k * e03, k * e0123);
    }

    /** The product with the Study number a + b e0123, which commutes with every even element. */
    Even timesStudy(double a, double b) {
        return new Even(
                a * s,
                a * e23,
                a * e31,
                a * e12,
                a * e01 - b * e23,
                a * e02 - b * e31,
                a * e03 - b * e12,
                a * e0123 + b * s);
    }

    Even reverse() {
        return new Even(s, -e23, -e31, -e12, -e01, -e02, -e03, e0123);
    }

    /** The scalar part of M~ m. */
    double scalarProduct(Even m) {
        return (s * m.s + e23 * m.e23) + (e31 * m.e31 + e12 * m.e12);
    }

    /** The e0123 part of (this rotor)~ m. */
    double skewProduct(Even m) {
        return (s * m.e0123 - e23 * m.e01) - (e31 * m.e02 + e12 * m.e03);
    }

    /** The scalar part of M M~. */
    double weightSquared() {
        return scalarProduct(this);
    }

    /** Half the e0123 part of M M~, which is zero for a motor. */
    double skew() {
        return skewProduct(this);
    }

    /** M / √(M M~), by the inverse square root of a Study number. */
    Even normalized() {
        double inverse = 1 / Math.sqrt(weightSquared());
        return timesStudy(inverse, -skew() * inverse * inverse * inverse);
    }

    /**
     * The sandwich M P M~ / (M M~) of P = weight e123 + x e032 + y e013 + z e021, as its x, y, z. The weight is 1 for a
     * point and 0 for a direction.
     */
    Vec3 sandwich(Vec3 p, double weight) {
        double x = (e31 * p.z() - e12 * p.y()) + weight * e01;
        double y = (e12 * p.x() - e23 * p.z()) + weight * e02;
        double z = (e23 * p.y() - e31 * p.x()) + weight * e03;
        double lift = weight * e0123;
        double twice = 2 / weightSquared();
        return new Vec3(
                p.x() + twice * ((e31 * z - e12 * y) - (s * x + lift * e23)),
                p.y() + twice * ((e12 * x - e23 * z) - (s * y + lift * e31)),
                p.z() + twice * ((e23 * y - e31 * x) - (s * z + lift * e12)));
    }

    Multivector toMultivector() {
        return Multivector.scalar(s)
                .plus(Multivector.blade("e23").scaled(e23))
                .plus(Multivector.blade("e31").scaled(e31))
                .plus(Multivector.blade("e12").scaled(e12))
                .plus(Multivector.blade("e01").scaled(e01))
                .plus(Multivector.blade("e02").scaled(e02))
                .plus(Multivector.blade("e03").scaled(e03))
                .plus(Multivector.blade("e0123").scaled(e0123));
    }

    @Override
    public String toString() {
        return toMultivector().toString();
    }
}
