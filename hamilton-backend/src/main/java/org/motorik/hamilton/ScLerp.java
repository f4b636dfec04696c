package org.motorik.hamilton;

import org.motorik.api.Motor;
import org.motorik.api.Segment;
import org.motorik.api.Twist;
import org.motorik.api.internal.Checks;
import org.motorik.api.internal.KernelStrategy;

/** Screw interpolation, {@code start (start* end)^t}: constant twist about one fixed axis. */
final class ScLerp extends KernelStrategy {
    ScLerp() {
        super(Kind.SCLERP, Lanes.CODEC);
    }

    @Override
    public Segment between(Motor start, Motor end) {
        HamiltonMotor from = HamiltonMotor.cast(start);
        ScrewLog screw = from.screwTo(HamiltonMotor.cast(end));
        return new KernelSegment(start, end) {
            @Override
            protected Motor evaluate(double t) {
                return new HamiltonMotor(from.unit().times(screw.exp(t)));
            }

            @Override
            protected Sampler sampler() {
                return SegmentKernel.screw(from, screw);
            }

            @Override
            protected Twist differentiate(double t) {
                return screw.pure().toTwist();
            }
        };
    }

    @Override
    public Motor interpolate(Motor start, Motor end, double t) {
        return Checks.isOutside(t)
                ? between(start, end).at(t)
                : new HamiltonMotor(SingleSlerp.screw(
                        HamiltonMotor.cast(start).unit(),
                        HamiltonMotor.cast(end).unit(),
                        t));
    }

    @Override
    protected void kernel(double[] a, double[] b, double[] work, double[] out, int from, int to, boolean extrapolates) {
        SlerpKernel.screw(a, b, work, out, from, to, extrapolates);
    }
}
