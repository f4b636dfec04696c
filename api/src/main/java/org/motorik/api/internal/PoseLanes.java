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

    private PoseLanes() {}

    /** Copies the pose at index {@code first + i} of the array to index {@code i} of the lanes. */
    static void read(double[] poses, QuaternionOrder order, int first, double[] lanes, int from, int to) {
        int scalar = order == QuaternionOrder.WXYZ ? 3 : 6;
        int vector = order == QuaternionOrder.WXYZ ? 4 : 3;
        for (int i = bounded(from); i < bounded(to); i++) {
            int at = 7 * (first + i);
            double x = poses[at];
            double y = poses[at + 1];
            double z = poses[at + 2];
            double qw = poses[at + scalar];
            double qx = poses[at + vector];
            double qy = poses[at + vector + 1];
            double qz = poses[at + vector + 2];
            double squared = dot(qw, qw, qx, qx, qy, qy, qz, qz);
            lanes[X + i] = x;
            lanes[Y + i] = y;
            lanes[Z + i] = z;
            lanes[QW + i] = qw;
            lanes[QX + i] = qx;
            lanes[QY + i] = qy;
            lanes[QZ + i] = qz;
            if (!isUnitAndFinite(squared, x, y, z)) {
                normalize(lanes, i, squared, first + i);
            }
        }
    }

    /** Copies the pose at index {@code i} of the lanes to index {@code first + i} of the array. */
    static void write(double[] lanes, int from, int to, double[] poses, QuaternionOrder order, int first) {
        int scalar = order == QuaternionOrder.WXYZ ? 3 : 6;
        int vector = order == QuaternionOrder.WXYZ ? 4 : 3;
        for (int i = bounded(from); i < bounded(to); i++) {
            int at = 7 * (first + i);
            double x = lanes[X + i];
            double y = lanes[Y + i];
            double z = lanes[Z + i];
            double qw = lanes[QW + i];
            double qx = lanes[QX + i];
            double qy = lanes[QY + i];
            double qz = lanes[QZ + i];
            double squared = dot(qw, qw, qx, qx, qy, qy, qz, qz);
            if (!isUnitAndFinite(squared, x, y, z)) {
                normalize(lanes, i, squared, first + i);
                qw = lanes[QW + i];
                qx = lanes[QX + i];
                qy = lanes[QY + i];
                qz = lanes[QZ + i];
            }
            poses[at] = x;
            poses[at + 1] = y;
            poses[at + 2] = z;
            poses[at + scalar] = qw;
            poses[at + vector] = qx;
            poses[at + vector + 1] = qy;
            poses[at + vector + 2] = qz;
        }
    }

    private static boolean isUnitAndFinite(double squaredNorm, double x, double y, double z) {
        return Math.abs(fma(0, x, fma(0, y, fma(0, z, squaredNorm - 1)))) <= Checks.UNIT_TO_ROUNDING;
    }

    /** Normalises the quaternion at an index of the lanes, or refuses the pose under its index in the array. */
    private static void normalize(double[] lanes, int i, double squaredNorm, int index) {
        if (!Checks.isNearlyUnit(squaredNorm + (0 * lanes[X + i] + 0 * lanes[Y + i] + 0 * lanes[Z + i]))) {
            double[] pose = new double[7];
            for (int k = 0; k < pose.length; k++) {
                pose[k] = lanes[k * LANE + i];
            }
            Checks.poseAt(pose, 0, QuaternionOrder.WXYZ, index);
        }
        double norm = Math.sqrt(squaredNorm);
        lanes[QW + i] /= norm;
        lanes[QX + i] /= norm;
        lanes[QY + i] /= norm;
        lanes[QZ + i] /= norm;
    }
}
