package org.motorik.conformance;

import java.util.List;
import org.motorik.api.Backend;
import org.motorik.api.MotorBatch;
import org.motorik.api.Pose;
import org.motorik.api.QuaternionOrder;
import org.motorik.api.Vec3;

/** Poses as arrays of seven numbers each, and as batches. */
final class PoseArrays {
    private PoseArrays() {}

    static double[] of(List<Pose> poses, QuaternionOrder order) {
        double[] numbers = new double[7 * poses.size()];
        for (int i = 0; i < poses.size(); i++) {
            Pose pose = poses.get(i);
            numbers[7 * i] = pose.position().x();
            numbers[7 * i + 1] = pose.position().y();
            numbers[7 * i + 2] = pose.position().z();
            order.write(pose.rotation(), numbers, 7 * i + 3);
        }
        return numbers;
    }

    /** The batch's WXYZ pose array. */
    static double[] of(MotorBatch batch) {
        double[] numbers = new double[7 * batch.size()];
        batch.getPoses(numbers, QuaternionOrder.WXYZ);
        return numbers;
    }

    static Pose read(double[] numbers, int offset, QuaternionOrder order) {
        Vec3 position = new Vec3(numbers[offset], numbers[offset + 1], numbers[offset + 2]);
        return Pose.of(position, order.read(numbers, offset + 3));
    }

    static MotorBatch batch(Backend backend, List<Pose> poses) {
        MotorBatch batch = backend.newBatch(poses.size());
        batch.setPoses(of(poses, QuaternionOrder.WXYZ), QuaternionOrder.WXYZ);
        return batch;
    }
}
