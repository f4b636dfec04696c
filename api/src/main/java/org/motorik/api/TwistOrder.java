package org.motorik.api;

/** Which part comes first when a {@link Twist} is stored as six numbers. */
public enum TwistOrder {
    /** As in GTSAM, SciPy and pytransform3d. */
    ANGULAR_LINEAR,
    /** As in ROS, Sophus and manif. */
    LINEAR_ANGULAR;

    /** Reads the six numbers that start at {@code offset}. */
    public Twist read(double[] values, int offset) {
        Vec3 first = new Vec3(values[offset], values[offset + 1], values[offset + 2]);
        Vec3 second = new Vec3(values[offset + 3], values[offset + 4], values[offset + 5]);
        return this == ANGULAR_LINEAR ? new Twist(first, second) : new Twist(second, first);
    }

    /** Writes six numbers, starting at {@code offset}. */
    public void write(Twist twist, double[] values, int offset) {
        write(twist.angular(), values, this == ANGULAR_LINEAR ? offset : offset + 3);
        write(twist.linear(), values, this == ANGULAR_LINEAR ? offset + 3 : offset);
    }

    private static void write(Vec3 vector, double[] values, int offset) {
        values[offset] = vector.x();
        values[offset + 1] = vector.y();
        values[offset + 2] = vector.z();
    }
}
