package org.motorik.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.motorik.api.Backend;
import org.motorik.api.DualNumber;
import org.motorik.api.Motor;
import org.motorik.api.MotorBatch;
import org.motorik.api.Pose;
import org.motorik.api.Strategies;
import org.motorik.api.Vec3;

/**
 * A pose is blind to a motor's dual-number norm, but the next interpolation is not. So the kernels' results are held to
 * |r| = 1 and r·d = 0 themselves.
 */
class UnitKernelTest {
    private static final List<Pair> PAIRS = Samples.withExtrapolation(Samples.pairs(9, 600));

    static Stream<Subject> subjects() {
        return Backends.subjects();
    }

    private static double miss(Motor motor, Pair pair) {
        DualNumber norm = motor.toDualQuaternion().norm();
        return Math.max(Math.abs(norm.real() - 1), Math.abs(norm.dual()) / pair.scale());
    }

    @ParameterizedTest
    @MethodSource("subjects")
    void everyFormGivesUnitMotors(Subject subject) {
        Operands in = Operands.of(subject.backend(), PAIRS);
        MotorBatch out = in.interpolate(subject.strategy(), subject.backend().newBatch(PAIRS.size()));
        MotorBatch along = subject.backend().newBatch(1);
        Worst worst = new Worst();
        for (int i = 0; i < PAIRS.size(); i++) {
            Pair pair = PAIRS.get(i);
            subject.path(pair).at(new double[] {pair.t()}, along);
            Motor single =
                    subject.strategy().interpolate(in.starts().get(i), in.ends().get(i), pair.t());
            worst.add(List.of("batch", pair), miss(out.get(i), pair));
            worst.add(List.of("segment", pair), miss(along.get(0), pair));
            worst.add(List.of("single", pair), miss(single, pair));
        }
        worst.require(subject + ": unit results", Check.BAR);
    }

    @Test
    void dlbStaysUnitFarBeyondAClosePair() {
        for (Backend backend : Backends.both()) {
            Pose start = PAIRS.get(0).start();
            Pose end = backend.motor(start)
                    .times(backend.rotation(Vec3.UNIT_X, 1e-6))
                    .toPose();
            for (double t : new double[] {-77.7, 1000.1, 123_456.7}) {
                Pair pair = new Pair("close", start, end, t);
                MotorBatch out = Operands.of(backend, List.of(pair))
                        .interpolate(Strategies.of(backend).get("dlb"), backend.newBatch(1));
                assertThat(miss(out.get(0), pair)).isLessThan(Check.BAR);
            }
        }
    }
}
