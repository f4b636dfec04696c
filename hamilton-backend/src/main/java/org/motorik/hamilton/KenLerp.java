package org.motorik.hamilton;

import org.motorik.api.Motor;
import org.motorik.api.Segment;
import org.motorik.api.Strategy;
import org.motorik.api.Twist;
import org.motorik.api.internal.Checks;
import org.motorik.api.internal.KernelStrategy;

/**
 * Kenwright's hybrid: the position is (1 − β) of the chord's and β of the screw's. Both have the slerp as their real
 * part, and d = ½ t r is linear in t, so the blend is made on the dual parts. At β = 0 it is {@code sep}.
 */
final class KenLerp extends KernelStrategy {
    private final double beta;

    private KenLerp(Kind kind, double beta) {
        super(kind, Lanes.CODEC);
        this.beta = beta;
    }

    static KenLerp of(double beta) {
        return new KenLerp(Kind.KENLERP, Checks.finite("beta", beta));
    }

    static KenLerp sep() {
        return new KenLerp(Kind.SEP, 0);
    }

    @Override
    public Strategy withParameter(double value) {
        return parameterName().isPresent() ? of(value) : super.withParameter(value);
    }

    @Override
    public Segment between(Motor start, Motor end) {
        HamiltonMotor from = HamiltonMotor.cast(start);
        HamiltonMotor to = HamiltonMotor.cast(end);
        ScrewLog screw = from.screwTo(to);
        Quat origin = from.translation();
        Quat chord = to.translation().plus(origin.scaled(-1));
        return new KernelSegment(start, end) {
            @Override
            protected Motor evaluate(double t) {
                DualQuat coupled = from.unit().times(screw.exp(t));
                Quat straight = origin.plus(chord.scaled(t)).times(coupled.real());
                Quat dual =
                        straight.scaled(0.5 * (1 - beta)).plus(coupled.dual().scaled(beta));
                return new HamiltonMotor(new DualQuat(coupled.real(), dual));
            }

            @Override
            protected Sampler sampler() {
                return SegmentKernel.screw(from, screw).towardsChord(beta, origin, chord);
            }

            @Override
            protected Twist differentiate(double t) {
                Quat r = from.unit().real().times(screw.exp(t).real());
                Quat straight = r.conjugate().times(chord).times(r).scaled(0.5 * (1 - beta));
                DualQuat coupled = screw.pure();
                return new DualQuat(coupled.real(), straight.plus(coupled.dual().scaled(beta))).toTwist();
            }
        };
    }

    @Override
    protected void kernel(double[] a, double[] b, double[] work, double[] out, int from, int to, boolean extrapolates) {
        if (beta == 0) {
            SlerpKernel.rotation(a, b, work, out, from, to, extrapolates);
            ChordKernel.place(a, b, work, out, from, to);
        } else {
            SlerpKernel.screw(a, b, work, out, from, to, extrapolates);
            ChordKernel.blend(beta, a, b, work, out, from, to);
        }
    }
}
