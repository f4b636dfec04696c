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

/** Moves a block of interpolated motors onto, or towards, the straight line between the two positions. */
final class ChordKernel {
    // Half the position on the chord, so that its product with the real part is the dual part.
    private static final int PX = LANE;
    private static final int PY = 2 * LANE;
    private static final int PZ = 3 * LANE;

    private ChordKernel() {}

    /** Gives the real parts in {@code out} the dual parts that put them on the chord. */
    static void place(double[] a, double[] b, double[] work, double[] out, int from, int to) {
        weighStart(a, work, from, to);
        addEnd(b, work, from, to);
        for (int i = from; i < to; i++) {
            double w = 0 - scalarOfProduct(work, out, i);
            double x = xOfProduct(work, out, i);
            double y = yOfProduct(work, out, i);
            double z = zOfProduct(work, out, i);
            out[DW + i] = w;
            out[DX + i] = x;
            out[DY + i] = y;
            out[DZ + i] = z;
        }
    }

    /** Keeps β of the dual parts in {@code out}, and takes 1 − β from the chord. */
    static void blend(double beta, double[] a, double[] b, double[] work, double[] out, int from, int to) {
        weighStart(a, work, from, to);
        addEnd(b, work, from, to);
        blendWx(beta, work, out, from, to);
        blendYz(beta, work, out, from, to);
    }

    private static void weighStart(double[] a, double[] work, int from, int to) {
        for (int i = from; i < to; i++) {
            double weight = 1 - work[T + i];
            double x = weight * Lanes.halfX(a, i);
            double y = weight * Lanes.halfY(a, i);
            double z = weight * Lanes.halfZ(a, i);
            work[PX + i] = x;
            work[PY + i] = y;
            work[PZ + i] = z;
        }
    }

    private static void addEnd(double[] b, double[] work, int from, int to) {
        for (int i = from; i < to; i++) {
            double x = work[PX + i] + work[T + i] * Lanes.halfX(b, i);
            double y = work[PY + i] + work[T + i] * Lanes.halfY(b, i);
            work[PX + i] = x;
            work[PY + i] = y;
        }
        for (int i = from; i < to; i++) {
            work[PZ + i] += work[T + i] * Lanes.halfZ(b, i);
        }
    }

    private static void blendWx(double beta, double[] work, double[] out, int from, int to) {
        double rest = 1 - beta;
        for (int i = from; i < to; i++) {
            double w = beta * out[DW + i] - rest * scalarOfProduct(work, out, i);
            double x = beta * out[DX + i] + rest * xOfProduct(work, out, i);
            out[DW + i] = w;
            out[DX + i] = x;
        }
    }

    private static void blendYz(double beta, double[] work, double[] out, int from, int to) {
        double rest = 1 - beta;
        for (int i = from; i < to; i++) {
            double y = beta * out[DY + i] + rest * yOfProduct(work, out, i);
            double z = beta * out[DZ + i] + rest * zOfProduct(work, out, i);
            out[DY + i] = y;
            out[DZ + i] = z;
        }
    }

    /** Minus the scalar part of the product of the half position and the real part. */
    private static double scalarOfProduct(double[] p, double[] q, int i) {
        return p[PX + i] * q[RX + i] + (p[PY + i] * q[RY + i] + p[PZ + i] * q[RZ + i]);
    }

    private static double xOfProduct(double[] p, double[] q, int i) {
        return p[PX + i] * q[RW + i] + (p[PY + i] * q[RZ + i] - p[PZ + i] * q[RY + i]);
    }

    private static double yOfProduct(double[] p, double[] q, int i) {
        return p[PY + i] * q[RW + i] + (p[PZ + i] * q[RX + i] - p[PX + i] * q[RZ + i]);
    }

    private static double zOfProduct(double[] p, double[] q, int i) {
        return p[PZ + i] * q[RW + i] + (p[PX + i] * q[RY + i] - p[PY + i] * q[RX + i]);
    }
}
