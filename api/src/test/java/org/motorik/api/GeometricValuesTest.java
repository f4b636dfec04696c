package org.motorik.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class GeometricValuesTest {
    private static final Line LINE = Line.through(new Vec3(1, 2, 7), new Vec3(0, 0, 4));

    @Test
    void aLineKnowsItsMomentAndItsDistances() {
        assertThat(LINE).isEqualTo(Line.ofPlucker(new Vec3(0, 0, 2), new Vec3(4, -2, 0.001)));
        assertThat(LINE.moment()).isEqualTo(new Vec3(2, -1, 0));
        assertThat(LINE.pointNearest(new Vec3(9, 9, 3))).isEqualTo(new Vec3(1, 2, 3));
        assertThat(LINE.distanceTo(new Vec3(4, 6, -5))).isEqualTo(5);
        assertThatIllegalArgumentException().isThrownBy(() -> Line.through(Vec3.UNIT_X, Vec3.ZERO));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Line.ofPlucker(Vec3.UNIT_Z, new Vec3(1, 0, 3)))
                .withMessageContaining("3 along it");
    }

    @Test
    void aPlaneIsDividedByTheLengthOfItsNormal() {
        Plane plane = Plane.of(new Vec3(0, 2, 0), 6);
        assertThat(plane).isEqualTo(Plane.through(new Vec3(5, 3, 5), Vec3.UNIT_Y));
        assertThat(plane.signedDistanceTo(Vec3.UNIT_Y)).isEqualTo(-2);
    }

    @Test
    void pitchIsTheSlidePerRadian() {
        Screw screw = new Screw(LINE, 2, 3);
        assertThat(screw.pitch()).isEqualTo(1.5);
        assertThat(screw.toTwist()).isEqualTo(new Twist(new Vec3(0, 0, 2), new Vec3(4, -2, 3)));
        assertThat(Screw.of(screw.toTwist())).isEqualTo(screw);
        assertThat(Screw.of(new Twist(new Vec3(1e-16, 0, 0), Vec3.UNIT_Y)).pitch())
                .isInfinite();
        assertThat(Screw.of(Twist.ZERO).pitch()).isZero();
    }

    @Test
    void twistsAreStoredInEitherOrder() {
        Twist twist = TwistOrder.LINEAR_ANGULAR.read(new double[] {0, 1, 2, 3, 4, 5, 6}, 1);
        double[] angularFirst = new double[6];
        TwistOrder.ANGULAR_LINEAR.write(twist, angularFirst, 0);
        assertThat(twist.linear()).isEqualTo(new Vec3(1, 2, 3));
        assertThat(angularFirst).containsExactly(4, 5, 6, 1, 2, 3);
    }

    @Test
    void dualNumbersDropEpsilonSquared() {
        DualNumber a = new DualNumber(3, 2);
        DualNumber b = new DualNumber(4, -1);
        assertThat(a.plus(b)).isEqualTo(new DualNumber(7, 1));
        assertThat(a.minus(b)).isEqualTo(new DualNumber(-1, 3));
        assertThat(a.times(b)).isEqualTo(new DualNumber(12, 5));
        assertThat(new DualNumber(12, 5).dividedBy(b)).isEqualTo(a);
        assertThat(a.times(a.conjugate())).isEqualTo(new DualNumber(9, 0));
        assertThat(new DualNumber(9, 12).sqrt()).isEqualTo(a);
        assertThatIllegalArgumentException().isThrownBy(() -> a.dividedBy(new DualNumber(0, 1)));
        assertThatIllegalArgumentException().isThrownBy(() -> new DualNumber(0, 1).sqrt());
    }
}
