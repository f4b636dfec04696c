package org.motorik.formats.trajectory;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.Vec3;
import org.motorik.motion.trajectory.StampedPose;

/** A small trajectory, and ways to read text as a file named f. */
final class Reading {
    static final String HEADER = "time x y z qx qy qz qw\n";
    static final String ROWS = """
            1700000000.005 1.5 -2.25 0.5 0 0 0 1
            1700000000.505000001 2 -2 0.75 0 0 0.6 0.8
            1700000001.005000003 2.25 -1 1 0.36 0.48 0 0.8
            """;
    static final List<StampedPose> POSES = List.of(
            new StampedPose(1700000000005000000L, Pose.of(new Vec3(1.5, -2.25, 0.5), Quaternion.IDENTITY)),
            new StampedPose(1700000000505000001L, Pose.of(new Vec3(2, -2, 0.75), Quaternion.ofXyzw(0, 0, 0.6, 0.8))),
            new StampedPose(
                    1700000001005000003L, Pose.of(new Vec3(2.25, -1, 1), Quaternion.ofXyzw(0.36, 0.48, 0, 0.8))));

    private Reading() {}

    static TrajectoryReader open(String text, ReadOptions options) throws IOException {
        return TrajectoryReader.open(new ByteArrayInputStream(text.getBytes(UTF_8)), "f", options);
    }

    static List<StampedPose> read(String text) {
        return read(text, ReadOptions.defaults());
    }

    static List<StampedPose> read(String text, ReadOptions options) {
        return read(text.getBytes(UTF_8), options);
    }

    static List<StampedPose> read(byte[] bytes, ReadOptions options) {
        try (TrajectoryReader reader = TrajectoryReader.open(new ByteArrayInputStream(bytes), "f", options)) {
            return all(reader);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<StampedPose> all(TrajectoryReader reader) {
        List<StampedPose> poses = new ArrayList<>();
        reader.forEachRemaining(poses::add);
        return poses;
    }
}
