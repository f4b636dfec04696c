package org.motorik.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.motorik.api.Backend;
import org.motorik.api.Deformer;
import org.motorik.api.Influences;
import org.motorik.api.MotorBatch;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.Vec3;

/** The skinning kernels as a backend offers them. The motion module tests their blends. */
class DeformerTest {
    private static final double[] NONE = {};
    private static final Influences HALVES = Influences.of(2, new int[] {0, 1}, new double[] {1, 1});

    static List<Backend> backends() {
        return Backends.both();
    }

    @ParameterizedTest
    @MethodSource("backends")
    void aHalfTurnGoesTheWayOfItsSign(Backend backend) {
        for (int sign : new int[] {1, -1}) {
            MotorBatch motors = backend.newBatch(2);
            motors.set(1, backend.motor(Pose.of(Vec3.ZERO, Quaternion.ofWxyz(0, 0, 0, sign))));
            double[] point = {1, 0, 0};
            backend.deformer(HALVES).orElseThrow().dlb(motors, point, NONE, point, NONE);
            assertThat(point).containsExactly(new double[] {0, sign, 0}, within(1e-15));
        }
    }

    @ParameterizedTest
    @MethodSource("backends")
    void whatDoesNotFitIsRefused(Backend backend) {
        Deformer deformer = backend.deformer(HALVES).orElseThrow();
        MotorBatch motors = backend.newBatch(2);
        double[] one = new double[3];
        double[] two = new double[6];
        assertThatThrownBy(() -> deformer.dlb(motors, two, NONE, one, NONE)).hasMessageContaining("6, 0, 3 and 0");
        assertThatThrownBy(() -> deformer.dib(motors, one, NONE, two, NONE)).hasMessageContaining("3, 0, 6 and 0");
        assertThatThrownBy(() -> deformer.dlb(motors, one, one, one, NONE)).hasMessageContaining("3, 3, 3 and 0");
        assertThatThrownBy(() -> deformer.dlb(motors, one, two, one, two)).hasMessageContaining("3, 6, 3 and 6");
        assertThatThrownBy(() -> deformer.dlb(backend.newBatch(1), one, NONE, one, NONE))
                .hasMessageContaining("need 2 motors");
        assertThatThrownBy(() -> deformer.dlb(new PlainBackend(Fault.NONE).newBatch(2), one, NONE, one, NONE))
                .hasMessageContaining(backend.name());
    }
}
