package org.motorik.benchmarks;

import static org.motorik.benchmarks.Inputs.PAIRS;

import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.threed.rotation.QuaternionRotation;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Commons Geometry on the same 1,024 pairs. Its values are immutable, so it has no outputs to preallocate. */
@State(Scope.Thread)
@OperationsPerInvocation(PAIRS)
public class Commons {
    private final Inputs inputs = new Inputs(PAIRS);
    private final Body[] starts = bodies(inputs.starts);
    private final Body[] ends = bodies(inputs.ends);
    private final Body[] closeEnds = bodies(new Inputs(PAIRS).close().ends);
    private final Vector3D[] positions = new Vector3D[PAIRS];
    private final QuaternionRotation[] rotations = new QuaternionRotation[PAIRS];

    private record Body(Vector3D position, QuaternionRotation rotation) {}

    private static Body[] bodies(double[] poses) {
        return IntStream.iterate(0, at -> at < poses.length, at -> at + 7)
                .mapToObj(at -> new Body(
                        Vector3D.of(poses[at], poses[at + 1], poses[at + 2]),
                        QuaternionRotation.of(poses[at + 6], poses[at + 3], poses[at + 4], poses[at + 5])))
                .toArray(Body[]::new);
    }

    @Benchmark
    public Object slerp() {
        return slerpTo(ends);
    }

    @Benchmark
    public Object close() {
        return slerpTo(closeEnds);
    }

    private Object slerpTo(Body[] targets) {
        for (int i = 0; i < PAIRS; i++) {
            rotations[i] = starts[i].rotation.slerp(targets[i].rotation).apply(inputs.t[i]);
            positions[i] = starts[i].position.lerp(targets[i].position, inputs.t[i]);
        }
        return rotations;
    }
}
