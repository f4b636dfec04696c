package org.motorik.benchmarks;

import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The least that a large batch can cost: reading two flat arrays of eight numbers a pair, and writing a third. */
@State(Scope.Thread)
@OperationsPerInvocation(Inputs.LARGE)
@Fork(jvmArgsPrepend = {"-Xms2g", "-Xmx2g"})
public class Memory {
    private final double[] starts = new Random(1).doubles(8L * Inputs.LARGE).toArray();
    private final double[] ends = new Random(2).doubles(8L * Inputs.LARGE).toArray();
    private final double[] out = new double[8 * Inputs.LARGE];

    @Benchmark
    public double[] stream() {
        for (int i = 0; i < out.length; i++) {
            out[i] = starts[i] + ends[i];
        }
        return out;
    }
}
