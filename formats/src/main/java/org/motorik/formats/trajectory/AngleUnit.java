package org.motorik.formats.trajectory;

/** The unit of a file's yaw or Euler angles. */
public enum AngleUnit {
    /** 360 to a turn. */
    DEGREES,
    /** 2π to a turn. */
    RADIANS
}
