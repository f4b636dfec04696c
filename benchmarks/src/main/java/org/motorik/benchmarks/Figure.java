package org.motorik.benchmarks;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.motorik.motion.skinning.Joint;
import org.motorik.motion.skinning.Mesh;
import org.motorik.motion.skinning.Posture;
import org.motorik.motion.skinning.Skeleton;

/** The seeded character that we and the peer both skin. Each vertex has four joints, drawn at random from all. */
final class Figure {
    static final int VERTICES = 100_000;
    static final int JOINTS = 64;

    final double[] positions;
    final double[] normals;
    final int[] joints = new int[4 * VERTICES];
    final double[] weights = new double[4 * VERTICES];
    final Skeleton skeleton;
    final Posture posture;

    Figure() {
        Random random = new Random(2026);
        positions = random.doubles(3 * VERTICES, -1, 1).toArray();
        normals = Mesh.of("", positions, positions, new int[0]).normals();
        for (int at = 0; at < joints.length; at += 4) {
            System.arraycopy(random.ints(0, JOINTS).distinct().limit(4).toArray(), 0, joints, at, 4);
            double[] drawn = random.doubles(4, 0.01, 1).toArray();
            for (int k = 0; k < 4; k++) {
                weights[at + k] = drawn[k] / Arrays.stream(drawn).sum();
            }
        }
        Inputs poses = new Inputs(JOINTS);
        skeleton = Skeleton.of(IntStream.range(0, JOINTS)
                .mapToObj(i -> Joint.of("", i == 0 ? Joint.NO_PARENT : (i - 1) / 2, Inputs.pose(poses.starts, i)))
                .toList());
        posture = skeleton.newPosture();
        for (int i = 0; i < JOINTS; i++) {
            posture.setPose(i, Inputs.pose(poses.ends, i));
        }
    }
}
