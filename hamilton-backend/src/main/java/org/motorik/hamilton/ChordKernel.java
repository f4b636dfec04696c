package org.motorik.hamilton;

import static org.motorik.api.internal.Blocks.LANE;
import static org.motorik.api.internal.Blocks.bounded;
import static org.motorik.api.internal.Fused.dot;
import static org.motorik.api.internal.Fused.fma;
import static org.motorik.api.internal.Fused.product;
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
    // Half the position of the end.
    private static final int EX = 4 * LANE;
    private static final int EY = 5 * LANE;
    private static final int EZ = 6 * LANE;

    private ChordKernel() {}

    /** Gives the real parts in {@code out} the dual parts that put them on the chord. */
    static void place(double[] a, double[] b, double[] work, double[] out, int from, int to) {
        chord(1, a, b, work, from, to);
        multiply(work, out, from, to);
    }

    /** Keeps β of the dual parts in {@code out}, and takes 1 − β from the chord. */
    static void blend(double beta, double[] a, double[] b, double[] work, double[] out, int from, int to) {
        chord(1 - beta, a, b, work, from, to);
        multiplyAndAdd(beta, work, out, from, to);
    }

    private static void chord(double share, double[] a, double[] b, double[] work, int from, int to) {
        startPosition(a, work, from, to);
        endPosition(b, work, from, to);
        lerp(share, work, from, to);
    }

    private static void startPosition(double[] a, double[] work, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double px = Lanes.halfX(a, i);
            double py = Lanes.halfY(a, i);
            double pz = Lanes.halfZ(a, i);
            work[PX + i] = px;
            work[PY + i] = py;
            work[PZ + i] = pz;
        }
    }

    private static void endPosition(double[] b, double[] work, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double ex = Lanes.halfX(b, i);
            double ey = Lanes.halfY(b, i);
            double ez = Lanes.halfZ(b, i);
            work[EX + i] = ex;
            work[EY + i] = ey;
            work[EZ + i] = ez;
        }
    }

    private static void lerp(double share, double[] work, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            work[PX + i] = share * fma(work[T + i], work[EX + i] - work[PX + i], work[PX + i]);
            work[PY + i] = share * fma(work[T + i], work[EY + i] - work[PY + i], work[PY + i]);
            work[PZ + i] = share * fma(work[T + i], work[EZ + i] - work[PZ + i], work[PZ + i]);
        }
    }

    private static void multiply(double[] p, double[] q, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double w = -dot(p[PX + i], q[RX + i], p[PY + i], q[RY + i], p[PZ + i], q[RZ + i]);
            double x = dot(p[PX + i], q[RW + i], p[PY + i], q[RZ + i]) - product(p[PZ + i], q[RY + i]);
            double y = dot(p[PY + i], q[RW + i], p[PZ + i], q[RX + i]) - product(p[PX + i], q[RZ + i]);
            double z = dot(p[PZ + i], q[RW + i], p[PX + i], q[RY + i]) - product(p[PY + i], q[RX + i]);
            q[DW + i] = w;
            q[DX + i] = x;
            q[DY + i] = y;
            q[DZ + i] = z;
        }
    }

    private static void multiplyAndAdd(double beta, double[] p, double[] q, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double w = beta * q[DW + i] - dot(p[PX + i], q[RX + i], p[PY + i], q[RY + i], p[PZ + i], q[RZ + i]);
            double x = dot(beta, q[DX + i], p[PX + i], q[RW + i], p[PY + i], q[RZ + i]) - product(p[PZ + i], q[RY + i]);
            double y = dot(beta, q[DY + i], p[PY + i], q[RW + i], p[PZ + i], q[RX + i]) - product(p[PX + i], q[RZ + i]);
            double z = dot(beta, q[DZ + i], p[PZ + i], q[RW + i], p[PX + i], q[RY + i]) - product(p[PY + i], q[RX + i]);
            q[DW + i] = w;
            q[DX + i] = x;
            q[DY + i] = y;
            q[DZ + i] = z;
        }
    }
}
