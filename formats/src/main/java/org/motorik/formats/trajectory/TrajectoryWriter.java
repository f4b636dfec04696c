package org.motorik.formats.trajectory;

import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.Vec3;
import org.motorik.motion.trajectory.StampedPose;
import org.motorik.motion.trajectory.Velocity;

/**
 * Writes poses as ASCII text, a line each, in the order and with the signs that they come in. Stamps are exact, and
 * other numbers are {@linkplain org.motorik.formats.internal.ShortestDecimal shortest}. Buffered, and not thread-safe.
 *
 * <p>Where a format {@linkplain TrajectoryFormat#hasTime has no time}, write the stamps with a {@link TimesWriter}.
 */
public final class TrajectoryWriter implements Consumer<StampedPose>, Flushable, Closeable {
    private static final List<String> JSON_KEYS = Stream.of(
                    "x", "y", "z", "qx", "qy", "qz", "qw", "vx", "vy", "vz", "wx", "wy", "wz")
            .map(key -> "\"" + key + "\":")
            .toList();

    private final RowOutput rows;
    private final TrajectoryFormat format;
    private final StampUnit unit;
    private long written;
    private boolean withVelocity;

    private TrajectoryWriter(OutputStream out, TrajectoryFormat format, StampUnit unit) {
        checkWritable(format);
        boolean commas =
                format == TrajectoryFormat.EUROC || format == TrajectoryFormat.CSV || format == TrajectoryFormat.JSONL;
        this.rows = new RowOutput(out, commas ? ',' : ' ', unit);
        this.format = format;
        this.unit = unit;
    }

    private static void checkWritable(TrajectoryFormat format) {
        if (!format.isWritable()) {
            throw new IllegalArgumentException("the format " + format.id() + " can be read, but not written");
        }
    }

    /**
     * Creates a file, or replaces it at once, with the format's usual unit of time.
     *
     * @throws IllegalArgumentException if the format is not {@linkplain TrajectoryFormat#isWritable writable}
     */
    public static TrajectoryWriter open(Path file, TrajectoryFormat format) throws IOException {
        checkWritable(format);
        return open(Files.newOutputStream(file), format);
    }

    /**
     * Starts a file with the format's usual unit of time: nanoseconds for EuRoC, and otherwise seconds.
     *
     * @throws IllegalArgumentException if the format is not {@linkplain TrajectoryFormat#isWritable writable}
     */
    public static TrajectoryWriter open(OutputStream out, TrajectoryFormat format) {
        return open(out, format, format == TrajectoryFormat.EUROC ? StampUnit.NANOSECONDS : StampUnit.SECONDS);
    }

    /**
     * Starts a file with a unit of time, which its header states. TUM gets a header only where the first stamps do not
     * show their unit.
     *
     * @throws IllegalArgumentException if the format is not {@linkplain TrajectoryFormat#isWritable writable}
     */
    public static TrajectoryWriter open(OutputStream out, TrajectoryFormat format, StampUnit unit) {
        return new TrajectoryWriter(out, format, unit);
    }

    /**
     * Writes a pose, after the header if it is the first.
     *
     * @throws java.io.UncheckedIOException if the stream fails
     */
    @Override
    public void accept(StampedPose stamped) {
        write(stamped, null);
    }

    /**
     * Writes a pose, and after it the columns vx vy vz wx wy wz. Either every pose of a file has a velocity, or none.
     *
     * @throws IllegalArgumentException if the format has no {@linkplain TrajectoryFormat#hasVelocity place} for it
     */
    public void accept(StampedPose stamped, Velocity velocity) {
        if (!format.hasVelocity()) {
            throw new IllegalArgumentException(
                    "the format " + format.id() + " has no place for a velocity. Use tum, csv, euroc or jsonl");
        }
        write(stamped, velocity);
    }

