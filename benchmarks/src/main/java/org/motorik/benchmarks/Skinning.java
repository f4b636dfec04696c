package org.motorik.benchmarks;

import org.motorik.api.Influences;
import org.motorik.api.Vec3;
import org.motorik.motion.skinning.Mesh;
import org.motorik.motion.skinning.Posture;
import org.motorik.motion.skinning.Skin;
import org.motorik.motion.skinning.SkinnedMesh;
import org.motorik.motion.skinning.Skinner;
import org.motorik.motion.skinning.SkinningMethod;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One frame of a {@link Figure}, forward kinematics included. */
@State(Scope.Thread)
@OperationsPerInvocation(Figure.VERTICES)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter and calls setUp.
public class Skinning {
    @Param({"hamilton", "pga"})
    public String backend;

    private final Figure figure = new Figure();
    private final double[] positions = new double[3 * Figure.VERTICES];
    private final double[] normals = new double[3 * Figure.VERTICES];
    private final Posture scaled = figure.skeleton.newPosture();
    private Skinner skinner;

    @Setup
    public void setUp() {
        SkinnedMesh mesh = SkinnedMesh.of(
                Mesh.of("", figure.positions, figure.normals, new int[0]),
                Skin.atRest(figure.skeleton),
                Influences.of(4, figure.joints, figure.weights));
        skinner = new Skinner(Inputs.backend(backend), mesh, SkinningMethod.DLB);
        for (int joint = 0; joint < Figure.JOINTS; joint++) {
            scaled.setPose(joint, figure.posture.pose(joint));
            scaled.setScale(joint, new Vec3(1.1, 0.9, 1));
        }
    }

    @Benchmark
    public double[] dlb() {
        skinner.skin(figure.posture, positions, normals);
        return positions;
    }

    @Benchmark
    public double[] scaledDlb() {
        skinner.skin(scaled, positions, normals);
        return positions;
    }
}
