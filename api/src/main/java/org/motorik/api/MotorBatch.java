package org.motorik.api;

import org.motorik.api.internal.Checks;

/**
 * A fixed number of motors, laid out for a backend's vectorised kernels. Made by {@link Backend#newBatch}.
 *
 * <p>A batch is mutable. Threads may share one as long as no index is written while another thread uses it.
 *
 * <p>A <em>pose array</em> has seven numbers for each index: x, y, z, then the quaternion in the stated order.
 */
public interface MotorBatch {
    /** Returns the backend whose motors this batch holds. */
    Backend backend();

    /** Returns the number of motors. */
    int size();

    /** Returns the motor at an index. Later changes to the batch do not affect it. */
    Motor get(int index);

    /** Replaces the motor at an index. */
    void set(int index, Motor motor);

    /** Replaces every motor from a pose array of exactly 7 · size numbers. */
    default void setPoses(double[] poses, QuaternionOrder order) {
        Checks.wholePoseArray(poses, size());
        setPoses(poses, order, 0, size());
    }

    /**
     * Replaces the motors from index {@code from} up to, not including, {@code to} by the poses at the same indices of
     * a pose array. Quaternions are normalised as by {@link Pose#of}.
     *
     * @throws IllegalArgumentException naming the index of a pose that is not finite or whose quaternion is far from
     *     unit; poses before it may have been stored
     */
    default void setPoses(double[] poses, QuaternionOrder order, int from, int to) {
        Checks.poseArrayRange(poses, size(), from, to);
        for (int i = from; i < to; i++) {
            set(i, backend().motor(Checks.poseAt(poses, 7 * i, order, i)));
        }
    }

    /** Writes every motor to a pose array of exactly 7 · size numbers. */
    default void getPoses(double[] poses, QuaternionOrder order) {
        Checks.wholePoseArray(poses, size());
        getPoses(poses, order, 0, size());
    }

    /** Writes the motors from {@code from} up to, not including, {@code to} at the same indices of a pose array. */
    default void getPoses(double[] poses, QuaternionOrder order, int from, int to) {
        Checks.poseArrayRange(poses, size(), from, to);
        for (int i = from; i < to; i++) {
            Pose pose = get(i).toPose();
            poses[7 * i] = pose.position().x();
            poses[7 * i + 1] = pose.position().y();
            poses[7 * i + 2] = pose.position().z();
            order.write(pose.rotation(), poses, 7 * i + 3);
        }
    }
}
