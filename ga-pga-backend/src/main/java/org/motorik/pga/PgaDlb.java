package org.motorik.pga;

import org.motorik.api.Motor;
import org.motorik.api.Segment;
import org.motorik.api.Twist;
import org.motorik.api.internal.KernelStrategy;

/** Linear blending: M = (1 − t) start + t end, divided by the Study number √(M M~). */
final class PgaDlb extends KernelStrategy {
    PgaDlb() {
        super(Kind.DLB, BladeLanes.CODEC);
    }

    @Override
    public Segment between(Motor start, Motor end) {
        PgaMotor from = PgaMotor.cast(start);
        PgaMotor to = PgaMotor.cast(end);
        double sign = PgaMotor.shortWay(from.stepTo(to).s());
        return new KernelSegment(start, end) {
            @Override
            protected Motor evaluate(double t) {
                return new PgaMotor(sum(t).normalized());
            }

            private Even sum(double t) {
                return from.even().scaled(1 - t).plus(to.even().scaled(sign * t));
            }

            @Override
            protected Twist differentiate(double t) { // The bivector part of M~ M′ over the Study number M M~.
                Even m = sum(t);
                double inverse = 1 / m.weightSquared();
                Even rate = m.reverse()
                        .times(to.even().scaled(sign).plus(from.even().scaled(-1)));
                return rate.timesStudy(inverse, -2 * m.skew() * inverse * inverse)
                        .bivector()
                        .toTwist();
            }
        };
    }

    @Override
    protected void kernel(double[] a, double[] b, double[] work, double[] out, int from, int to, boolean extrapolates) {
        BlendKernel.blend(a, b, work, out, from, to, extrapolates);
    }
}
