package org.motorik.hamilton;

import org.motorik.api.Motor;
import org.motorik.api.Segment;
import org.motorik.api.internal.KernelStrategy;

/** Dual quaternion linear blending: (1 − t) start + t end, divided by its dual-number norm. */
final class Dlb extends KernelStrategy {
    Dlb() {
        super(Kind.DLB, Lanes.CODEC);
    }

    @Override
    public Segment between(Motor start, Motor end) {
        DualQuat from = HamiltonMotor.cast(start).unit();
        DualQuat step =
                HamiltonMotor.cast(start).towards(HamiltonMotor.cast(end)).plus(from.scaled(-1));
        return new KernelSegment(start, end) {
            @Override
            protected Motor evaluate(double t) {
                return new HamiltonMotor(from.plus(step.scaled(t)).normalized());
            }
        };
    }

    @Override
    protected void kernel(double[] a, double[] b, double[] work, double[] out, int from, int to, boolean extrapolates) {
        DlbKernel.blend(a, b, work, out, from, to);
    }
}
