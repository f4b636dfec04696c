package org.motorik.motion.skinning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.motorik.api.Backend;
import org.motorik.api.Influences;
import org.motorik.api.Motor;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.Strategy;
import org.motorik.api.Twist;
import org.motorik.api.Vec3;
import org.motorik.hamilton.HamiltonBackend;
import org.motorik.pga.PgaBackend;

/** Skeletons and meshes for the tests. */
final class Rigs {
    private Rigs() {}

    static List<Backend> backends() {
        return List.of(new HamiltonBackend(), new PgaBackend());
    }

    static Pose turn(Vec3 position, Vec3 axis, double degrees) {
        double half = Math.toRadians(degrees) / 2;
        Vec3 v = axis.scaled(Math.sin(half));
        return Pose.of(position, Quaternion.ofWxyz(Math.cos(half), v.x(), v.y(), v.z()));
    }

    static Vec3 vector(Random random) {
        return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    }

    /** A tree of joints that are each turned by up to the given angle. */
    static Skeleton tree(Random random, int size, double degrees) {
        List<Joint> joints = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            joints.add(Joint.of("", i == 0 ? Joint.NO_PARENT : random.nextInt(i), pose(random, degrees)));
        }
        return Skeleton.of(joints);
    }

    static Pose pose(Random random, double degrees) {
        return turn(vector(random), vector(random).normalized(), degrees * random.nextDouble());
    }

    static Posture bent(Skeleton skeleton, Random random, double degrees) {
        Posture posture = skeleton.newPosture();
        for (int joint = 0; joint < skeleton.joints().size(); joint++) {
            posture.setPose(joint, pose(random, degrees));
        }
        return posture;
    }

    /** Vertices with from none to {@code most} influences, whose weights do not sum to 1. */
    static SkinnedMesh cloud(Skeleton skeleton, Random random, int vertices, int most) {
        double[] weights = new double[most * vertices];
        for (int k = 0; k < weights.length; k++) {
            weights[k] = k % most < k / most % (most + 1) ? random.nextDouble() : 0;
        }
        int[] joints = random.ints(weights.length, 0, skeleton.joints().size()).toArray();
        double[] positions = random.doubles(3L * vertices, -2, 2).toArray();
        Mesh mesh = Mesh.of("", positions, random.doubles(3L * vertices, -1, 1).toArray(), new int[0]);
        return SkinnedMesh.of(mesh, Skin.atRest(skeleton), Influences.of(most, joints, weights));
    }

    /** The positions, and then the normals. */
    static double[] skin(Backend backend, SkinnedMesh mesh, SkinningMethod method, Posture posture) {
        double[] positions = mesh.mesh().positions();
        double[] normals = mesh.mesh().normals();
        new Skinner(backend, mesh, method).skin(posture, positions, normals);
        return DoubleStream.concat(Arrays.stream(positions), Arrays.stream(normals))
                .toArray();
    }

    /** A backend as an outsider might write it: with no kernels. */
    static Backend withoutKernels(Backend backend) {
        return new Backend() {
            @Override
            public String name() {
                return backend.name();
            }

            @Override
            public Motor motor(Pose pose) {
                return backend.motor(pose);
            }

            @Override
            public Motor exp(Twist twist) {
                return backend.exp(twist);
            }

            @Override
            public List<Strategy> strategies() {
                return backend.strategies();
            }
        };
    }
}
