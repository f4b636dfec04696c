package org.motorik.benchmarks;

import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.motorik.motion.skinning.Posture;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Linear skinning of a {@link Figure} with JOML, from matrices that are ready. Its temporaries never leave the
 * registers, and a normal goes by the blended matrix itself, as in a shader.
 */
@State(Scope.Thread)
@OperationsPerInvocation(Figure.VERTICES)
@Fork(jvmArgsPrepend = "-Djoml.useMathFma=true")
public class JomlSkinning {
    private final Figure figure = new Figure();
    private final Matrix4x3d[] matrices = new Matrix4x3d[Figure.JOINTS];
    private final double[] positions = new double[3 * Figure.VERTICES];
    private final double[] normals = new double[3 * Figure.VERTICES];

    @Setup
    public void setUp() {
        for (int joint = 0; joint < Figure.JOINTS; joint++) {
            matrices[joint] = world(figure.posture, joint)
                    .mul(world(figure.skeleton.newPosture(), joint).invert());
        }
    }

    private static Matrix4x3d world(Posture posture, int joint) {
        double[] m = posture.worldMatrices().get(joint).data;
        return new Matrix4x3d(m[0], m[4], m[8], m[1], m[5], m[9], m[2], m[6], m[10], m[3], m[7], m[11]);
    }

    @Benchmark
    public double[] linear() {
        int[] joints = figure.joints;
        double[] weights = figure.weights;
        for (int vertex = 0; vertex < Figure.VERTICES; vertex++) {
            int k = 4 * vertex;
            Matrix4x3d m = new Matrix4x3d()
                    .zero()
                    .fma(matrices[joints[k]], weights[k])
                    .fma(matrices[joints[k + 1]], weights[k + 1])
                    .fma(matrices[joints[k + 2]], weights[k + 2])
                    .fma(matrices[joints[k + 3]], weights[k + 3]);
            int at = 3 * vertex;
            write(m.transformPosition(read(figure.positions, at)), positions, at);
            write(m.transformDirection(read(figure.normals, at)).normalize(), normals, at);
        }
        return positions;
    }

    private static Vector3d read(double[] from, int at) {
        return new Vector3d(from[at], from[at + 1], from[at + 2]);
    }

    private static void write(Vector3d vector, double[] to, int at) {
        to[at] = vector.x;
        to[at + 1] = vector.y;
        to[at + 2] = vector.z;
    }
}
