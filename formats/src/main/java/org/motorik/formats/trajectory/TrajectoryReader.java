package org.motorik.formats.trajectory;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import org.motorik.api.Pose;
import org.motorik.api.QuaternionOrder;
import org.motorik.api.Vec3;
import org.motorik.motion.trajectory.StampedPose;

/** Streams the poses of a clean TUM file. */
public final class TrajectoryReader implements Iterator<StampedPose>, Closeable {
    private final TimesReader rows;
    private long count;

    private TrajectoryReader(TimesReader rows) {
        this.rows = rows;
    }

    /** Opens a file. */
    public static TrajectoryReader open(Path file, ReadOptions options) throws IOException {
        return new TrajectoryReader(TimesReader.open(file, options));
    }

    /** Opens a stream. */
    public static TrajectoryReader open(InputStream in, String name, ReadOptions options) throws IOException {
        return new TrajectoryReader(TimesReader.open(in, name, options));
    }

    /** Returns the format. */
    public TrajectoryFormat format() {
        return TrajectoryFormat.TUM;
    }

    /** Returns the file's unit. */
    public StampUnit timeUnit() {
        return rows.timeUnit();
    }

    /** Returns whether the poses have times. */
    public boolean hasTime() {
        return true;
    }

    /** Returns how the file was understood, in one line without the file's name. */
    public String description() {
        return "tum, " + rows.description();
    }

    /** Returns the rows read so far, repeats and dropouts included. */
    public long rowsRead() {
        return count;
    }

    /** Returns the rows that a later one of the same time has replaced. */
    public long repeats() {
        return 0;
    }

    /** Returns the rows skipped for having no pose. */
    public long dropouts() {
        return 0;
    }

    @Override
    public boolean hasNext() {
        return rows.hasNext();
    }

    @Override
    public StampedPose next() {
        double[] v = Arrays.stream(rows.row).mapToDouble(Double::parseDouble).toArray();
        count++;
        return new StampedPose(rows.nextLong(), Pose.of(new Vec3(v[1], v[2], v[3]), QuaternionOrder.XYZW.read(v, 4)));
    }

    @Override
    public void close() throws IOException {
        rows.close();
    }
}
