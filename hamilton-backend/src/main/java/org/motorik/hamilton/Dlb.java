package org.motorik.hamilton;

import org.motorik.api.Motor;
import org.motorik.api.Segment;
import org.motorik.api.Twist;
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

            @Override
            protected Twist differentiate(
                    double t) { // The vector part of Q⁻¹ Q′: the norm of Q adds only to the scalar part.
                DualQuat q = from.plus(step.scaled(t));
                double squared = q.real().dot(q.real());
                DualQuat rate = q.quaternionConjugate().times(step).scaled(1 / squared);
                Quat drift = rate.real().scaled(-2 * q.real().dot(q.dual()) / squared);
                return new DualQuat(rate.real(), rate.dual().plus(drift)).toTwist();
            }
        };
    }

    @Override
    protected void kernel(double[] a, double[] b, double[] work, double[] out, int from, int to, boolean extrapolates) {
        DlbKernel.blend(a, b, work, out, from, to);
    }
}
