package org.motorik.pga;

import org.motorik.api.Motor;
import org.motorik.api.Segment;
import org.motorik.api.Twist;
import org.motorik.api.internal.Checks;
import org.motorik.api.internal.KernelStrategy;

/** Screw interpolation, {@code start exp(t log(start~ end))}: constant twist about one fixed line. */
final class PgaScLerp extends KernelStrategy {
    PgaScLerp() {
        super(Kind.SCLERP, BladeLanes.CODEC);
    }

    @Override
    public Segment between(Motor start, Motor end) {
        PgaMotor from = PgaMotor.cast(start);
        Bivector screw = PgaMotor.shortLog(from.stepTo(PgaMotor.cast(end)));
        return new KernelSegment(start, end) {
            @Override
            protected Motor evaluate(double t) {
                return new PgaMotor(from.even().times(screw.scaled(t).exp()));
            }

            @Override
            protected Sampler sampler() {
                return OrbitKernel.of(from.even(), screw);
            }

            @Override
            protected Twist differentiate(double t) {
                return screw.toTwist();
            }
        };
    }

    @Override
    public Motor interpolate(Motor start, Motor end, double t) {
        return Checks.isOutside(t)
                ? between(start, end).at(t)
                : new PgaMotor(PowerKernel.single(
                        PgaMotor.cast(start).even(), PgaMotor.cast(end).even(), t));
    }

    @Override
    protected void kernel(double[] a, double[] b, double[] work, double[] out, int from, int to, boolean extrapolates) {
        PowerKernel.screw(a, b, work, out, from, to, extrapolates);
    }
}
