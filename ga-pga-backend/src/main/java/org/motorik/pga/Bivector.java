package org.motorik.pga;

import org.motorik.api.Twist;
import org.motorik.api.Vec3;

/**
 * A bivector B, the logarithm of a motor. Its square is a Study number, −B² = a² − 2m e0123, where a is half the angle
 * of rotation. So exp B = cos √(−B²) + sinc √(−B²) B, and a function of a Study number is its value plus a derivative.
 */
record Bivector(double e23, double e31, double e12, double e01, double e02, double e03) {
    /**
     * Below this a², the limit at 0 stands in for a quotient of the form 0/0. That quotient is multiplied by a², so the
     * limit is off by a⁴ at most, and above the switch its cancellation costs no more than one rounding.
     */
    private static final double SMALL = 1e-10;

    /** −½ (ω on e23, e31, e12 + v on e01, e02, e03). */
    static Bivector of(Twist twist) {
        Vec3 w = twist.angular();
        Vec3 v = twist.linear();
        return new Bivector(w.x(), w.y(), w.z(), v.x(), v.y(), v.z()).scaled(-0.5);
    }

    /** The logarithm of a motor with the sign that it has: its bivector part over the Study number sinc √(−B²). */
    static Bivector log(Even m) {
        double sinSquared = m.e23() * m.e23() + m.e31() * m.e31() + m.e12() * m.e12();
        double stretch = stretch(m.s(), sinSquared);
        return m.timesStudy(stretch, -stretchSlope(m.s(), sinSquared, stretch) * m.e0123())
                .bivector();
    }

    /** a / sin a. */
    static double stretch(double cos, double sinSquared) {
        double sin = Math.sqrt(sinSquared);
        return sinSquared < SMALL ? 1 + sinSquared / 6 : Math.atan2(sin, cos) / sin;
    }

    /** Minus the derivative of a / sin a by cos a. */
    static double stretchSlope(double cos, double sinSquared, double stretch) {
        return sinSquared < SMALL ? 1.0 / 3 : (1 - cos * stretch) / sinSquared;
    }

    /** (cos a − sinc a) / a², twice the derivative of sinc a by a². */
    static double sincSlope(double angleSquared, double cos, double sinc) {
        return angleSquared < SMALL ? -1.0 / 3 : (cos - sinc) / angleSquared;
    }

    static double sinc(double angle) {
        return angle == 0 ? 1 : Math.sin(angle) / angle;
    }

    Even exp() {
        double angleSquared = angleSquared();
        double angle = Math.sqrt(angleSquared);
        double cos = Math.cos(angle);
        double sinc = sinc(angle);
        double m = skew();
        double k = m * sincSlope(angleSquared, cos, sinc);
        return new Even(
                cos,
                sinc * e23,
                sinc * e31,
                sinc * e12,
                sinc * e01 + k * e23,
                sinc * e02 + k * e31,
                sinc * e03 + k * e12,
                sinc * m);
    }

    /** a², the scalar part of −B². */
    double angleSquared() {
        return e23 * e23 + e31 * e31 + e12 * e12;
    }

    /** m, half the e0123 part of B², which is zero for a line. */
    double skew() {
        return e23 * e01 + e31 * e02 + e12 * e03;
    }

    Bivector scaled(double k) {
        return new Bivector(k * e23, k * e31, k * e12, k * e01, k * e02, k * e03);
    }

    Even toEven() {
        return new Even(0, e23, e31, e12, e01, e02, e03, 0);
    }

    Twist toTwist() {
        return new Twist(new Vec3(-2 * e23, -2 * e31, -2 * e12), new Vec3(-2 * e01, -2 * e02, -2 * e03));
    }
}
