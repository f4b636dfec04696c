package org.motorik.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.motorik.api.Backend;
import org.motorik.api.Interpolator;
import org.motorik.api.MotorBatch;
import org.motorik.api.Pose;
import org.motorik.api.QuaternionOrder;
import org.motorik.api.Segment;

/** What the shipped kernels promise beyond the kit. relative-sep has no kernel. */
class KernelTest {
    /** Odd, and over a block, so that every loop has a vector part and a tail. */
    private static final List<Pair> PAIRS = Samples.pairs(7, 301);

    /** Twice HotSpot's Tier4InvocationThreshold, past which even a method without a loop goes to C2. */
    private static final int CALLS = 10_000;

    static Stream<Subject> kernels() {
        return Backends.subjects().filter(subject -> !subject.name().equals("relative-sep"));
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void resultsStayRightWhileTheJitCompilesTheKernels(Subject subject) {
        Operands in = Operands.of(subject.backend(), PAIRS);
        double[] starts = PoseArrays.of(in.starts());
        MotorBatch out = subject.backend().newBatch(PAIRS.size());
        MotorBatch along = subject.backend().newBatch(PAIRS.size());
        Segment path = subject.path(PAIRS.get(0));
        List<Pose> want = PAIRS.stream().map(pair -> subject.at(pair).toPose()).toList();
        List<Pose> wantAlong =
                PAIRS.stream().map(pair -> path.at(pair.t()).toPose()).toList();
        double[] got = new double[starts.length];
        Worst worst = new Worst();
        for (int call = 0; call <= CALLS; call++) {
            in.starts().setPoses(starts, QuaternionOrder.WXYZ);
            in.interpolate(subject.strategy(), out).getPoses(got, QuaternionOrder.WXYZ);
            path.at(in.t(), along);
            if (call % 500 == 0) {
                double[] gotAlong = PoseArrays.of(along);
                for (int i = 0; i < PAIRS.size(); i++) {
                    Pair pair = PAIRS.get(i);
                    worst.add(List.of(call, pair), Miss.of(got, i, want.get(i), pair.scale()));
                    worst.add(
                            List.of(call, PAIRS.get(0).withT(pair.t())),
                            Miss.of(gotAlong, i, wantAlong.get(i), PAIRS.get(0).scale()));
                }
            }
        }
        worst.require(subject + ": compiled kernels equal scalar", 2 * Check.BAR);
    }

    /** The smallest object takes 16 bytes, so under one byte a pose leaves room only for a fixed cost per call. */
    @ParameterizedTest
    @MethodSource("kernels")
    void nothingIsAllocatedPerPose(Subject subject) {
        int size = 100_000;
        Backend backend = subject.backend();
        Operands in = Operands.of(
                backend,
                IntStream.range(0, size)
                        .mapToObj(i -> PAIRS.get(i % PAIRS.size()))
                        .toList());
        MotorBatch out = backend.newBatch(size);
        double[] poses = PoseArrays.of(in.starts());
        Segment path = subject.path(PAIRS.get(0));

        assertThat(allocatedBy(() -> in.interpolate(subject.strategy(), out)))
                .as("interpolate")
                .isLessThan(size);
        assertThat(allocatedBy(() -> path.at(in.t(), out))).as("Segment.at").isLessThan(size);
        assertThat(allocatedBy(() -> out.setPoses(poses, QuaternionOrder.WXYZ)))
                .as("setPoses")
                .isLessThan(size);
        assertThat(allocatedBy(() -> out.getPoses(poses, QuaternionOrder.XYZW)))
                .as("getPoses")
                .isLessThan(size);
    }

    @Test
    void theMeterSeesTheDefaultBatchFormAllocate() {
        Operands in = Operands.of(Backends.HAMILTON, PAIRS);
        MotorBatch out = new PlainBackend(Fault.NONE).newBatch(PAIRS.size());
        Interpolator allocating = (start, end) -> t -> out.backend().motor(start.toPose());
        assertThat(allocatedBy(() -> in.interpolate(allocating, out))).isGreaterThan(16L * PAIRS.size());
    }

    /** The bytes of the second call: the first may load classes and make scratch space. */
    private static long allocatedBy(Runnable call) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        call.run();
        long before = threads.getCurrentThreadAllocatedBytes();
        call.run();
        return threads.getCurrentThreadAllocatedBytes() - before;
    }
}
