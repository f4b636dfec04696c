package org.motorik.api.convention;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.Vec3;

/** One pose throughout: the rotation (w, x, y, z) = (2, 4, 5, 6) / 9 at (1, 2, 4). Values are worked out by hand. */
class LayoutTest {
    private static final Pose POSE = Pose.of(new Vec3(1, 2, 4), Quaternion.ofWxyz(2 / 9.0, 4 / 9.0, 5 / 9.0, 6 / 9.0));
    // 18 r and 18 d, for d = ½ t r.
    private static final Quaternion REAL = Quaternion.ofWxyz(4, 8, 10, 12);
    private static final Quaternion DUAL = Quaternion.ofWxyz(-38, -6, 14, 5);

    /** pytransform3d documents p + εq, each as w + xi + yj + zk, with q = ½ t p. */
    @Test
    void pytransform3dPutsScalarsFirst() {
        assertStored(DualQuaternionLayout.WXYZ, 4, 8, 10, 12, -38, -6, 14, 5);
    }

    /** From the formulas of gl-matrix's quat2.fromRotationTranslation. SciPy's as_dual_quat has the same order. */
    @Test
    void glMatrixAndScipyPutScalarsLast() {
        assertStored(DualQuaternionLayout.XYZW, 8, 10, 12, 4, -6, 14, 5, -38);
    }

    /** The product of klein's translator 1 − ½ (e01 + 2 e02 + 4 e03) and rotor (2 − 4 e23 − 5 e31 − 6 e12) / 9. */
    @Test
    void kleinNegatesAllButTheScalar() {
        assertStored(DualQuaternionLayout.KLEIN, 4, -8, -10, -12, 38, 6, -14, -5);
    }

    /** The same product, in the bases that ganja.js and its generated code list. */
    @Test
    void ganjaHasE13WhereItsGeneratedCodeHasE31() {
        assertStored(DualQuaternionLayout.GANJA_JS, 4, 0, 0, 0, 0, 6, -14, -5, -12, 10, -8, 0, 0, 0, 0, 38);
        assertStored(DualQuaternionLayout.GANJA_CPP, 4, 0, 0, 0, 0, 6, -14, -5, -12, -10, -8, 0, 0, 0, 0, 38);
        double[] plane = new double[16];
        plane[2] = 1;
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DualQuaternionLayout.GANJA_JS.readReal(plane, 0))
                .withMessageContaining("odd blade at index 2");
    }

    /** Sophus::SE3::params, the constructor of manif::SE3, and the header of EuRoC's ground truth. */
    @Test
    void sevenNumbersComeInThreeOrders() {
        assertStored(PoseLayout.XYZW_POSITION, 9, 4, 5, 6, 2, 9, 18, 36);
        assertStored(PoseLayout.POSITION_XYZW, 9, 9, 18, 36, 4, 5, 6, 2);
        assertStored(PoseLayout.POSITION_WXYZ, 9, 9, 18, 36, 2, 4, 5, 6);
    }

    /** glTF's node.matrix is column-major, and KITTI's poses are row-major. */
    @Test
    void matricesGoByRowsOrByColumns() {
        assertStored(PoseLayout.ROW_MAJOR_3X4, 81, -41, 16, 68, 81, 64, -23, 44, 162, 28, 76, -1, 324);
        assertStored(PoseLayout.ROW_MAJOR_4X4, 81, -41, 16, 68, 81, 64, -23, 44, 162, 28, 76, -1, 324, 0, 0, 0, 81);
        assertStored(PoseLayout.COLUMN_MAJOR_4X4, 81, -41, 64, 28, 0, 16, -23, 76, 0, 68, 44, -1, 0, 81, 162, 324, 81);
    }

    @Test
    void aSophusPoseBecomesAGltfMatrix() {
        double[] sophus = {0, 0, 0, 1, 10, 20, 30};
        double[] gltf = new double[16];
        PoseLayout.COLUMN_MAJOR_4X4.write(PoseLayout.XYZW_POSITION.read(sophus, 0), gltf, 0);

        assertThat(gltf).containsExactly(new double[] {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 10, 20, 30, 1}, within(0.0));
        assertThatIllegalArgumentException().isThrownBy(() -> PoseLayout.ROW_MAJOR_4X4.read(gltf, 0));
    }

    private static void assertStored(DualQuaternionLayout layout, double... expected) {
        double[] values = new double[layout.size() + 1];
        layout.write(REAL, DUAL, values, 1);
        assertThat(Arrays.copyOfRange(values, 1, values.length)).containsExactly(expected);
        assertThat(layout.readReal(values, 1)).isEqualTo(REAL);
        assertThat(layout.readDual(values, 1)).isEqualTo(DUAL);
    }

    private static void assertStored(PoseLayout layout, int denominator, double... numerators) {
        double[] expected = Arrays.stream(numerators).map(n -> n / denominator).toArray();
        double[] values = new double[layout.size() + 1];
        layout.write(POSE, values, 1);
        assertThat(Arrays.copyOfRange(values, 1, values.length)).containsExactly(expected, within(1e-15));
        assertThat(layout.read(values, 1).toMatrix().data).containsExactly(POSE.toMatrix().data, within(2e-15));
    }
}
