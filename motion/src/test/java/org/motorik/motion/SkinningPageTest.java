package org.motorik.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.motorik.api.Backend;
import org.motorik.api.Influences;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.Vec3;
import org.motorik.motion.skinning.Joint;
import org.motorik.motion.skinning.Mesh;
import org.motorik.motion.skinning.Posture;
import org.motorik.motion.skinning.Skeleton;
import org.motorik.motion.skinning.Skin;
import org.motorik.motion.skinning.SkinnedMesh;
import org.motorik.motion.skinning.Skinner;
import org.motorik.motion.skinning.SkinningMethod;
import org.motorik.pga.PgaBackend;

/** The example of docs/skinning.md. */
class SkinningPageTest {
    @Test
    void aVertexBetweenTwoJointsTurnsHalfAsFar() {
        Backend backend = new PgaBackend();
        Skeleton arm = Skeleton.of(List.of(
                Joint.of("shoulder", Joint.NO_PARENT, Pose.IDENTITY),
                Joint.of("elbow", 0, Pose.of(Vec3.UNIT_X, Quaternion.IDENTITY))));
        Mesh vertex = Mesh.of("skin", new double[] {1, 0.3, 0}, new double[0], new int[0]);
        Influences halves = Influences.of(2, new int[] {0, 1}, new double[] {0.5, 0.5});
        Skinner skinner = new Skinner(backend, SkinnedMesh.of(vertex, Skin.atRest(arm), halves), SkinningMethod.DLB);

        Posture posture = arm.newPosture();
        posture.setPose(1, Pose.of(Vec3.UNIT_X, Quaternion.ofWxyz(0, 1, 0, 0))); // half a turn about the arm
        double[] positions = new double[3];
        skinner.skin(posture, positions); // (1, 0, 0.3)

        assertThat(positions).containsExactly(new double[] {1, 0, 0.3}, within(1e-15));
    }
}
