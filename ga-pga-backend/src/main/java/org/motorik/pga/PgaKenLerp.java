package org.motorik.pga;

import org.motorik.api.Motor;
import org.motorik.api.Segment;
import org.motorik.api.Strategy;
import org.motorik.api.Twist;
import org.motorik.api.Vec3;
import org.motorik.api.internal.Checks;
import org.motorik.api.internal.KernelStrategy;

/**
 * Kenwright's hybrid: the screw's rotor, followed by the translator to a point between the chord (β = 0, which is
 * {@code sep}) and where the screw takes the origin (β = 1).
 */
final class PgaKenLerp extends KernelStrategy {
    private final double beta;

    private PgaKenLerp(Kind kind, double beta) {
        super(kind, BladeLanes.CODEC);
        this.beta = beta;
    }

    static PgaKenLerp of(double beta) {
        return new PgaKenLerp(Kind.KENLERP, Checks.finite("beta", beta));
    }

    static PgaKenLerp sep() {
        return new PgaKenLerp(Kind.SEP, 0);
    }

    @Override
    public Strategy withParameter(double value) {
        return parameterName().isEmpty() ? super.withParameter(value) : of(value);
    }

    @Override
    public Segment between(Motor start, Motor end) {
        PgaMotor from = PgaMotor.cast(start);
        Bivector screw = PgaMotor.shortLog(from.stepTo(PgaMotor.cast(end)));
        Vec3 first = start.transformPoint(Vec3.ZERO);
        Vec3 chord = end.transformPoint(Vec3.ZERO).minus(first);
        return new KernelSegment(start, end) {
            @Override
            protected Motor evaluate(double t) {
                Even screwed = from.even().times(screw.scaled(t).exp());
                Vec3 onChord = first.plus(chord.scaled(t));
                Vec3 bulge = screwed.sandwich(Vec3.ZERO, 1).minus(onChord);
                return new PgaMotor(screwed.euclidean().translatedBy(onChord.plus(bulge.scaled(beta))));
            }

            @Override
            protected Sampler sampler() {
                return OrbitKernel.of(from.even(), screw).towardsChord(beta, first, chord);
            }

            @Override
            protected Twist differentiate(double t) {
                Twist screwed = screw.toTwist();
                Vec3 straight = evaluate(t).inverse().transformDirection(chord);
                return new Twist(
                        screwed.angular(),
                        straight.plus(screwed.linear().minus(straight).scaled(beta)));
            }
        };
    }

    @Override
    protected void kernel(double[] a, double[] b, double[] work, double[] out, int from, int to, boolean extrapolates) {
        if (beta == 0) {
            PowerKernel.rotor(a, b, work, out, from, to, extrapolates);
        } else {
            PowerKernel.screw(a, b, work, out, from, to, extrapolates);
        }
        TranslatorKernel.towardsChord(beta, a, b, work, out, from, to);
    }
}
