package org.motorik.api.internal;

import static org.motorik.api.internal.Blocks.LANE;
import static org.motorik.api.internal.Blocks.bounded;
import static org.motorik.api.internal.Fused.dot;
import static org.motorik.api.internal.Fused.fma;

import org.motorik.api.QuaternionOrder;

/** Moves poses between an interleaved pose array and the lanes of a block, checking and normalising each. */
public final class PoseLanes {
    /** The lane of the position's x. */
    public static final int X = 0;
    /** The lane of the position's y. */
    public static final int Y = LANE;
    /** The lane of the position's z. */
    public static final int Z = 2 * LANE;
    /** The lane of the quaternion's w. */
    public static final int QW = 3 * LANE;
    /** The lane of the quaternion's x. */
    public static final int QX = 4 * LANE;
    /** The lane of the quaternion's y. */
    public static final int QY = 5 * LANE;
    /** The lane of the quaternion's z. */
    public static final int QZ = 6 * LANE;

    private static final int SQUARED_NORM = 7 * LANE;

    private PoseLanes() {}

    /** Copies the pose at index {@code first + i} of the array to index {@code i} of the lanes. */
    static void read(double[] poses, QuaternionOrder order, int first, double[] lanes, int from, int to) {
        int scalar = order == QuaternionOrder.WXYZ ? 3 : 6;
        int vector = order == QuaternionOrder.WXYZ ? 4 : 3;
        for (int i = bounded(from); i < bounded(to); i++) {
            int at = 7 * (first + i);
            lanes[X + i] = poses[at];
            lanes[Y + i] = poses[at + 1];
            lanes[Z + i] = poses[at + 2];
            lanes[QW + i] = poses[at + scalar];
            lanes[QX + i] = poses[at + vector];
            lanes[QY + i] = poses[at + vector + 1];
            lanes[QZ + i] = poses[at + vector + 2];
        }
        normalize(lanes, first, from, to);
    }

    /** Copies the pose at index {@code i} of the lanes to index {@code first + i} of the array. */
    static void write(double[] lanes, int from, int to, double[] poses, QuaternionOrder order, int first) {
        normalize(lanes, first, from, to);
        int scalar = order == QuaternionOrder.WXYZ ? 3 : 6;
        int vector = order == QuaternionOrder.WXYZ ? 4 : 3;
        for (int i = bounded(from); i < bounded(to); i++) {
            int at = 7 * (first + i);
            poses[at] = lanes[X + i];
            poses[at + 1] = lanes[Y + i];
            poses[at + 2] = lanes[Z + i];
            poses[at + scalar] = lanes[QW + i];
            poses[at + vector] = lanes[QX + i];
            poses[at + vector + 1] = lanes[QY + i];
            poses[at + vector + 2] = lanes[QZ + i];
        }
    }

    private static void normalize(double[] lanes, int first, int from, int to) {
        measure(lanes, from, to);
        for (int i = bounded(from); i < bounded(to); i++) {
            double squared = lanes[SQUARED_NORM + i];
            if (!(Math.abs(squared - 1) <= Checks.UNIT_TO_ROUNDING)) {
                if (!Checks.isNearlyUnit(squared)) {
                    refuse(lanes, i, first + i);
                }
                double norm = Math.sqrt(squared);
                lanes[QW + i] /= norm;
                lanes[QX + i] /= norm;
                lanes[QY + i] /= norm;
                lanes[QZ + i] /= norm;
            }
        }
    }

    /** The quaternion's squared norm, or NaN where the position is not finite. */
    private static void measure(double[] lanes, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double w = lanes[QW + i];
            double x = lanes[QX + i];
            double y = lanes[QY + i];
            double z = lanes[QZ + i];
            double squared = dot(w, w, x, x, y, y, z, z);
            lanes[SQUARED_NORM + i] = fma(0, lanes[X + i], fma(0, lanes[Y + i], fma(0, lanes[Z + i], squared)));
        }
    }

    private static void refuse(double[] lanes, int i, int index) {
        double[] pose = new double[7];
        for (int k = 0; k < pose.length; k++) {
            pose[k] = lanes[k * LANE + i];
        }
        Checks.poseAt(pose, 0, QuaternionOrder.WXYZ, index);
    }
}
