package org.motorik.benchmarks;

import java.util.Random;
import org.motorik.api.Backend;
import org.motorik.api.MotorBatch;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.QuaternionOrder;
import org.motorik.api.Vec3;
import org.motorik.hamilton.HamiltonBackend;
import org.motorik.pga.PgaBackend;

/** The seeded pairs that we and the peers all get: pose arrays of x y z qx qy qz qw, and a t in [0, 1] for each. */
final class Inputs {
    static final int PAIRS = 1024;
    static final int LARGE = 4_000_000;

    final double[] starts;
    final double[] ends;
    final double[] t;

    /** Positions in a cube of side 10, and rotations uniform over all rotations. */
    Inputs(int pairs) {
        Random random = new Random(2026);
        starts = poses(pairs, random);
        ends = poses(pairs, random);
        t = random.doubles(pairs).toArray();
    }

    /** Turns each end to within a twentieth of a degree of its start, as in a densely sampled trajectory. */
    Inputs close() {
        for (int i = 0; i < t.length; i++) {
            Quaternion nudge = pose(ends, i).rotation().scaled(4e-4);
            QuaternionOrder.XYZW.write(pose(starts, i).rotation().plus(nudge).normalized(), ends, 7 * i + 3);
        }
        return this;
    }

    static Backend backend(String name) {
        return switch (name) {
            case "hamilton" -> new HamiltonBackend();
            case "pga" -> new PgaBackend();
            default -> throw new IllegalArgumentException("there is no backend " + name);
        };
    }

    static Pose pose(double[] poses, int index) {
        int at = 7 * index;
        return Pose.of(new Vec3(poses[at], poses[at + 1], poses[at + 2]), QuaternionOrder.XYZW.read(poses, at + 3));
    }

    static MotorBatch batch(Backend backend, double[] poses) {
        MotorBatch batch = backend.newBatch(poses.length / 7);
        batch.setPoses(poses, QuaternionOrder.XYZW);
        return batch;
    }

    private static double[] poses(int count, Random random) {
        double[] poses = new double[7 * count];
        for (int at = 0; at < poses.length; at += 7) {
            for (int k = 0; k < 7; k++) {
                poses[at + k] = k < 3 ? 10 * random.nextDouble() - 5 : random.nextGaussian();
            }
            QuaternionOrder.XYZW.write(QuaternionOrder.XYZW.read(poses, at + 3).normalized(), poses, at + 3);
        }
        return poses;
    }
}
