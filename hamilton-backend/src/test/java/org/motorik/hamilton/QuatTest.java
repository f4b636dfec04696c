package org.motorik.hamilton;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.motorik.api.Quaternion;

class QuatTest {
    private static final Quat I = new Quat(0, 1, 0, 0);
    private static final Quat J = new Quat(0, 0, 1, 0);
    private static final Quat K = new Quat(0, 0, 0, 1);

    @Test
    void followsHamiltonsRules() {
        for (Quat product :
                new Quat[] {I.times(I), J.times(J), K.times(K), I.times(J).times(K)}) {
            assertThat(product.toQuaternion()).isEqualTo(Quaternion.ofWxyz(-1, 0, 0, 0));
        }
        assertThat(new Quat(1, 2, 3, 4).times(new Quat(5, 6, 7, 8))).isEqualTo(new Quat(-60, 12, 30, 24));
    }

    @Test
    void epsilonSquaresToZero() {
        DualQuat square = new DualQuat(Quat.ZERO, I).times(new DualQuat(Quat.ZERO, J));
        assertThat(square.real().toQuaternion().norm()).isZero();
        assertThat(square.dual().toQuaternion().norm()).isZero();
    }

    @Test
    void theDualPartIsHalfTheTranslationTimesTheRotation() {
        assertThat(HamiltonMotor.of(K, I.scaled(2)).unit().dual().toQuaternion())
                .isEqualTo(Quaternion.ofWxyz(0, 0, -1, 0));
    }
}
