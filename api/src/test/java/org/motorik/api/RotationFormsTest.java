package org.motorik.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RotationFormsTest {
    private static final String ORDERS = "org.motorik.api.EulerOrder#all";

    private final Random random = new Random(3);

    @ParameterizedTest
    @MethodSource(ORDERS)
    void eulerAnglesAreAProductOfAxisMatricesAndComeBack(EulerOrder order) {
        for (int n = 0; n < 100; n++) {
            double[] angles = {outer(), lowerLock(order) + 0.1 + 2.9 * random.nextDouble(), outer()};
            DMatrixRMaj want = CommonOps_DDRM.identity(3);
            for (int i = 0; i < 3; i++) {
                DMatrixRMaj turn = axisMatrix(order.axes().charAt(i) - 'x', angles[i]);
                want = order.isIntrinsic()
                        ? CommonOps_DDRM.mult(want, turn, null)
                        : CommonOps_DDRM.mult(turn, want, null);
            }
            Quaternion q = new EulerAngles(order, angles[0], angles[1], angles[2]).toQuaternion();
            assertThat(MatrixFeatures_DDRM.isIdentical(q.toMatrix(), want, 1e-14))
                    .isTrue();
            EulerAngles back = EulerAngles.of(order, n % 2 == 0 ? q : q.negated());
            assertThat(new double[] {back.first(), back.second(), back.third()}).containsExactly(angles, within(1e-14));
        }
    }

    @ParameterizedTest
    @MethodSource(ORDERS)
    void inGimbalLockTheThirdAngleIsZeroAndNearItNothingIsLost(EulerOrder order) {
        for (double lock : new double[] {lowerLock(order), lowerLock(order) + Math.PI}) {
            assertThat(EulerAngles.of(order, new EulerAngles(order, 0.3, lock, 0.9).toQuaternion())
                            .third())
                    .isZero();
            for (double distance = 1e-18; distance < 1; distance *= 10) {
                Quaternion q = new EulerAngles(order, outer(), lock + distance, outer()).toQuaternion();
                assertThat(EulerAngles.of(order, q).toQuaternion().angleTo(q)).isLessThan(1e-14);
            }
        }
    }

    @Test
    void thereAreTwentyFourOrders() {
        assertThat(EulerOrder.all()).hasSize(24).doesNotHaveDuplicates();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> EulerOrder.intrinsic("xxy"))
                .withMessageContaining("zyx");
    }

    @Test
    void axisAndAngleGoTheShortWayAndKeepTinyAngles() {
        AxisAngle third = AxisAngle.of(Quaternion.ofWxyz(-0.5, -0.5, -0.5, -0.5));
        assertThat(third.angle()).isCloseTo(2 * Math.PI / 3, within(1e-15));
        assertThat(third.axis().x()).isCloseTo(1 / Math.sqrt(3), within(1e-15));
        assertThat(AxisAngle.of(Quaternion.ofWxyz(0, 0, 0, -1))).isEqualTo(new AxisAngle(new Vec3(0, 0, -2), Math.PI));
        assertThat(AxisAngle.of(Quaternion.IDENTITY)).isEqualTo(AxisAngle.ofRotationVector(Vec3.ZERO));
        Vec3 tiny = new Vec3(0, 1e-200, 0);
        assertThat(AxisAngle.of(AxisAngle.ofRotationVector(tiny).toQuaternion()).toRotationVector())
                .isEqualTo(tiny);
    }

    private double outer() {
        return 6 * random.nextDouble() - 3;
    }

    private static double lowerLock(EulerOrder order) {
        return order.axes().charAt(0) == order.axes().charAt(2) ? 0 : -Math.PI / 2;
    }

    private static DMatrixRMaj axisMatrix(int axis, double angle) {
        int u = (axis + 1) % 3;
        int v = (axis + 2) % 3;
        DMatrixRMaj matrix = CommonOps_DDRM.identity(3);
        matrix.set(u, u, Math.cos(angle));
        matrix.set(v, v, Math.cos(angle));
        matrix.set(v, u, Math.sin(angle));
        matrix.set(u, v, -Math.sin(angle));
        return matrix;
    }
}
