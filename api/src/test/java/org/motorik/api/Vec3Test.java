package org.motorik.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Vec3Test {
    private static final Vec3 A = new Vec3(2, -3, 6);
    private static final Vec3 B = new Vec3(1, 4, 5);

    @Test
    void arithmeticIsExactOnSmallIntegers() {
        assertThat(A.plus(B)).isEqualTo(new Vec3(3, 1, 11));
        assertThat(A.minus(B)).isEqualTo(new Vec3(1, -7, 1));
        assertThat(A.scaled(-1)).isEqualTo(A.negated()).isEqualTo(new Vec3(-2, 3, -6));
        assertThat(A.dot(B)).isEqualTo(20);
        assertThat(A.cross(B)).isEqualTo(new Vec3(-39, -4, 11));
        assertThat(Vec3.UNIT_X.cross(Vec3.UNIT_Y)).isEqualTo(Vec3.UNIT_Z);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0x1p-600, 0x1p600})
    void lengthAndDirectionSurviveWhereTheSquareDoesNot(double size) {
        assertThat(A.scaled(size).norm() / size).isCloseTo(7, within(2 * Math.ulp(7.0)));
        assertThat(A.scaled(size).normalized().z()).isCloseTo(6 / 7.0, within(Math.ulp(1.0)));
    }

    @Test
    void negativeZeroEqualsZero() {
        assertThat(Vec3.ZERO.negated()).isEqualTo(Vec3.ZERO).hasSameHashCodeAs(Vec3.ZERO);
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
    void aCoordinateThatIsNotFiniteIsRefused(double bad) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Vec3(bad, 0, 0))
                .withMessageContaining("" + bad);
        assertThatIllegalArgumentException().isThrownBy(() -> new Vec3(0, bad, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> new Vec3(0, 0, bad));
    }

    @Test
    void zeroHasNoDirection() {
        assertThatIllegalArgumentException().isThrownBy(Vec3.ZERO::normalized).withMessageContaining("no direction");
    }

    @Test
    void twistsAddAndScalePartByPart() {
        Twist twist = new Twist(A, B);
        assertThat(twist.plus(twist)).isEqualTo(twist.scaled(2)).isEqualTo(new Twist(A.scaled(2), B.scaled(2)));
        assertThat(Twist.ZERO.minus(twist)).isEqualTo(new Twist(A.negated(), B.negated()));
    }
}
