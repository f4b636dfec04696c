package org.motorik.pga;

import static org.motorik.api.internal.Blocks.LANE;
import static org.motorik.api.internal.Blocks.bounded;
import static org.motorik.api.internal.Fused.dot;
import static org.motorik.api.internal.Fused.fma;
import static org.motorik.pga.BladeLanes.E01;
import static org.motorik.pga.BladeLanes.E0123;
import static org.motorik.pga.BladeLanes.E02;
import static org.motorik.pga.BladeLanes.E03;
import static org.motorik.pga.BladeLanes.E12;
import static org.motorik.pga.BladeLanes.E23;
import static org.motorik.pga.BladeLanes.E31;
import static org.motorik.pga.BladeLanes.S;
import static org.motorik.pga.BladeLanes.T;

import org.motorik.api.Vec3;
import org.motorik.api.internal.Checks;
import org.motorik.api.internal.KernelStrategy;

/**
 * A exp(tB) for one A and B, on a block of t. By {@link Bivector#exp} it is a sum of four fixed even elements:
 *
 * <pre>cos(ta) zeroth + t sinc(ta) first + t² sinc(ta) second + t³ sincSlope(ta) third</pre>
 *
 * of which the last two have only blades with e0.
 */
record OrbitKernel(double angleSquared, Even zeroth, Even first, Even second, Even third)
        implements KernelStrategy.Sampler {
    private static final int F0 = LANE;
    private static final int F1 = 2 * LANE;
    private static final int F2 = 3 * LANE;
    private static final int F3 = 4 * LANE;

    static OrbitKernel of(Even start, Bivector screw) {
        Even velocity = start.times(screw.toEven());
        return new OrbitKernel(
                screw.angleSquared(),
                start,
                velocity,
                start.timesStudy(0, screw.skew()),
                velocity.timesStudy(0, -screw.skew()));
    }

    /**
     * Keeps β of each motor, and takes 1 − β from its rotor translated to origin + t chord. That brings in t cos(ta),
     * which is t sinc(ta) + a² t³ sincSlope(ta).
     */
    OrbitKernel towardsChord(double beta, Vec3 origin, Vec3 chord) {
        Even drift = shift(zeroth, chord);
        return new OrbitKernel(
                angleSquared,
                mix(beta, zeroth, shift(zeroth, origin)),
                mix(beta, first, shift(first, origin).plus(drift)),
                mix(beta, second, shift(first, chord)),
                mix(beta, third, drift.scaled(angleSquared)));
    }

    /** What a translator adds to the rotor of m. */
    private static Even shift(Even m, Vec3 offset) {
        return m.euclidean().translatedBy(offset).ideal();
    }

    private static Even mix(double beta, Even m, Even ideal) {
        return m.euclidean().plus(m.ideal().scaled(beta)).plus(ideal.scaled(1 - beta));
    }

    @Override
    public void sample(double[] w, double[] out, int count, boolean extrapolates) {
        series(angleSquared, w, count);
        for (int i = 0; extrapolates && i < count; i++) {
            if (Checks.isOutside(w[T + i])) {
                double angle = w[T + i] * Math.sqrt(angleSquared);
                double sinc = Bivector.sinc(angle);
                double cos = Math.cos(angle);
                factors(w, i, cos, sinc, Bivector.sincSlope(angle * angle, cos, sinc));
            }
        }
        rotors(w, out, count);
        idealsXy(w, out, count);
        idealsRest(w, out, count);
    }

    private static void series(double angleSquared, double[] w, int count) {
        for (int i = 0; i < bounded(count); i++) {
            double u = w[T + i] * w[T + i] * angleSquared;
            double sinc = Series.sinc(u);
            double slope = Series.sincSlope(u);
            factors(w, i, fma(u, slope, sinc), sinc, slope);
        }
    }

    private static void factors(double[] w, int i, double cos, double sinc, double slope) {
        double t = w[T + i];
        w[F0 + i] = cos;
        w[F1 + i] = t * sinc;
        w[F2 + i] = t * t * sinc;
        w[F3 + i] = t * t * (t * slope);
    }

    private void rotors(double[] w, double[] out, int count) {
        Even a = zeroth;
        Even b = first;
        for (int i = 0; i < bounded(count); i++) {
            out[S + i] = dot(a.s(), w[F0 + i], b.s(), w[F1 + i]);
            out[E23 + i] = dot(a.e23(), w[F0 + i], b.e23(), w[F1 + i]);
            out[E31 + i] = dot(a.e31(), w[F0 + i], b.e31(), w[F1 + i]);
            out[E12 + i] = dot(a.e12(), w[F0 + i], b.e12(), w[F1 + i]);
        }
    }

    private void idealsXy(double[] w, double[] out, int count) {
        for (int i = 0; i < bounded(count); i++) {
            out[E01 + i] = sum(w, i, zeroth.e01(), first.e01(), second.e01(), third.e01());
            out[E02 + i] = sum(w, i, zeroth.e02(), first.e02(), second.e02(), third.e02());
        }
    }

    private void idealsRest(double[] w, double[] out, int count) {
        for (int i = 0; i < bounded(count); i++) {
            out[E03 + i] = sum(w, i, zeroth.e03(), first.e03(), second.e03(), third.e03());
            out[E0123 + i] = sum(w, i, zeroth.e0123(), first.e0123(), second.e0123(), third.e0123());
        }
    }

    private static double sum(double[] w, int i, double a, double b, double c, double d) {
        return dot(a, w[F0 + i], b, w[F1 + i], c, w[F2 + i], d, w[F3 + i]);
    }
}
