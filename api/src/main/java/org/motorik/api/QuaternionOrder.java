package org.motorik.api;

/** Where the scalar stands when a quaternion is stored as four numbers. */
public enum QuaternionOrder {
    /** Scalar first, as in EuRoC files and Eigen's constructor. */
    WXYZ,
    /** Scalar last, as in TUM files, ROS, glTF and Eigen's memory. */
    XYZW;

    /** Reads the four numbers that start at {@code offset}. */
    public Quaternion read(double[] values, int offset) {
        return this == WXYZ
                ? Quaternion.ofWxyz(values[offset], values[offset + 1], values[offset + 2], values[offset + 3])
                : Quaternion.ofXyzw(values[offset], values[offset + 1], values[offset + 2], values[offset + 3]);
    }

    /** Writes four numbers, starting at {@code offset}. */
    public void write(Quaternion quaternion, double[] values, int offset) {
        int vector = this == WXYZ ? offset + 1 : offset;
        values[this == WXYZ ? offset : offset + 3] = quaternion.w();
        values[vector] = quaternion.x();
        values[vector + 1] = quaternion.y();
        values[vector + 2] = quaternion.z();
    }
}
