package org.motorik.api;

import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;
import org.motorik.api.internal.Checks;

/**
 * A body's position and rotation in the world: the motion that rotates, then translates, and so takes body coordinates
 * to world coordinates. It is plain data that belongs to no backend; {@link Backend#motor(Pose)} makes it computable.
 */
public final class Pose {
    /** At the origin, not rotated. */
    public static final Pose IDENTITY = new Pose(Vec3.ZERO, Quaternion.IDENTITY);

    private final Vec3 position;
    private final Quaternion rotation;

    private Pose(Vec3 position, Quaternion rotation) {
        this.position = position;
        this.rotation = rotation;
    }

    /**
     * Returns a pose. The quaternion is normalised, and keeps its sign.
     *
     * @throws IllegalArgumentException if the quaternion's norm is over 0.01 from 1
     */
    public static Pose of(Vec3 position, Quaternion rotation) {
        return new Pose(Objects.requireNonNull(position, "position"), rotation.asRotation());
    }

    /**
     * Returns the pose of a 4x4 or 3x4 matrix [R t], or of a 3x3 rotation at the origin. A rounded R becomes the
     * nearest rotation, as in {@link Quaternion#fromMatrix}.
     *
     * @throws IllegalArgumentException if the matrix has another shape, scales, shears, mirrors or projects
     */
    public static Pose fromMatrix(DMatrixRMaj matrix) {
        int rows = matrix.numRows;
        int columns = matrix.numCols;
        if (rows == 3 && columns == 3) {
            return new Pose(Vec3.ZERO, Quaternion.fromMatrix(matrix));
        }
        if (columns != 4 || (rows != 3 && rows != 4)) {
            throw new IllegalArgumentException(
                    "a pose matrix is 4x4, 3x4 or 3x3, but this one is " + rows + "x" + columns);
        }
        if (rows == 4) {
            checkLastRow(matrix);
        }
        Vec3 position = new Vec3(matrix.get(0, 3), matrix.get(1, 3), matrix.get(2, 3));
        return new Pose(position, Quaternion.fromMatrix(CommonOps_DDRM.extract(matrix, 0, 3, 0, 3)));
    }

    /** The bound is tight because a transposed matrix with a small translation differs in nothing else. */
    private static void checkLastRow(DMatrixRMaj matrix) {
        double x = matrix.get(3, 0);
        double y = matrix.get(3, 1);
        double z = matrix.get(3, 2);
        double w = matrix.get(3, 3);
        if (!(Math.abs(x) + Math.abs(y) + Math.abs(z) <= 1e-6 && Math.abs(w - 1) <= 1e-5)) {
            throw new IllegalArgumentException("the matrix's last row is (" + Checks.figure(x) + ", "
                    + Checks.figure(y) + ", " + Checks.figure(z) + ", " + Checks.figure(w)
                    + "), not (0, 0, 0, 1). If it was stored by columns, transpose it");
        }
    }

    /** Returns where the body's origin is in the world. */
    public Vec3 position() {
        return position;
    }

    /** Returns the unit quaternion that takes a vector from the body's coordinates to the world's. */
    public Quaternion rotation() {
        return rotation;
    }

    /** Returns a new 4x4 matrix, [R t] above (0, 0, 0, 1). */
    public DMatrixRMaj toMatrix() {
        DMatrixRMaj matrix = CommonOps_DDRM.identity(4);
        CommonOps_DDRM.insert(toMatrix3x4(), matrix, 0, 0);
        return matrix;
    }

    /** Returns a new 3x4 matrix [R t]. For R alone, use {@code rotation().toMatrix()}. */
    public DMatrixRMaj toMatrix3x4() {
        DMatrixRMaj matrix = new DMatrixRMaj(3, 4);
        CommonOps_DDRM.insert(rotation.toMatrix(), matrix, 0, 0);
        matrix.set(0, 3, position.x());
        matrix.set(1, 3, position.y());
        matrix.set(2, 3, position.z());
        return matrix;
    }

    /** Compares the seven numbers exactly, so the two signs of one rotation are not equal. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Pose pose && position.equals(pose.position) && rotation.equals(pose.rotation);
    }

    @Override
    public int hashCode() {
        return 31 * position.hashCode() + rotation.hashCode();
    }

    @Override
    public String toString() {
        return "Pose[position=" + position + ", rotation=" + rotation + "]";
    }
}
