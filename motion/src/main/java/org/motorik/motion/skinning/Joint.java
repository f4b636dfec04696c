package org.motorik.motion.skinning;

import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.QuaternionOrder;
import org.motorik.api.Vec3;

/**
 * A node of a {@link Skeleton}, at rest. It takes its own coordinates to its parent's by scaling, then rotating, then
 * translating. Immutable and thread-safe.
 */
public final class Joint {
    /** The parent of a joint that is placed in the world itself. */
    public static final int NO_PARENT = -1;

    private final String name;
    private final int parent;
    private final Pose pose;
    private final Vec3 scale;
    /** What a matrix does besides, between scaling and rotating. No clip changes it. */
    final double @Nullable [] shear;

    private Joint(String name, int parent, Pose pose, Vec3 scale, double @Nullable [] shear) {
        this.name = Objects.requireNonNull(name, "name");
        this.parent = parent;
        this.pose = Objects.requireNonNull(pose, "pose");
        this.scale = Objects.requireNonNull(scale, "scale");
        this.shear = shear;
    }

    /** Returns a joint of scale 1, under the joint at an index of its skeleton or under {@link #NO_PARENT}. */
    public static Joint of(String name, int parent, Pose pose) {
        return of(name, parent, pose, new Vec3(1, 1, 1));
    }

    /** Returns a joint with a scale along each of its own axes, which may be zero or negative. */
    public static Joint of(String name, int parent, Pose pose, Vec3 scale) {
        return new Joint(name, parent, pose, scale, null);
    }

    /**
     * Returns the joint of a 4x4 or 3x4 affine matrix, whole: a shear is kept, and a mirror negates the scale along x.
     *
     * @throws IllegalArgumentException if the matrix has another shape, is not finite, or projects
     */
    public static Joint fromMatrix(String name, int parent, DMatrixRMaj matrix) {
        double[] m = Affine.of("the matrix", matrix);
        Vec3 position = new Vec3(m[3], m[7], m[11]);
        boolean mirrors = CommonOps_DDRM.det(Affine.toMatrix(m, 0)) < 0;
        double[] scale = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            scale[axis] = new Vec3(m[axis], m[4 + axis], m[8 + axis]).norm() * (mirrors && axis == 0 ? -1 : 1);
            for (int row = 0; row < Affine.SIZE && scale[axis] != 0; row += 4) {
                m[row + axis] /= scale[axis];
            }
            m[4 * axis + 3] = 0;
        }
        double[] xyzw = {0, 0, 0, 1};
        new Polar().rotation(m, 0, xyzw, 0);
        Quaternion rotation = QuaternionOrder.XYZW.read(xyzw, 0);
        double[] shear = Pose.of(Vec3.ZERO, rotation.conjugate()).toMatrix3x4().data;
        Affine.multiply(shear, 0, m, 0, shear, 0);
        return new Joint(name, parent, Pose.of(position, rotation), new Vec3(scale[0], scale[1], scale[2]), shear);
    }

    /** Returns the name, which may be empty and need not be unique. */
    public String name() {
        return name;
    }

    /** Returns the parent's index, or {@link #NO_PARENT}. */
    public int parent() {
        return parent;
    }

    /** Returns the pose in the parent's coordinates. */
    public Pose pose() {
        return pose;
    }

    /** Returns the scale along the joint's own axes. */
    public Vec3 scale() {
        return scale;
    }
}
