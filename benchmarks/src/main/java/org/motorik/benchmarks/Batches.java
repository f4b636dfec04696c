package org.motorik.benchmarks;

import org.motorik.api.Backend;
import org.motorik.api.Interpolator;
import org.motorik.api.MotorBatch;
import org.motorik.api.Strategies;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Our strategies on 1,024 pairs. */
@State(Scope.Thread)
@OperationsPerInvocation(Inputs.PAIRS)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter and calls setUp.
public class Batches {
    @Param({"hamilton", "pga"})
    public String backend;

    private final Inputs inputs = new Inputs(Inputs.PAIRS);
    private MotorBatch starts;
    private MotorBatch ends;
    private MotorBatch out;
    private Interpolator sclerp;
    private Interpolator kenlerp;
    private Interpolator dlb;
    private Interpolator sep;

    @Setup
    public void setUp() {
        Backend chosen = Inputs.backend(backend);
        starts = Inputs.batch(chosen, inputs.starts);
        ends = Inputs.batch(chosen, inputs.ends);
        out = chosen.newBatch(Inputs.PAIRS);
        Strategies strategies = Strategies.of(chosen);
        sclerp = strategies.get("sclerp");
        kenlerp = strategies.get("kenlerp:0.5");
        dlb = strategies.get("dlb");
        sep = strategies.get("sep");
    }

    @Benchmark
    public MotorBatch sclerp() {
        return run(sclerp);
    }

    @Benchmark
    public MotorBatch kenlerp() {
        return run(kenlerp);
    }

    @Benchmark
    public MotorBatch dlb() {
        return run(dlb);
    }

    @Benchmark
    public MotorBatch sep() {
        return run(sep);
    }

    private MotorBatch run(Interpolator interpolator) {
        interpolator.interpolate(starts, ends, inputs.t, out);
        return out;
    }
}
