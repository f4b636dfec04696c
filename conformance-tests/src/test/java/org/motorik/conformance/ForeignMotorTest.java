package org.motorik.conformance;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.motorik.api.Backend;
import org.motorik.api.Motor;
import org.motorik.api.MotorBatch;
import org.motorik.api.Strategy;
import org.motorik.pga.Multivector;

/** What belongs to the other backend is refused with both names. */
class ForeignMotorTest {
    private static Backend other(Backend backend) {
        return backend == Backends.PGA ? Backends.HAMILTON : Backends.PGA;
    }

    private static void assertRefused(Runnable call) {
        assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContainingAll("'hamilton'", "'pga'");
    }

    @ParameterizedTest
    @MethodSource(Backends.BOTH)
    void productsAndBatchesRefuseAForeignMotor(Backend backend) {
        Motor foreign = other(backend).identity();
        assertRefused(() -> backend.identity().times(foreign));
        assertRefused(() -> backend.newBatch(1).set(0, foreign));
    }

    @Test
    void theDefaultBatchAndTheMultivectorRefuseAForeignMotor() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new PlainBackend(Fault.NONE).newBatch(1).set(0, Backends.PGA.identity()))
                .withMessageContainingAll("'plain'", "'pga'");
        assertRefused(() -> Multivector.of(Backends.HAMILTON.identity()));
    }

    @ParameterizedTest
    @MethodSource(Backends.SUBJECTS)
    void strategiesRefuseAForeignMotorOrBatchInEveryPlace(Subject subject) {
        Strategy strategy = subject.strategy();
        Motor own = subject.backend().identity();
        Motor foreign = other(subject.backend()).identity();
        assertRefused(() -> strategy.between(own, foreign));
        assertRefused(() -> strategy.between(foreign, own));

        MotorBatch ours = subject.backend().newBatch(1);
        MotorBatch theirs = other(subject.backend()).newBatch(1);
        double[] t = {0.5};
        assertRefused(() -> strategy.interpolate(theirs, ours, t, ours));
        assertRefused(() -> strategy.interpolate(ours, theirs, t, ours));
        assertRefused(() -> strategy.interpolate(ours, ours, t, theirs));
        assertRefused(() -> strategy.between(own, own).at(t, theirs));
    }

    @ParameterizedTest
    @MethodSource(Backends.BOTH)
    void convertingThroughAPoseKeepsTheMotionAndItsSign(Backend backend) {
        Check.forAll("conversion keeps the pose", 2, Samples.POSES, pose -> {
                    Motor converted = backend.motor(other(backend).motor(pose).toPose());
                    return Miss.signed(converted.toPose(), pose, Miss.scale(pose));
                })
                .run();
    }
}
