package org.motorik.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.motorik.api.Interpolator;
import org.motorik.api.MotorBatch;
import org.motorik.api.Strategies;
import org.motorik.api.Strategy;

class ParallelTest {
    private static final List<Pair> PAIRS = Samples.pairs(8, 20_001);

    static Stream<Subject> subjects() {
        return Backends.subjects();
    }

    @ParameterizedTest
    @MethodSource("subjects")
    void threadsChangeNoBitInARangeWithExtrapolation(Subject subject) {
        Operands in = Operands.of(subject.backend(), PAIRS);
        in.t()[9_000] = -2.5;
        MotorBatch serial = subject.backend().newBatch(PAIRS.size());
        MotorBatch shared = subject.backend().newBatch(PAIRS.size());
        subject.strategy().interpolate(in.starts(), in.ends(), in.t(), serial, 77, 19_990);
        subject.strategy()
                .parallel(task -> new Thread(task).start(), 3)
                .interpolate(in.starts(), in.ends(), in.t(), shared, 77, 19_990);
        assertThat(PoseArrays.of(shared)).isEqualTo(PoseArrays.of(serial));
    }

    @Test
    void theWorkIsReallyShared() {
        Operands in = Operands.of(Backends.HAMILTON, PAIRS);
        Set<Thread> seen = ConcurrentHashMap.newKeySet();
        CountDownLatch both = new CountDownLatch(2);
        Interpolator meeting = (start, end) -> {
            if (seen.add(Thread.currentThread())) {
                both.countDown();
                assertThatCode(() -> both.await(30, TimeUnit.SECONDS)).doesNotThrowAnyException();
            }
            return t -> start;
        };
        in.interpolate(meeting.parallel(task -> new Thread(task).start(), 2), in.ends());
        assertThat(seen).hasSize(2);
    }

    @Test
    void anExecutorThatRefusesOrNeverRunsHoldsNothingUp() {
        Operands in = Operands.of(Backends.HAMILTON, PAIRS);
        Strategy sclerp = Strategies.of(Backends.HAMILTON).get("sclerp");
        double[] want = PoseArrays.of(in.interpolate(sclerp, Backends.HAMILTON.newBatch(PAIRS.size())));
        Executor full = task -> {
            throw new RejectedExecutionException();
        };
        for (Executor executor : List.of(full, task -> {})) {
            MotorBatch out = Backends.HAMILTON.newBatch(PAIRS.size());
            assertThat(PoseArrays.of(in.interpolate(sclerp.parallel(executor, 4), out)))
                    .isEqualTo(want);
        }
        assertThatThrownBy(() -> sclerp.parallel(full, 0)).hasMessageContaining("at least 1");
    }

    @Test
    void theFirstBadTIsRefusedBeforeAnythingIsWritten() {
        Operands in = Operands.of(Backends.HAMILTON, PAIRS);
        in.t()[10_000] = Double.NaN;
        in.t()[20_000] = Double.NaN;
        double[] before = PoseArrays.of(in.ends());
        Interpolator shared = Strategies.of(Backends.HAMILTON).get("dlb").parallel(task -> new Thread(task).start(), 2);
        assertThatThrownBy(() -> in.interpolate(shared, in.ends()))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("t[10000]");
        assertThat(PoseArrays.of(in.ends())).isEqualTo(before);
    }

    @Test
    void anExecutorThatFailsLeavesNoWorkBehindTheCall() {
        Operands in = Operands.of(Backends.HAMILTON, PAIRS);
        List<Runnable> accepted = new ArrayList<>();
        // Two tasks check the fractions, and the third would write.
        Executor failing = task -> {
            if (accepted.size() == 3) {
                throw new IllegalStateException("stopped");
            }
            accepted.add(task);
        };
        Interpolator shared = Strategies.of(Backends.HAMILTON).get("dlb").parallel(failing, 3);
        MotorBatch out = Backends.HAMILTON.newBatch(PAIRS.size());
        assertThatThrownBy(() -> in.interpolate(shared, out)).hasMessage("stopped");
        double[] atReturn = PoseArrays.of(out);
        accepted.forEach(Runnable::run);
        assertThat(Arrays.equals(PoseArrays.of(out), atReturn)).isTrue();
    }
}
