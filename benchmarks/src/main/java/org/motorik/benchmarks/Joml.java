package org.motorik.benchmarks;

import static org.motorik.benchmarks.Inputs.PAIRS;

import org.joml.Matrix4x3d;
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
    private final Poses closeEnds = new Poses(new Inputs(PAIRS).close().ends);
    private final Poses out = new Poses(new double[7 * PAIRS]);

    @Benchmark
    public Object slerp() {
        return slerpTo(ends);
    }

    @Benchmark
    public Object close() {
        return slerpTo(closeEnds);
    }

    @Benchmark
    public Object segment() {
        for (int i = 0; i < PAIRS; i++) {
            starts.rotations[0].slerp(ends.rotations[0], inputs.t[i], out.rotations[i]);
            starts.positions[0].lerp(ends.positions[0], inputs.t[i], out.positions[i]);
        }
        return out;
    }

    @Benchmark
    public Object points() {
        Matrix4x3d matrix = new Matrix4x3d().rotation(starts.rotations[0]).setTranslation(starts.positions[0]);
        for (int i = 0; i < PAIRS; i++) {
            matrix.transformPosition(ends.positions[i], out.positions[i]);
        }
        return out;
    }

    private Object slerpTo(Poses ends) {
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
