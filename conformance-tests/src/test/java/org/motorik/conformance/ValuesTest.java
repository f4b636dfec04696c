package org.motorik.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.motorik.api.Backend;
import org.motorik.api.DualQuaternion;
import org.motorik.api.Line;
import org.motorik.api.Motor;
import org.motorik.api.Plane;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.Vec3;
import org.motorik.api.convention.Axes;
import org.motorik.api.convention.Frame;
import org.motorik.hamilton.HamiltonBackend;
import org.motorik.pga.PgaBackend;

class ValuesTest {
    private static final Quaternion HALF_TURN = Quaternion.ofWxyz(0, 1, 0, 0);

    static List<Backend> backends() {
        return Backends.both();
    }

    /** Each differs from every other in one part at least. */
    private static List<Object> values() {
        return List.of(
                new HamiltonBackend(),
                new PgaBackend(),
                Quaternion.ofWxyz(1, 2, 3, 4),
                Quaternion.ofWxyz(1, 2, 4, 3),
                Pose.of(Vec3.UNIT_X, HALF_TURN),
                Pose.of(Vec3.UNIT_Y, HALF_TURN),
                Pose.of(Vec3.UNIT_X, Quaternion.IDENTITY),
                Line.through(Vec3.ZERO, Vec3.UNIT_X),
                Line.through(Vec3.ZERO, new Vec3(1, 2, 3)),
                Line.through(Vec3.UNIT_Z, Vec3.UNIT_X),
                Plane.of(Vec3.UNIT_X, 0.3),
                Plane.of(Vec3.UNIT_X, 0.7),
                Plane.of(new Vec3(1, 2, 3), 0.3),
                Axes.IDENTITY,
                Axes.between(Frame.ROS, Frame.OPENCV));
    }

    @Test
    void equalValuesHashAlikeAndDifferentOnesPrintApart() {
        for (int i = 0; i < values().size(); i++) {
            Object value = values().get(i);
            assertThat(values().stream().filter(value::equals)).containsExactly(value);
            assertThat(values().get(i)).hasSameHashCodeAs(value);
        }
        assertThat(values().stream().map(Object::toString))
                .doesNotHaveDuplicates()
                .doesNotContain("");
        assertThat(values().stream().map(Object::hashCode)).doesNotHaveDuplicates();
    }

    /** Squaring doubles the error of the norm, so without renormalising it would overflow in 70 steps. */
    @ParameterizedTest
    @MethodSource("backends")
    void repeatedSquaringKeepsTheNorm(Backend backend) {
        Motor motor = backend.rotation(new Vec3(1, 2, 3), 1);
        for (int i = 0; i < 200; i++) {
            motor = motor.times(motor);
            assertThat(motor.toDualQuaternion().norm().real()).isCloseTo(1, within(1e-15));
        }
    }

    @ParameterizedTest
    @MethodSource("backends")
    void aDualQuaternionGivesBackItsParts(Backend backend) {
        DualQuaternion element = backend.dualQuaternion(Quaternion.ofWxyz(1, 2, 3, 4), Quaternion.ofWxyz(5, 6, 7, 8));
        assertThat(element.real()).isEqualTo(Quaternion.ofWxyz(1, 2, 3, 4));
        assertThat(element.dual()).isEqualTo(Quaternion.ofWxyz(5, 6, 7, 8));
    }
}
