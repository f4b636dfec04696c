package org.motorik.cli.view;

import java.util.List;
import java.util.stream.IntStream;
import org.motorik.api.Influences;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.Vec3;
import org.motorik.motion.skinning.Channel;
import org.motorik.motion.skinning.Clip;
import org.motorik.motion.skinning.Joint;
import org.motorik.motion.skinning.Mesh;
import org.motorik.motion.skinning.Model;
import org.motorik.motion.skinning.Skeleton;
import org.motorik.motion.skinning.Skin;
import org.motorik.motion.skinning.SkinnedMesh;

/** A tube along y on two joints, of which the upper twists. The time of its one clip is the twist in degrees. */
final class Limb {
    private static final int RINGS = 25;
    private static final int AROUND = 24;
    private static final double RADIUS = 0.3;

    private Limb() {}

    static Model model() {
        Skeleton skeleton = Skeleton.of(List.of(
                Joint.of("shoulder", Joint.NO_PARENT, Pose.IDENTITY),
                Joint.of("elbow", 0, Pose.of(Vec3.UNIT_Y, Quaternion.IDENTITY))));
        // The first and last rings close the tube: one of no radius, and one that keeps the rim sharp.
        int vertices = (RINGS + 4) * AROUND;
        double[] positions = new double[3 * vertices];
        double[] weights = new double[2 * vertices];
        for (int i = 0; i < vertices; i++) {
            int ring = i / AROUND - 2;
            double y = 2.0 * Math.max(0, Math.min(ring, RINGS - 1)) / (RINGS - 1);
            double radius = ring == -2 || ring == RINGS + 1 ? 0 : RADIUS;
            double angle = 2 * Math.PI * i / AROUND;
            positions[3 * i] = radius * Math.sin(angle);
            positions[3 * i + 1] = y;
            positions[3 * i + 2] = radius * Math.cos(angle);
            double along = Math.max(0, Math.min((y - 0.2) / 1.6, 1));
            weights[2 * i + 1] = along * along * (3 - 2 * along);
            weights[2 * i] = 1 - weights[2 * i + 1];
        }
        int[] joints = IntStream.range(0, weights.length).map(i -> i % 2).toArray();
        Mesh mesh = Mesh.of("limb", positions, new double[0], triangles(vertices - AROUND));
        double half = Math.sqrt(0.5);
        Channel twist = Channel.of(
                1, Channel.Property.ROTATION, Channel.Interpolation.LINEAR, new double[] {0, 90, 180}, new double[] {
                    0, 0, 0, 1, 0, half, 0, half, 0, 1, 0, 0
                });
        return Model.of(
                skeleton,
                List.of(SkinnedMesh.of(mesh, Skin.atRest(skeleton), Influences.of(2, joints, weights))),
                List.of(Clip.of("twist", List.of(twist))));
    }

    /** Two triangles above each of the first vertices. */
    private static int[] triangles(int vertices) {
        return IntStream.range(0, vertices)
                .flatMap(a -> {
                    int b = a - a % AROUND + (a + 1) % AROUND;
                    return IntStream.of(a, b, a + AROUND, b, b + AROUND, a + AROUND);
                })
                .toArray();
    }

    /** Returns 0 or 1 for each triangle, in stripes along the limb that show its twist. */
    static int[] stripes() {
        return IntStream.range(0, 2 * (RINGS + 3) * AROUND)
                .map(triangle -> triangle / 4 % 2)
                .toArray();
    }

    /** Returns the radius of the middle ring of skinned positions, as a share of that at rest. */
    static double waist(double[] positions) {
        int at = 3 * (2 + RINGS / 2) * AROUND;
        return Math.hypot(positions[at], positions[at + 2]) / RADIUS;
    }
}