    private void write(StampedPose stamped, @Nullable Velocity velocity) {
        if (written == 0) {
            withVelocity = velocity != null;
            writeHeader(stamped.nanos());
        } else if (withVelocity != (velocity != null)) {
            throw new IllegalStateException("only some poses have a velocity. Give one for every pose, or for none");
        }
        Pose pose = stamped.pose();
        if (format == TrajectoryFormat.JSONL) {
            writeObject(stamped, velocity);
        } else {
            if (format.hasTime()) {
                rows.stamp(stamped.nanos());
            }
            switch (format) {
                case KITTI -> writeNumbers(pose.toMatrix3x4().data, 0, MatrixLayout.KITTI);
                case MATRIX, TIMED_MATRIX -> writeNumbers(pose.toMatrix().data, 0, MatrixLayout.FULL);
                case OPEN3D -> writeBlock(pose.toMatrix().data);
                default -> {
                    writeVector(pose.position());
                    writeRotation(pose.rotation());
                }
            }
            if (velocity != null) {
                writeVector(velocity.linear());
                writeVector(velocity.angular());
            }
        }
        rows.endRow();
        written++;
    }

    private void writeNumbers(double[] numbers, int from, int to) {
        for (int i = from; i < to; i++) {
            rows.number(numbers[i]);
        }
    }

    private void writeBlock(double[] matrix) {
        rows.text(written + " " + written + " " + (written + 1) + " ");
        for (int row = 0; row < matrix.length; row += 4) {
            rows.endRow();
            writeNumbers(matrix, row, row + 4);
        }
    }

    private void writeObject(StampedPose stamped, @Nullable Velocity velocity) {
        Vec3 p = stamped.pose().position();
        Quaternion q = stamped.pose().rotation();
        Vec3 v = velocity == null ? Vec3.ZERO : velocity.linear();
        Vec3 w = velocity == null ? Vec3.ZERO : velocity.angular();
        double[] numbers = {p.x(), p.y(), p.z(), q.x(), q.y(), q.z(), q.w(), v.x(), v.y(), v.z(), w.x(), w.y(), w.z()};
        rows.text("{\"time_" + unit.symbol() + "\":");
        rows.stamp(stamped.nanos());
        for (int i = 0; i < (withVelocity ? numbers.length : 7); i++) {
            rows.text(JSON_KEYS.get(i));
            rows.number(numbers[i]);
        }
        rows.closeWith('}');
    }

    private void writeHeader(long firstNanos) {
        String more = withVelocity ? ",vx,vy,vz,wx,wy,wz" : "";
        if (format == TrajectoryFormat.EUROC) {
            rows.header("#timestamp [" + unit.symbol()
                    + "],p_RS_R_x [m],p_RS_R_y [m],p_RS_R_z [m],q_RS_w [],q_RS_x [],q_RS_y [],q_RS_z []" + more);
        } else if (format == TrajectoryFormat.CSV) {
            rows.header("time_" + unit.symbol() + ",x,y,z,qx,qy,qz,qw" + more);
        } else if (format == TrajectoryFormat.TUM) {
            String names = "# timestamp[" + unit.symbol() + "] tx ty tz qx qy qz qw";
            if (withVelocity) {
                rows.header(names + more.replace(',', ' '));
            } else {
                rows.headerIfUnitIsInDoubt(names, firstNanos);
            }
        } else if (format == TrajectoryFormat.TIMED_MATRIX) {
            rows.header("# timestamp[" + unit.symbol()
                    + "] m00 m01 m02 m03 m10 m11 m12 m13 m20 m21 m22 m23 m30 m31 m32 m33");
        }
    }

    private void writeVector(Vec3 vector) {
        rows.number(vector.x());
        rows.number(vector.y());
        rows.number(vector.z());
    }

    private void writeRotation(Quaternion rotation) {
        boolean scalarFirst = format == TrajectoryFormat.EUROC;
        if (scalarFirst) {
            rows.number(rotation.w());
        }
        rows.number(rotation.x());
        rows.number(rotation.y());
        rows.number(rotation.z());
        if (!scalarFirst) {
            rows.number(rotation.w());
        }
    }

    @Override
    public void flush() throws IOException {
        rows.flush();
    }

    /** Flushes, and closes the stream. */
    @Override
    public void close() throws IOException {
        rows.close();
    }
}
