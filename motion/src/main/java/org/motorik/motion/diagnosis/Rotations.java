package org.motorik.motion.diagnosis;

import java.util.List;
import org.ejml.data.DGrowArray;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.motorik.api.Quaternion;
import org.motorik.api.Vec3;
import org.motorik.api.convention.Axes;

/** The arithmetic of rotations that fitting needs. */
final class Rotations {
    /** The 24 changes of axes that keep handedness. The other 24 are their negatives. */
    static final List<Quaternion> OF_AXES = Axes.all().stream()
            .filter(axes -> axes.determinant() > 0)
            .map(Rotations::of)
            .toList();

    private Rotations() {}

    /** Returns the rotation P det(P) of a change of axes P. */
    static Quaternion of(Axes axes) {
        DMatrixRMaj matrix = new DMatrixRMaj(3, 3);
        for (Vec3 unit : List.of(Vec3.UNIT_X, Vec3.UNIT_Y, Vec3.UNIT_Z)) {
            addOuter(matrix, axes.apply(unit).scaled(axes.determinant()), unit);
        }
        return Quaternion.fromMatrix(matrix);
    }

    /** Returns the axis times 2 sin(angle / 2), which is the rotation vector for small angles. */
    static Vec3 chord(Quaternion q) {
        return q.vector().scaled(q.w() < 0 ? -2 : 2);
    }

    /** Returns the mean of rotations that lie close together, whatever their signs. */
    static Quaternion mean(List<Quaternion> rotations) {
        Quaternion sum = rotations.get(0);
        for (Quaternion q : rotations.subList(1, rotations.size())) {
            sum = sum.plus(sum.dot(q) < 0 ? q.negated() : q);
        }
        return sum.normalized();
    }

    /** Returns the rotation that is nearest to a 3x3 matrix (Kabsch). */
    static Quaternion nearest(DMatrixRMaj matrix) {
        DMatrixRMaj u = new DMatrixRMaj(3, 3);
        DMatrixRMaj vt = new DMatrixRMaj(3, 3);
        if (!SingularOps_DDRM.svd(matrix, u, new DGrowArray(), vt)) {
            return Quaternion.IDENTITY;
        }
        if (CommonOps_DDRM.det(u) * CommonOps_DDRM.det(vt) < 0) {
            CommonOps_DDRM.scaleCol(-1, u, 2);
        }
        return Quaternion.fromMatrix(CommonOps_DDRM.mult(u, vt, null));
    }

    /** Adds a times the transpose of b to a 3x3 matrix. */
    static void addOuter(DMatrixRMaj sum, Vec3 a, Vec3 b) {
        double[] left = {a.x(), a.y(), a.z()};
        for (int row = 0; row < 3; row++) {
            sum.add(row, 0, left[row] * b.x());
            sum.add(row, 1, left[row] * b.y());
            sum.add(row, 2, left[row] * b.z());
        }
    }
}
