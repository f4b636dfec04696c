package org.motorik.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuaternionTest {
    private static final Quaternion Q = Quaternion.ofWxyz(1, 2, 4, 10);

    @Test
    void theFactorysNameGivesTheOrder() {
        assertThat(Quaternion.ofXyzw(2, 4, 10, 1)).isEqualTo(Q).hasSameHashCodeAs(Q);
        assertThat(Q).hasToString("(w=1.0, x=2.0, y=4.0, z=10.0)");
        assertThat(Q.vector()).isEqualTo(new Vec3(2, 4, 10));
    }

    @Test
    void ordersReadAndWriteAtAnOffset() {
        double[] wxyz = new double[6];
        double[] xyzw = new double[6];
        QuaternionOrder.WXYZ.write(Q, wxyz, 1);
        QuaternionOrder.XYZW.write(Q, xyzw, 1);
        assertThat(wxyz).containsExactly(0, 1, 2, 4, 10, 0);
        assertThat(xyzw).containsExactly(0, 2, 4, 10, 1, 0);
        assertThat(QuaternionOrder.WXYZ.read(wxyz, 1)).isEqualTo(Q);
        assertThat(QuaternionOrder.XYZW.read(xyzw, 1)).isEqualTo(Q);
    }

    @Test
    void arithmeticIsExactOnSmallIntegers() {
        assertThat(Q.norm()).isEqualTo(11);
        assertThat(Q.dot(Q.conjugate())).isEqualTo(-119);
        assertThat(Q.negated()).isEqualTo(Quaternion.ofWxyz(-1, -2, -4, -10)).isNotEqualTo(Q);
        assertThat(Quaternion.IDENTITY.conjugate())
                .isEqualTo(Quaternion.IDENTITY)
                .hasSameHashCodeAs(Quaternion.IDENTITY);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0x1p-600, 0x1p600})
    void anyLengthButZeroCanBeNormalised(double size) {
        assertThat(Quaternion.ofWxyz(-3 * size, 0, 4 * size, 0).normalized())
                .isEqualTo(Quaternion.ofWxyz(-0.6, 0, 0.8, 0));
        assertThatIllegalArgumentException().isThrownBy(Quaternion.ofWxyz(0, 0, 0, 0)::normalized);
    }

    @Test
    void normalisingTwiceChangesNothing() {
        Random random = new Random(1);
        for (int i = 0; i < 100_000; i++) {
            Quaternion unit = random(random);
            assertThat(unit.normalized()).isEqualTo(unit);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-100, 1e-12, 1e-8, 1, 3, Math.PI})
    void theAngleIsAccurateAtAnySizeAndForEitherSign(double angle) {
        Quaternion turn = Quaternion.ofWxyz(Math.cos(angle / 2), 0, Math.sin(angle / 2), 0);
        assertThat(Quaternion.IDENTITY.angleTo(turn)).isCloseTo(angle, within(4 * Math.ulp(angle)));
        assertThat(turn.negated().angleTo(Quaternion.IDENTITY)).isCloseTo(angle, within(4 * Math.ulp(angle)));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void aComponentThatIsNotFiniteIsRefused(int component) {
        double[] numbers = new double[4];
        numbers[component] = Double.NaN;
        assertThatIllegalArgumentException()
                .isThrownBy(() -> QuaternionOrder.WXYZ.read(numbers, 0))
                .withMessageContaining("wxyz".charAt(component) + "=NaN");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.991, 1.009})
    void aPoseNormalisesANearlyUnitQuaternionAndKeepsItsSign(double norm) {
        assertThat(Pose.of(Vec3.ZERO, Quaternion.ofWxyz(-norm, 0, 0, 0)).rotation())
                .isEqualTo(Quaternion.IDENTITY.negated());
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "0.989", "1.011", "20"})
    void whatIsFarFromUnitIsRefusedAsARotationWithItsNorm(String norm) {
        Quaternion q = Quaternion.ofWxyz(0, Double.parseDouble(norm), 0, 0);
        for (Runnable use : List.<Runnable>of(() -> Pose.of(Vec3.ZERO, q), q::toMatrix, () -> q.angleTo(q))) {
            assertThatIllegalArgumentException().isThrownBy(use::run).withMessageContaining("norm " + norm + ",");
        }
    }

    static Quaternion random(Random random) {
        return Quaternion.ofWxyz(
                        random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                .normalized();
    }
}
