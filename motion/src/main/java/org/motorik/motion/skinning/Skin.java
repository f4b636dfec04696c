package org.motorik.motion.skinning;

import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/**
 * The joints of a skeleton that move a mesh, each with the inverse bind matrix that takes the mesh's coordinates to its
 * own. Immutable and thread-safe.
 */
public final class Skin {
    private final Skeleton skeleton;
    final int[] joints;
    final double[] inverseBinds;

    private Skin(Skeleton skeleton, int[] joints, double[] inverseBinds) {
        this.skeleton = skeleton;
        this.joints = joints;
        this.inverseBinds = inverseBinds;
    }

    /**
     * Returns the skin of some joints, with a 4x4 or 3x4 affine matrix for each. The matrices need not be rigid.
     *
     * @throws IllegalArgumentException if the numbers differ, a joint does not exist, or a matrix is not affine
     */
    public static Skin of(Skeleton skeleton, int[] joints, List<DMatrixRMaj> inverseBindMatrices) {
        if (joints.length != inverseBindMatrices.size()) {
            throw new IllegalArgumentException("there are " + joints.length + " joints and "
                    + inverseBindMatrices.size() + " inverse bind matrices. Give one for each");
        }
        double[] maps = new double[Affine.SIZE * joints.length];
        for (int i = 0; i < joints.length; i++) {
            skeleton.checkJoint("the skin", joints[i]);
            double[] map = Affine.of("inverse bind matrix " + i, inverseBindMatrices.get(i));
            System.arraycopy(map, 0, maps, Affine.SIZE * i, Affine.SIZE);
        }
        return new Skin(skeleton, joints.clone(), maps);
    }

    /**
     * Returns the skin of all joints, for a mesh that is given in the world with the skeleton at rest.
     *
     * @throws IllegalArgumentException if a joint has scale zero at rest
     */
    public static Skin atRest(Skeleton skeleton) {
        List<DMatrixRMaj> matrices = skeleton.newPosture().worldMatrices();
        for (int joint = 0; joint < matrices.size(); joint++) {
            if (!invert(matrices.get(joint))) {
                throw new IllegalArgumentException(
                        "joint " + joint + " has scale zero at rest. Give the inverse bind matrices instead");
            }
        }
        return of(skeleton, IntStream.range(0, matrices.size()).toArray(), matrices);
    }

    /** Inverts a matrix in place, and says whether it had an inverse. */
    static boolean invert(DMatrixRMaj matrix) {
        return CommonOps_DDRM.det(matrix) != 0
                && CommonOps_DDRM.invert(matrix)
                && !MatrixFeatures_DDRM.hasUncountable(matrix);
    }

    /** Returns the skeleton. */
    public Skeleton skeleton() {
        return skeleton;
    }

    /** Returns a copy of the joints' indices in the skeleton. */
    public int[] joints() {
        return joints.clone();
    }
}
