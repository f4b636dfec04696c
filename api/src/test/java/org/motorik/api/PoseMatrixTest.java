package org.motorik.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

class PoseMatrixTest {
    /** The project's bar for one operation. */
    private static final double BAR = 1e-14;

    /** A third of a turn about (1, 1, 1), which takes x to y, y to z and z to x. */
    private static final Pose CYCLE = Pose.of(new Vec3(7, 8, 9), Quaternion.ofWxyz(0.5, 0.5, 0.5, 0.5));

    private static DMatrixRMaj rows(int count, double... entries) {
        return new DMatrixRMaj(count, entries.length / count, true, entries);
    }

    private static void assertRefused(DMatrixRMaj matrix, String... words) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Pose.fromMatrix(matrix))
                .withMessageContainingAll(words);
    }

    @Test
    void matricesAreActiveAndForColumnVectors() {
        assertThat(CYCLE.rotation().toMatrix().data).containsExactly(0, 0, 1, 1, 0, 0, 0, 1, 0);
        assertThat(CYCLE.toMatrix3x4().data).containsExactly(0, 0, 1, 7, 1, 0, 0, 8, 0, 1, 0, 9);
        assertThat(CYCLE.toMatrix().data).containsExactly(0, 0, 1, 7, 1, 0, 0, 8, 0, 1, 0, 9, 0, 0, 0, 1);
    }

    @Test
    void allThreeShapesAreRead() {
        assertThat(Pose.fromMatrix(CYCLE.toMatrix())).isEqualTo(CYCLE).hasSameHashCodeAs(CYCLE);
        assertThat(Pose.fromMatrix(CYCLE.toMatrix3x4())).isEqualTo(CYCLE);
        assertThat(Pose.fromMatrix(CYCLE.rotation().toMatrix())).isEqualTo(Pose.of(Vec3.ZERO, CYCLE.rotation()));
    }

    @Test
    void rotationsSurviveARoundTripWithTheirLargestComponentPositive() {
        Random random = new Random(2);
        for (int i = 0; i < 20_000; i++) {
            Quaternion q = QuaternionTest.random(random);
            Quaternion back = Quaternion.fromMatrix(q.toMatrix());
            double most = Math.max(Math.max(back.w(), back.x()), Math.max(back.y(), back.z()));
            double least = Math.min(Math.min(back.w(), back.x()), Math.min(back.y(), back.z()));
            assertThat(back.angleTo(q)).isLessThan(BAR);
            assertThat(most).isGreaterThan(-least);
        }
    }

    @Test
    void halfTurnsAreRead() {
        assertThat(Quaternion.fromMatrix(CommonOps_DDRM.diag(1, -1, -1))).isEqualTo(Quaternion.ofWxyz(0, 1, 0, 0));
        assertThat(Quaternion.fromMatrix(CommonOps_DDRM.diag(-1, 1, -1))).isEqualTo(Quaternion.ofWxyz(0, 0, 1, 0));
        assertThat(Quaternion.fromMatrix(CommonOps_DDRM.diag(-1, -1, 1))).isEqualTo(Quaternion.ofWxyz(0, 0, 0, 1));
        Quaternion oblique = Quaternion.fromMatrix(rows(3, -1, 0, 0, 0, 0, -1, 0, -1, 0));
        assertThat(oblique.angleTo(Quaternion.ofWxyz(0, 0, 1, -1).normalized())).isLessThan(BAR);
    }

    /** By the polar decomposition, the rotation nearest to R S is R, for any symmetric positive S. */
    @Test
    void aSlightlyStretchedMatrixBecomesTheNearestRotationAndIsLeftAlone() {
        DMatrixRMaj stretch = rows(3, 1.004, 0.002, -0.001, 0.002, 0.997, 0.003, -0.001, 0.003, 1.001);
        Random random = new Random(3);
        for (int i = 0; i < 1000; i++) {
            Quaternion q = QuaternionTest.random(random);
            DMatrixRMaj matrix = CommonOps_DDRM.mult(q.toMatrix(), stretch, null);
            double[] before = matrix.data.clone();
            assertThat(Quaternion.fromMatrix(matrix).angleTo(q)).isLessThan(BAR);
            assertThat(matrix.data).isEqualTo(before);
        }
    }

    @Test
    void aScaleOrShearIsRefusedWithItsFigure() {
        assertRefused(CommonOps_DDRM.diag(0.5, 0.5, 0.5), "scale of 0.5,");
        assertRefused(CommonOps_DDRM.diag(1000, 1000, 1000, 1), "scale of 1000,");
        assertRefused(CommonOps_DDRM.diag(1, 1.011, 1), "between 1 and 1.011,");
        assertRefused(new DMatrixRMaj(3, 3), "scale of 0,");
        // A shear by 1.5 has the singular values ½ and 2.
        assertRefused(rows(3, 1, 1.5, 0, 0, 1, 0, 0, 0, 1), "between 0.5 and 2,");
    }

    @Test
    void aMirrorIsRefusedWithItsDeterminant() {
        assertRefused(CommonOps_DDRM.diag(1, 1, -1), "mirror (determinant -1)");
    }

    @Test
    void aTransposedMatrixIsRefusedWithItsLastRow() {
        assertRefused(CommonOps_DDRM.transpose(CYCLE.toMatrix(), null), "(7, 8, 9, 1)", "transpose");
    }

    @Test
    void anotherShapeIsRefusedWithItsSize() {
        assertRefused(new DMatrixRMaj(4, 3), "is 4x3");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Quaternion.fromMatrix(CYCLE.toMatrix()))
                .withMessageContainingAll("is 4x4", "Pose.fromMatrix");
    }

    @Test
    void nanIsRefusedInEveryEntry() {
        for (int entry = 0; entry < 16; entry++) {
            DMatrixRMaj matrix = CYCLE.toMatrix();
            matrix.set(entry, Double.NaN);
            assertRefused(matrix, "NaN");
        }
    }
}
