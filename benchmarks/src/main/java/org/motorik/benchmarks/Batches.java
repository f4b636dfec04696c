package org.motorik.benchmarks;

import java.util.Arrays;
import org.motorik.api.Backend;
import org.motorik.api.Interpolator;
import org.motorik.api.Motor;
import org.motorik.api.MotorBatch;
import org.motorik.api.QuaternionOrder;
import org.motorik.api.Segment;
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
    private MotorBatch closeEnds;
    private Segment segment;
    private final Motor[] startMotors = new Motor[Inputs.PAIRS];
    private final Motor[] endMotors = new Motor[Inputs.PAIRS];
    private final Motor[] outMotors = new Motor[Inputs.PAIRS];
    private final double[] outPoses = new double[7 * Inputs.PAIRS];
    private final double[] points = Arrays.copyOf(inputs.starts, 3 * Inputs.PAIRS);
    private final double[] outPoints = new double[3 * Inputs.PAIRS];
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
        closeEnds = Inputs.batch(chosen, new Inputs(Inputs.PAIRS).close().ends);
        segment = sclerp.between(starts.get(0), ends.get(0));
        Arrays.setAll(startMotors, starts::get);
        Arrays.setAll(endMotors, ends::get);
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

    @Benchmark
    public MotorBatch close() {
        sclerp.interpolate(starts, closeEnds, inputs.t, out);
        return out;
    }

    @Benchmark
    public MotorBatch segment() {
        segment.at(inputs.t, out);
        return out;
    }

    @Benchmark
    public Motor[] single() {
        for (int i = 0; i < Inputs.PAIRS; i++) {
            outMotors[i] = sclerp.interpolate(startMotors[i], endMotors[i], inputs.t[i]);
        }
        return outMotors;
    }

    @Benchmark
    public Motor[] readable() {
        for (int i = 0; i < Inputs.PAIRS; i++) {
            outMotors[i] = sclerp.between(startMotors[i], endMotors[i]).at(inputs.t[i]);
        }
        return outMotors;
    }

    @Benchmark
    public double[] arrays() {
        starts.setPoses(inputs.starts, QuaternionOrder.XYZW);
        ends.setPoses(inputs.ends, QuaternionOrder.XYZW);
        run(sclerp).getPoses(outPoses, QuaternionOrder.XYZW);
        return outPoses;
    }

    @Benchmark
    public double[] points() {
        startMotors[0].transformPoints(points, outPoints);
        return outPoints;
    }

    private MotorBatch run(Interpolator interpolator) {
        interpolator.interpolate(starts, ends, inputs.t, out);
        return out;
    }
}
