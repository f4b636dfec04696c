package org.motorik.formats.trajectory;

import java.util.Locale;

/** A kind of trajectory file. Later versions add constants. */
public enum TrajectoryFormat {
    /** The TUM RGB-D benchmark's: blank-separated, scalar last. */
    TUM("time x y z qx qy qz qw, separated by blanks", true),
    /** The KITTI odometry benchmark's: a matrix a line, with the times in another file. */
    KITTI("the 3x4 matrix [R t] by rows, with the times in a second file", true),
    /** The EuRoC MAV data set's: comma-separated, nanoseconds, scalar first. */
    EUROC("nanoseconds,x,y,z,qw,qx,qy,qz under a header", true),
    /** Any table whose columns are named. */
    CSV("a table whose header names the time, position and quaternion columns", true);

    private final String description;
    private final boolean writable;

    TrajectoryFormat(String description, boolean writable) {
        this.description = description;
        this.writable = writable;
    }

    /** Returns the name in lower case, as options spell it. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the layout, in one line. */
    public String description() {
        return description;
    }

    /** Returns whether the format can be written as well as read. */
    public boolean isWritable() {
        return writable;
    }
}
