package org.motorik.hamilton;

import static org.motorik.api.internal.Blocks.LANE;
import static org.motorik.api.internal.Blocks.bounded;
import static org.motorik.api.internal.Fused.dot;
import static org.motorik.api.internal.Fused.fma;
import static org.motorik.hamilton.Lanes.DW;
import static org.motorik.hamilton.Lanes.DX;
import static org.motorik.hamilton.Lanes.DY;
import static org.motorik.hamilton.Lanes.DZ;
import static org.motorik.hamilton.Lanes.RW;
import static org.motorik.hamilton.Lanes.RX;
import static org.motorik.hamilton.Lanes.RY;
import static org.motorik.hamilton.Lanes.RZ;
import static org.motorik.hamilton.Lanes.T;

import org.motorik.api.internal.Checks;
import org.motorik.api.internal.KernelStrategy;

/**
 * One pair's path on a block of t. From the midpoint, with s = t − ½, c = cos sφ and σ = sin(sφ) / φ, it is
 *
 * <pre>(ofCos + ε s driftOfCos) c + (ofSin + ε s driftOfSin) σ</pre>
 *
 * for the screw, for the chord, and so for every blend of the two.
 */
record SegmentKernel(double angle, DualQuat ofCos, DualQuat ofSin, Quat driftOfCos, Quat driftOfSin)
        implements KernelStrategy.Sampler {
    private static final int S = LANE;
    private static final int COS = 2 * LANE;
    private static final int SIN = 3 * LANE;

    /** The terms of start · {@link ScrewLog#exp}. */
    static SegmentKernel screw(HamiltonMotor start, ScrewLog screw) {
        DualQuat middle = start.unit().times(screw.exp(0.5));
        return new SegmentKernel(
                screw.angle(),
                middle,
                middle.times(new DualQuat(screw.axis().scaled(screw.angle()), screw.across())),
                middle.real().times(screw.axis()).scaled(screw.slide()),
                middle.real().scaled(-screw.slide() * screw.angle()));
    }

    /** Keeps β of the dual parts, and takes 1 − β from the position origin + t chord. */
    SegmentKernel towardsChord(double beta, Quat origin, Quat chord) {
        Quat rate = chord.scaled(0.5 * (1 - beta));
        Quat centre = origin.plus(chord.scaled(0.5)).scaled(0.5 * (1 - beta));
        Quat r = ofCos.real();
        Quat u = ofSin.real();
        return new SegmentKernel(
                angle,
                new DualQuat(r, ofCos.dual().scaled(beta).plus(centre.times(r))),
                new DualQuat(u, ofSin.dual().scaled(beta).plus(centre.times(u))),
                driftOfCos.scaled(beta).plus(rate.times(r)),
                driftOfSin.scaled(beta).plus(rate.times(u)));
    }

    @Override
    public void sample(double[] work, double[] out, int count, boolean extrapolates) {
        sineAndCosine(angle * angle, work, count);
        for (int i = 0; extrapolates && i < count; i++) {
            if (Checks.isOutside(work[T + i])) {
                double turned = work[S + i] * angle;
                work[COS + i] = Math.cos(turned);
                work[SIN + i] = turned == 0 ? work[S + i] : Math.sin(turned) / angle;
            }
        }
        real(work, out, count);
        dualWx(work, out, count);
        dualYz(work, out, count);
    }

    private static void sineAndCosine(double angleSquared, double[] work, int count) {
        for (int i = 0; i < bounded(count); i++) {
            double s = work[T + i] - 0.5;
            double u = s * s * angleSquared;
            work[S + i] = s;
            work[COS + i] = Polynomials.cos(u);
            work[SIN + i] = s * Polynomials.sinc(u);
        }
    }

    private void real(double[] work, double[] out, int count) {
        Quat c = ofCos.real();
        Quat s = ofSin.real();
        for (int i = 0; i < bounded(count); i++) {
            out[RW + i] = dot(c.w(), work[COS + i], s.w(), work[SIN + i]);
            out[RX + i] = dot(c.x(), work[COS + i], s.x(), work[SIN + i]);
            out[RY + i] = dot(c.y(), work[COS + i], s.y(), work[SIN + i]);
            out[RZ + i] = dot(c.z(), work[COS + i], s.z(), work[SIN + i]);
        }
    }

    private void dualWx(double[] work, double[] out, int count) {
        Quat c = ofCos.dual();
        Quat s = ofSin.dual();
        for (int i = 0; i < bounded(count); i++) {
            out[DW + i] = dual(work, i, c.w(), driftOfCos.w(), s.w(), driftOfSin.w());
            out[DX + i] = dual(work, i, c.x(), driftOfCos.x(), s.x(), driftOfSin.x());
        }
    }

    private void dualYz(double[] work, double[] out, int count) {
        Quat c = ofCos.dual();
        Quat s = ofSin.dual();
        for (int i = 0; i < bounded(count); i++) {
            out[DY + i] = dual(work, i, c.y(), driftOfCos.y(), s.y(), driftOfSin.y());
            out[DZ + i] = dual(work, i, c.z(), driftOfCos.z(), s.z(), driftOfSin.z());
        }
    }

    private static double dual(double[] work, int i, double ofCos, double cosDrift, double ofSin, double sinDrift) {
        return dot(fma(cosDrift, work[S + i], ofCos), work[COS + i], fma(sinDrift, work[S + i], ofSin), work[SIN + i]);
    }
}
