package org.motorik.benchmarks;

import static org.motorik.benchmarks.Inputs.PAIRS;

import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** JOML on the same 1,024 pairs, into preallocated outputs. */
@State(Scope.Thread)
@OperationsPerInvocation(PAIRS)
public class Joml {
    private final Inputs inputs = new Inputs(PAIRS);
    private final Poses starts = new Poses(inputs.starts);
    private final Poses ends = new Poses(inputs.ends);
    private final Poses out = new Poses(new double[7 * PAIRS]);

    @Benchmark
    public Object slerp() {
        for (int i = 0; i < PAIRS; i++) {
            starts.rotations[i].slerp(ends.rotations[i], inputs.t[i], out.rotations[i]);
            starts.positions[i].lerp(ends.positions[i], inputs.t[i], out.positions[i]);
        }
        return out;
    }

    @Benchmark
    public Object nlerp() {
        for (int i = 0; i < PAIRS; i++) {
            starts.rotations[i].nlerp(ends.rotations[i], inputs.t[i], out.rotations[i]);
            starts.positions[i].lerp(ends.positions[i], inputs.t[i], out.positions[i]);
        }
        return out;
    }

    private static final class Poses {
        final Vector3d[] positions = new Vector3d[PAIRS];
        final Quaterniond[] rotations = new Quaterniond[PAIRS];

        Poses(double[] poses) {
            for (int i = 0; i < PAIRS; i++) {
                int at = 7 * i;
                positions[i] = new Vector3d(poses[at], poses[at + 1], poses[at + 2]);
                rotations[i] = new Quaterniond(poses[at + 3], poses[at + 4], poses[at + 5], poses[at + 6]);
            }
        }
    }
}
