package org.motorik.motion.blending;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.motorik.api.Backend;
import org.motorik.api.Motor;
import org.motorik.api.Pose;
import org.motorik.api.Strategies;
import org.motorik.api.Twist;
import org.motorik.api.Vec3;
import org.motorik.hamilton.HamiltonBackend;
import org.motorik.pga.PgaBackend;

class BlendingTest {
    private final Random random = new Random(6);

    static Stream<Backend> backends() {
        return Stream.of(new HamiltonBackend(), new PgaBackend());
    }

    @ParameterizedTest
    @MethodSource("backends")
    void forTwoMotorsTheBlendsAreDlbAndSclerp(Backend backend) {
        Strategies strategies = Strategies.of(backend);
        for (int i = 0; i < 300; i++) {
            Motor a = motor(backend, 3);
            Motor b = a.times(motor(backend, i % 3 == 0 ? Math.PI : Math.pow(10, -i % 17) * 3));
            double t = random.nextDouble();
            double[] weights = {7 * (1 - t), 7 * t};
            assertSame(
                    Blending.dlb(List.of(a, b), weights),
                    strategies.get("dlb").between(a, b).at(t));
            assertSame(
                    Blending.dib(List.of(a, b), weights),
                    strategies.get("sclerp").between(a, b).at(t));
        }
    }

    @ParameterizedTest
    @MethodSource("backends")
    void withinAQuarterTurnNeitherOrderNorSignsNorBackendMatter(Backend backend) {
        Backend other = new HamiltonBackend();
        for (int n = 1; n < 40; n++) {
            Motor centre = motor(other, 3);
            List<Motor> motors = Stream.generate(() -> centre.times(motor(other, Math.PI / 4)))
                    .limit(n)
                    .toList();
            double[] weights = random.doubles(n).toArray();
            List<Integer> order = new ArrayList<>(IntStream.range(0, n).boxed().toList());
            Collections.shuffle(order, random);
            List<Motor> shuffled = order.stream()
                    .map(i -> motors.get(i).toPose())
                    .map(pose -> Pose.of(pose.position(), pose.rotation().scaled(random.nextBoolean() ? 1 : -1)))
                    .map(backend::motor)
                    .toList();
            double[] shuffledWeights =
                    order.stream().mapToDouble(i -> weights[i]).toArray();
            assertSame(Blending.dlb(shuffled, shuffledWeights), Blending.dlb(motors, weights));
            Motor mean = Blending.dib(motors, weights);
            assertSame(Blending.dib(shuffled, shuffledWeights), mean);
            Twist pull = Twist.ZERO;
            for (int i = 0; i < n; i++) {
                pull = pull.plus(mean.inverse().times(motors.get(i)).log().scaled(weights[i] / n));
            }
            assertThat(pull.angular().norm() + pull.linear().norm()).isLessThan(1e-14);
        }
    }

    @Test
    void badWeightsAndNonConvergenceAreRefused() {
        List<Motor> motors =
                Stream.generate(() -> motor(new PgaBackend(), 2)).limit(3).toList();
        assertThatThrownBy(() -> Blending.dlb(motors, new double[3])).hasMessageContaining("total weight is zero");
        assertThatThrownBy(() -> Blending.dib(List.of(), new double[0])).hasMessageContaining("total weight is zero");
        assertThatThrownBy(() -> Blending.dlb(motors, new double[] {1, -1, 1})).hasMessageContaining("weight 1");
        assertThatThrownBy(() -> Blending.dlb(motors, new double[2])).hasMessageContaining("3 motors and 2 weights");
        assertThatThrownBy(() -> Blending.dib(motors, new double[] {1, 2, 3}, 0))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("at least 1");
        assertThatThrownBy(() -> Blending.dib(motors, new double[] {1, 2, 3}, 2))
                .isInstanceOf(ArithmeticException.class)
                .hasMessageContaining("did not converge in 2 steps");
    }

    private Motor motor(Backend backend, double angle) {
        return backend.translation(vector()).times(backend.rotation(vector(), angle));
    }

    private Vec3 vector() {
        return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    }

    private static void assertSame(Motor actual, Motor expected) {
        assertThat(actual.toPose()
                        .position()
                        .minus(expected.toPose().position())
                        .norm())
                .isLessThan(1e-14);
        assertThat(actual.toPose().rotation().angleTo(expected.toPose().rotation()))
                .isLessThan(1e-14);
    }
}
