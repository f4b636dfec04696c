package org.motorik.api;

import static org.motorik.api.internal.Checks.NEARLY_RIGID;
import static org.motorik.api.internal.Checks.figure;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/** Conversions between unit quaternions and 3x3 matrices. */
final class RotationMatrices {
    /** A matrix this close to orthonormal is taken as it is: a decomposition would only add rounding of its own. */
    private static final double ORTHONORMAL_TO_ROUNDING = 1e-15;

    private RotationMatrices() {}

    static DMatrixRMaj of(Quaternion unit) {
        double w = unit.w();
        double x = unit.x();
        double y = unit.y();
        double z = unit.z();
        return new DMatrixRMaj(new double[][] {
            {1 - 2 * (y * y + z * z), 2 * (x * y - w * z), 2 * (x * z + w * y)},
            {2 * (x * y + w * z), 1 - 2 * (x * x + z * z), 2 * (y * z - w * x)},
            {2 * (x * z - w * y), 2 * (y * z + w * x), 1 - 2 * (x * x + y * y)}
        });
    }

    static Quaternion nearestRotation(DMatrixRMaj matrix) {
        if (MatrixFeatures_DDRM.hasUncountable(matrix)) {
            throw new IllegalArgumentException("the matrix holds NaN or infinity");
        }
        double determinant = CommonOps_DDRM.det(matrix);
        if (determinant < 0) {
            throw new IllegalArgumentException("the matrix is a mirror (determinant " + figure(determinant)
                    + "), not a rotation. Convert it to right-handed axes first");
        }
        DMatrixRMaj gram = CommonOps_DDRM.multTransA(matrix, matrix, null);
        boolean exact = MatrixFeatures_DDRM.isIdentity(gram, ORTHONORMAL_TO_ROUNDING);
        return quaternionOf(exact ? matrix : orthonormalFactor(matrix));
    }

    /** U Vᵀ, the orthonormal matrix nearest to U Σ Vᵀ in the Frobenius norm. */
    private static DMatrixRMaj orthonormalFactor(DMatrixRMaj matrix) {
        SingularValueDecomposition_F64<DMatrixRMaj> svd = DecompositionFactory_DDRM.svd(3, 3, true, true, false);
        if (!svd.decompose(matrix.copy())) {
            throw new IllegalArgumentException("the matrix is no rotation: it has an entry of size "
                    + figure(CommonOps_DDRM.elementMaxAbs(matrix)));
        }
        double[] scales = Arrays.copyOf(svd.getSingularValues(), 3);
        Arrays.sort(scales);
        if (!(scales[0] >= 1 - NEARLY_RIGID && scales[2] <= 1 + NEARLY_RIGID)) {
            String least = figure(scales[0]);
            String most = figure(scales[2]);
            throw new IllegalArgumentException("the matrix has a scale "
                    + (least.equals(most) ? "of " + most : "between " + least + " and " + most)
                    + ", but a rotation's is 1 (within 0.01). Remove the scale or shear first");
        }
        return CommonOps_DDRM.multTransB(svd.getU(null, false), svd.getV(null, false), null);
    }

    /** Shepperd's method: of the four multiples of the quaternion that the entries give, take the longest. */
    private static Quaternion quaternionOf(DMatrixRMaj r) {
        double xx = r.get(0, 0);
        double yy = r.get(1, 1);
        double zz = r.get(2, 2);
        double wx = r.get(2, 1) - r.get(1, 2);
        double wy = r.get(0, 2) - r.get(2, 0);
        double wz = r.get(1, 0) - r.get(0, 1);
        double xy = r.get(0, 1) + r.get(1, 0);
        double xz = r.get(0, 2) + r.get(2, 0);
        double yz = r.get(1, 2) + r.get(2, 1);
        double trace = xx + yy + zz;
        if (trace >= Math.max(xx, Math.max(yy, zz))) {
            return Quaternion.ofWxyz(1 + trace, wx, wy, wz).normalized();
        }
        if (xx >= Math.max(yy, zz)) {
            return Quaternion.ofWxyz(wx, 1 + xx - yy - zz, xy, xz).normalized();
        }
        return yy >= zz
                ? Quaternion.ofWxyz(wy, xy, 1 - xx + yy - zz, yz).normalized()
                : Quaternion.ofWxyz(wz, xz, yz, 1 - xx - yy + zz).normalized();
    }
}
