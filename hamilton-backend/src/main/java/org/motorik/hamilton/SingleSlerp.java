package org.motorik.hamilton;

import static org.motorik.api.internal.Fused.dot;
import static org.motorik.api.internal.Fused.fma;

/** The formula of {@link SlerpKernel} for one pair and a t in [0, 1]. */
final class SingleSlerp {
    private SingleSlerp() {}

    static DualQuat screw(DualQuat a, DualQuat b, double t) {
        double dot = a.real().dot(b.real());
        double sign = Lanes.shortWay(dot);
        double cosSquared = fma(0.5 * sign, dot, 0.5);
        double cos = Math.sqrt(cosSquared);
        double z = 1 - cos;
        double s = 2 * t - 1;
        double ratio = s * Polynomials.angleOverSine(z);
        double u = ratio * ratio * fma(z, cos, z);
        double sineRatio = ratio * Polynomials.sinc(u);
        double cosSh = Polynomials.cos(u);
        double sinSquared = Math.abs(1 - cosSquared) + SlerpKernel.SINE_FLOOR;
        double scale = 0.125 * (a.real().dot(b.dual()) + a.dual().dot(b.real())) / (cos * cosSquared * sinSquared);
        double ofSum = (s * sineRatio * cos - cosSh) * sinSquared;
        double ofDifference = (sineRatio * cos - s * cosSh) * cosSquared;
        double mean = cosSh * (0.5 / cos);
        return sum(
                a,
                mean - 0.5 * sineRatio,
                (ofSum - ofDifference) * scale * sign,
                b,
                (mean + 0.5 * sineRatio) * sign,
                (ofSum + ofDifference) * scale);
    }

    /** (fa + ε ga) A + (fb + ε gb) B. */
    private static DualQuat sum(DualQuat a, double fa, double ga, DualQuat b, double fb, double gb) {
        return new DualQuat(
                sum(fa, a.real(), fb, b.real()), sum(fa, a.dual(), fb, b.dual()).plus(sum(ga, a.real(), gb, b.real())));
    }

    private static Quat sum(double f, Quat p, double g, Quat q) {
        return new Quat(
                dot(f, p.w(), g, q.w()), dot(f, p.x(), g, q.x()), dot(f, p.y(), g, q.y()), dot(f, p.z(), g, q.z()));
    }
}
