package org.motorik.formats.trajectory;

import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.Vec3;
import org.motorik.motion.trajectory.StampedPose;

/**
 * Writes poses as ASCII text, a line each, in the order and with the signs that they come in. Stamps are exact, and
 * other numbers are {@linkplain org.motorik.formats.ShortestDecimal shortest}. Buffered, and not thread-safe.
 *
 * <p>Where a format {@linkplain TrajectoryFormat#hasTime has no time}, write the stamps with a {@link TimesWriter}.
 */
public final class TrajectoryWriter implements Consumer<StampedPose>, Flushable, Closeable {
    private static final List<String> JSON_KEYS = Stream.of("x", "y", "z", "qx", "qy", "qz", "qw")
            .map(key -> "\"" + key + "\":")
            .toList();

    private final RowOutput rows;
    private final TrajectoryFormat format;
    private final StampUnit unit;
    private long written;

    private TrajectoryWriter(OutputStream out, TrajectoryFormat format, StampUnit unit) {
        if (!format.isWritable()) {
            throw new IllegalArgumentException("the format " + format.id() + " can be read, but not written");
        }
        boolean commas =
                format == TrajectoryFormat.EUROC || format == TrajectoryFormat.CSV || format == TrajectoryFormat.JSONL;
        this.rows = new RowOutput(out, commas ? ',' : ' ', unit);
        this.format = format;
        this.unit = unit;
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
        if (written == 0) {
            writeHeader(stamped.nanos());
        }
        Pose pose = stamped.pose();
        if (format == TrajectoryFormat.JSONL) {
            writeObject(stamped);
        } else {
            if (format.hasTime()) {
                rows.stamp(stamped.nanos());
            }
            switch (format) {
                case KITTI -> writeNumbers(pose.toMatrix3x4().data, 0, MatrixLayout.KITTI);
                case MATRIX, TIMED_MATRIX -> writeNumbers(pose.toMatrix().data, 0, MatrixLayout.FULL);
                case OPEN3D -> writeBlock(pose.toMatrix().data);
                default -> {
                    writePosition(pose.position());
                    writeRotation(pose.rotation());
                }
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

    private void writeObject(StampedPose stamped) {
        Vec3 p = stamped.pose().position();
        Quaternion q = stamped.pose().rotation();
        double[] numbers = {p.x(), p.y(), p.z(), q.x(), q.y(), q.z(), q.w()};
        rows.text("{\"time_" + unit.symbol() + "\":");
        rows.stamp(stamped.nanos());
        for (int i = 0; i < numbers.length; i++) {
            rows.text(JSON_KEYS.get(i));
            rows.number(numbers[i]);
        }
        rows.closeWith('}');
    }

    private void writeHeader(long firstNanos) {
        if (format == TrajectoryFormat.EUROC) {
            rows.header("#timestamp [" + unit.symbol()
                    + "],p_RS_R_x [m],p_RS_R_y [m],p_RS_R_z [m],q_RS_w [],q_RS_x [],q_RS_y [],q_RS_z []");
        } else if (format == TrajectoryFormat.CSV) {
            rows.header("time_" + unit.symbol() + ",x,y,z,qx,qy,qz,qw");
        } else if (format == TrajectoryFormat.TUM) {
            rows.headerIfUnitIsInDoubt("# timestamp[" + unit.symbol() + "] tx ty tz qx qy qz qw", firstNanos);
        } else if (format == TrajectoryFormat.TIMED_MATRIX) {
            rows.header("# timestamp[" + unit.symbol()
                    + "] m00 m01 m02 m03 m10 m11 m12 m13 m20 m21 m22 m23 m30 m31 m32 m33");
        }
    }

    private void writePosition(Vec3 position) {
        rows.number(position.x());
        rows.number(position.y());
        rows.number(position.z());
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
