package org.motorik.hamilton;

import static org.motorik.api.internal.Blocks.LANE;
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
        for (int i = from; i < to; i++) {
            work[END_WEIGHT + i] = work[T + i] * Lanes.shortWay(Lanes.realDot(a, b, i));
        }
    }

    private static void blendReal(double[] a, double[] b, double[] work, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            double fa = 1 - work[T + i];
            double fb = work[END_WEIGHT + i];
            out[RW + i] = fa * a[RW + i] + fb * b[RW + i];
            out[RX + i] = fa * a[RX + i] + fb * b[RX + i];
            out[RY + i] = fa * a[RY + i] + fb * b[RY + i];
            out[RZ + i] = fa * a[RZ + i] + fb * b[RZ + i];
        }
    }

    private static void normalizeReal(double[] work, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            double inverse = 1 / Math.sqrt(Lanes.realDot(out, out, i));
            work[INVERSE_NORM + i] = inverse;
            out[RW + i] *= inverse;
            out[RX + i] *= inverse;
            out[RY + i] *= inverse;
            out[RZ + i] *= inverse;
        }
    }

    private static void blendDual(double[] a, double[] b, double[] work, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            double fa = (1 - work[T + i]) * work[INVERSE_NORM + i];
            double fb = work[END_WEIGHT + i] * work[INVERSE_NORM + i];
            out[DW + i] = fa * a[DW + i] + fb * b[DW + i];
            out[DX + i] = fa * a[DX + i] + fb * b[DX + i];
            out[DY + i] = fa * a[DY + i] + fb * b[DY + i];
            out[DZ + i] = fa * a[DZ + i] + fb * b[DZ + i];
        }
    }

    private static void orthogonalizeDual(double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            double excess = Lanes.realDotDual(out, out, i);
            double w = out[DW + i] - excess * out[RW + i];
            double x = out[DX + i] - excess * out[RX + i];
            double y = out[DY + i] - excess * out[RY + i];
            double z = out[DZ + i] - excess * out[RZ + i];
            out[DW + i] = w;
            out[DX + i] = x;
            out[DY + i] = y;
            out[DZ + i] = z;
        }
    }
}
