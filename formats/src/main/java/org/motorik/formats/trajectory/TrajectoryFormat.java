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
    CSV("a table whose header names the time, position and rotation columns", true),
    /** A 4x4 matrix a line. */
    MATRIX("the 16 numbers of a 4x4 matrix by rows, with the times in a second file", true),
    /** A time and a matrix a line. */
    TIMED_MATRIX("time, then the 16 numbers of a 4x4 matrix by rows", true),
    /** 4x4 matrices in blocks, as in Open3D's and Redwood's .log files. */
    OPEN3D("4x4 matrices in blocks of four lines, each under three indices", true),
    /** JSON Lines. */
    JSONL("a JSON object a line, whose keys name the time, position and rotation", true),
    /** Seven numbers a line, as in the TartanAir data set. */
    UNTIMED("x y z qx qy qz qw, with the times in a second file", true),
    /** The CSV export of OptiTrack's Motive. */
    MOTIVE("an OptiTrack Motive export", false),
    /** COLMAP's images.txt. */
    COLMAP("COLMAP's images.txt, inverted to camera poses and ordered by image name", false);

    private final String description;
    private final boolean writable;

    TrajectoryFormat(String description, boolean writable) {
        this.description = description;
        this.writable = writable;
    }

    /** Returns the name in lower case, as options spell it. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the layout, in one line. */
    public String description() {
        return description;
    }

    /** Returns whether the format can be written as well as read. */
    public boolean isWritable() {
        return writable;
    }

    /** Returns whether the format has a place for time. If not, a {@link TimesWriter} keeps the stamps. */
    public boolean hasTime() {
        return this != KITTI && this != MATRIX && this != OPEN3D && this != UNTIMED && this != COLMAP;
    }

    /** Returns whether velocity columns can be written after the pose. */
    public boolean hasVelocity() {
        return this == TUM || this == EUROC || this == CSV || this == JSONL;
    }
}
