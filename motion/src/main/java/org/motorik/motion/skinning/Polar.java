package org.motorik.motion.skinning;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.dense.row.misc.UnrolledDeterminantFromMinor_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/** Finds the rotation R of A = R S, for a symmetric stretch S, without allocating. Not thread-safe. */
final class Polar {
    /** A singular value this far below the largest is rounding. */
    private static final double FLAT = 1e-12;

    private static final double ORTHONORMAL = 4e-15;

    private final SingularValueDecomposition_F64<DMatrixRMaj> svd =
            DecompositionFactory_DDRM.svd(3, 3, true, true, true);
    private final DMatrixRMaj r = new DMatrixRMaj(3, 3);
    private final DMatrixRMaj u = new DMatrixRMaj(3, 3);
    private final DMatrixRMaj v = new DMatrixRMaj(3, 3);
    private final double[] outer = new double[16];

    /**
     * Writes the rotation of an affine map as x, y, z, w. That of a mirror is the rotation of its negative, which
     * turns with the mirror as a whole.
     *
     * @return false, writing nothing, if the map flattens space onto a line or a point, and so has no rotation
     */
    boolean rotation(double[] m, int at, double[] quaternion, int to) {
        for (int row = 0; row < 3; row++) {
            System.arraycopy(m, at + 4 * row, r.data, 3 * row, 3);
        }
        CommonOps_DDRM.multTransA(r, r, u);
        if (!MatrixFeatures_DDRM.isIdentity(u, ORTHONORMAL) && !removeStretch()) {
            return false;
        }
        if (UnrolledDeterminantFromMinor_DDRM.det3(r) < 0) {
            CommonOps_DDRM.changeSign(r);
        }
        writeQuaternion(quaternion, to);
        return true;
    }

    private boolean removeStretch() {
        if (!svd.decompose(r)) {
            return false;
        }
        double[] scales = svd.getSingularValues();
        double flat = FLAT * Math.max(scales[0], Math.max(scales[1], scales[2]));
        int flattened = -1;
        for (int axis = 0; axis < 3; axis++) {
            if (scales[axis] <= flat) {
                if (flattened >= 0) {
                    return false;
                }
                flattened = axis;
            }
        }
        svd.getU(u, false);
        svd.getV(v, false);
        // A map onto a plane is as much a rotation as a mirror. Take it as the rotation.
        if (flattened >= 0
                && UnrolledDeterminantFromMinor_DDRM.det3(u) * UnrolledDeterminantFromMinor_DDRM.det3(v) < 0) {
            CommonOps_DDRM.scaleCol(-1, u, flattened);
        }
        CommonOps_DDRM.multTransB(u, v, r);
        return true;
    }

    /** The entries of R give 4 q qᵀ, each of whose rows is a multiple of q. The longest is the most accurate. */
    private void writeQuaternion(double[] quaternion, int to) {
        double trace = CommonOps_DDRM.trace(r);
        outer[15] = 1 + trace;
        int longest = 3;
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                outer[4 * i + j] = r.get(i, j) + r.get(j, i) + (i == j ? 1 - trace : 0);
            }
            outer[4 * i + 3] = r.get((i + 2) % 3, (i + 1) % 3) - r.get((i + 1) % 3, (i + 2) % 3);
            outer[12 + i] = outer[4 * i + 3];
            longest = outer[5 * i] > outer[5 * longest] ? i : longest;
        }
        System.arraycopy(outer, 4 * longest, quaternion, to, 4);
        Packed.normalize(quaternion, to);
    }
}
