package org.motorik.api.convention;

import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.motorik.api.Pose;
import org.motorik.api.QuaternionOrder;
import org.motorik.api.Vec3;

/** How a pose is stored in an array. Matrices are [R t], and act on column vectors. */
public enum PoseLayout {
    /** x, y, z, qx, qy, qz, qw: manif, ROS and TUM. */
    POSITION_XYZW(7),
    /** x, y, z, qw, qx, qy, qz: pytransform3d and EuRoC. */
    POSITION_WXYZ(7),
    /** qx, qy, qz, qw, x, y, z: Sophus. */
    XYZW_POSITION(7),
    /** The upper three rows of the matrix, one after another: KITTI. */
    ROW_MAJOR_3X4(12),
    /** The matrix by rows, with the position at 3, 7 and 11: NumPy and EJML. */
    ROW_MAJOR_4X4(16),
    /** The matrix by columns, with the position at 12, 13 and 14: glTF, OpenGL and Eigen. */
    COLUMN_MAJOR_4X4(16);

    private final int size;

    PoseLayout(int size) {
        this.size = size;
    }

    /** Returns how many numbers a pose takes. */
    public int size() {
        return size;
    }

    /**
     * Reads the pose that starts at {@code offset}.
     *
     * @throws IllegalArgumentException if {@link Pose#of} or {@link Pose#fromMatrix} refuses the numbers
     * @throws IndexOutOfBoundsException if the array is too short
     */
    public Pose read(double[] values, int offset) {
        Objects.checkFromIndexSize(offset, size, values.length);
        if (isMatrix()) {
            DMatrixRMaj matrix = new DMatrixRMaj(size / 4, 4);
            for (int i = 0; i < size; i++) {
                matrix.set(rowMajorIndex(i), values[offset + i]);
            }
            return Pose.fromMatrix(matrix);
        }
        int at = offset + positionStart();
        return Pose.of(
                new Vec3(values[at], values[at + 1], values[at + 2]), order().read(values, offset + rotationStart()));
    }

    /**
     * Writes a pose, starting at {@code offset}.
     *
     * @throws IndexOutOfBoundsException if the array is too short, in which case nothing is written
     */
    public void write(Pose pose, double[] values, int offset) {
        Objects.checkFromIndexSize(offset, size, values.length);
        if (isMatrix()) {
            DMatrixRMaj matrix = pose.toMatrix();
            for (int i = 0; i < size; i++) {
                values[offset + i] = matrix.get(rowMajorIndex(i));
            }
            return;
        }
        int at = offset + positionStart();
        values[at] = pose.position().x();
        values[at + 1] = pose.position().y();
        values[at + 2] = pose.position().z();
        order().write(pose.rotation(), values, offset + rotationStart());
    }

    private boolean isMatrix() {
        return size > 7;
    }

    private int rowMajorIndex(int stored) {
        return this == COLUMN_MAJOR_4X4 ? 4 * (stored % 4) + stored / 4 : stored;
    }

    private int positionStart() {
        return this == XYZW_POSITION ? 4 : 0;
    }

    private int rotationStart() {
        return this == XYZW_POSITION ? 0 : 3;
    }

    private QuaternionOrder order() {
        return this == POSITION_WXYZ ? QuaternionOrder.WXYZ : QuaternionOrder.XYZW;
    }
}
