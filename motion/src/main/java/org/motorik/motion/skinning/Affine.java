package org.motorik.motion.skinning;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/** Affine maps in arrays, as the twelve numbers of the rows of [A t], so that a frame allocates nothing. */
final class Affine {
    static final int SIZE = 12;

    private Affine() {}

    /** Copies a 4x4 or 3x4 matrix, refusing one that is not finite or projects. */
    static double[] of(String what, DMatrixRMaj matrix) {
        if (matrix.numCols != 4 || (matrix.numRows != 3 && matrix.numRows != 4)) {
            throw new IllegalArgumentException(
                    what + " is " + matrix.numRows + "x" + matrix.numCols + ", but must be 4x4 or 3x4");
        }
        if (MatrixFeatures_DDRM.hasUncountable(matrix)) {
            throw new IllegalArgumentException(what + " holds NaN or infinity");
        }
        double[] m = matrix.data;
        // Inverses taken in single precision leave this much in the last row.
        if (matrix.numRows == 4 && Math.abs(m[12]) + Math.abs(m[13]) + Math.abs(m[14]) + Math.abs(m[15] - 1) > 1e-4) {
            throw new IllegalArgumentException(what + " has the last row (" + m[12] + ", " + m[13] + ", " + m[14] + ", "
                    + m[15] + "), not (0, 0, 0, 1). If it was stored by columns, transpose it");
        }
        return Arrays.copyOf(m, SIZE);
    }

    static DMatrixRMaj toMatrix(double[] m, int at) {
        DMatrixRMaj matrix = CommonOps_DDRM.identity(4);
        System.arraycopy(m, at, matrix.data, 0, SIZE);
        return matrix;
    }

    static void setIdentity(double[] m, int at) {
        for (int k = 0; k < SIZE; k++) {
            m[at + k] = k % 5 == 0 ? 1 : 0;
        }
    }

    /** The map of the pose x, y, z, qx, qy, qz, qw that starts at {@code pose[from]}. */
    static void setPose(double[] pose, int from, double[] m, int at) {
        double x = pose[from + 3];
        double y = pose[from + 4];
        double z = pose[from + 5];
        double w = pose[from + 6];
        setRow(m, at, 1 - 2 * (y * y + z * z), 2 * (x * y - w * z), 2 * (x * z + w * y), pose[from]);
        setRow(m, at + 4, 2 * (x * y + w * z), 1 - 2 * (x * x + z * z), 2 * (y * z - w * x), pose[from + 1]);
        setRow(m, at + 8, 2 * (x * z - w * y), 2 * (y * z + w * x), 1 - 2 * (x * x + y * y), pose[from + 2]);
    }

    private static void setRow(double[] m, int at, double x, double y, double z, double offset) {
        m[at] = x;
        m[at + 1] = y;
        m[at + 2] = z;
        m[at + 3] = offset;
    }

    /** Writes a b, which may replace a, but not b. */
    static void multiply(double[] a, int i, double[] b, int j, double[] out, int at) {
        for (int row = 0; row < SIZE; row += 4) {
            double x = a[i + row];
            double y = a[i + row + 1];
            double z = a[i + row + 2];
            double offset = a[i + row + 3];
            for (int column = 0; column < 4; column++) {
                out[at + row + column] = x * b[j + column] + y * b[j + 4 + column] + z * b[j + 8 + column];
            }
            out[at + row + 3] += offset;
        }
    }

    /** The row of a map that starts at {@code m[row]}, times a point. */
    static double rowTimes(double[] m, int row, double[] points, int at) {
        return (m[row] * points[at] + m[row + 1] * points[at + 1]) + (m[row + 2] * points[at + 2] + m[row + 3]);
    }
}
