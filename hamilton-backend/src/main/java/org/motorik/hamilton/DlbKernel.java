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

/** {@link Dlb} on a block. */
final class DlbKernel {
    private static final int END_WEIGHT = LANE;
    private static final int INVERSE_NORM = 2 * LANE;

    private DlbKernel() {}

    static void blend(double[] a, double[] b, double[] work, double[] out, int from, int to) {
        weigh(a, b, work, from, to);
        blendReal(a, b, work, out, from, to);
        normalizeReal(work, out, from, to);
        blendDual(a, b, work, out, from, to);
        orthogonalizeDual(out, from, to);
    }

    private static void weigh(double[] a, double[] b, double[] work, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            work[END_WEIGHT + i] = work[T + i] * Lanes.shortWay(Lanes.realDot(a, b, i));
        }
    }

    private static void blendReal(double[] a, double[] b, double[] work, double[] out, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double fa = 1 - work[T + i];
            double fb = work[END_WEIGHT + i];
            out[RW + i] = dot(fa, a[RW + i], fb, b[RW + i]);
            out[RX + i] = dot(fa, a[RX + i], fb, b[RX + i]);
            out[RY + i] = dot(fa, a[RY + i], fb, b[RY + i]);
            out[RZ + i] = dot(fa, a[RZ + i], fb, b[RZ + i]);
        }
    }

    private static void normalizeReal(double[] work, double[] out, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double inverse = 1 / Math.sqrt(Lanes.realDot(out, out, i));
            work[INVERSE_NORM + i] = inverse;
            out[RW + i] *= inverse;
            out[RX + i] *= inverse;
            out[RY + i] *= inverse;
            out[RZ + i] *= inverse;
        }
    }

    private static void blendDual(double[] a, double[] b, double[] work, double[] out, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double fa = (1 - work[T + i]) * work[INVERSE_NORM + i];
            double fb = work[END_WEIGHT + i] * work[INVERSE_NORM + i];
            out[DW + i] = dot(fa, a[DW + i], fb, b[DW + i]);
            out[DX + i] = dot(fa, a[DX + i], fb, b[DX + i]);
            out[DY + i] = dot(fa, a[DY + i], fb, b[DY + i]);
            out[DZ + i] = dot(fa, a[DZ + i], fb, b[DZ + i]);
        }
    }

    private static void orthogonalizeDual(double[] out, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double correction = -Lanes.realDotDual(out, out, i);
            double w = fma(correction, out[RW + i], out[DW + i]);
            double x = fma(correction, out[RX + i], out[DX + i]);
            double y = fma(correction, out[RY + i], out[DY + i]);
            double z = fma(correction, out[RZ + i], out[DZ + i]);
            out[DW + i] = w;
            out[DX + i] = x;
            out[DY + i] = y;
            out[DZ + i] = z;
        }
    }
}
