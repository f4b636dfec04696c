package org.motorik.benchmarks;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.motorik.api.Backend;
import org.motorik.api.Interpolator;
import org.motorik.api.MotorBatch;
import org.motorik.api.Strategies;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** ScLERP on far more pairs than the caches hold. */
@State(Scope.Thread)
@OperationsPerInvocation(Inputs.LARGE)
@Fork(jvmArgsPrepend = {"-Xms2g", "-Xmx2g"})
@SuppressWarnings("NullAway.Init") // JMH sets the parameter and calls setUp.
public class LargeBatches {
    @Param({"hamilton", "pga"})
    public String backend;

    private final ExecutorService helper = Executors.newSingleThreadExecutor();
    private MotorBatch starts;
    private MotorBatch ends;
    private MotorBatch out;
    private double[] t;
    private Interpolator serial;
    private Interpolator parallel;

    @Setup
    public void setUp() {
        Backend chosen = Inputs.backend(backend);
        Inputs inputs = new Inputs(Inputs.LARGE);
        starts = Inputs.batch(chosen, inputs.starts);
        ends = Inputs.batch(chosen, inputs.ends);
        out = chosen.newBatch(Inputs.LARGE);
        t = inputs.t;
        serial = Strategies.of(chosen).get("sclerp");
        parallel = serial.parallel(helper, 2);
    }

    @TearDown
    public void tearDown() {
        helper.shutdown();
    }

    @Benchmark
    public MotorBatch sclerp() {
        serial.interpolate(starts, ends, t, out);
        return out;
    }

    @Benchmark
    public MotorBatch twoThreads() {
        parallel.interpolate(starts, ends, t, out);
        return out;
    }
}
