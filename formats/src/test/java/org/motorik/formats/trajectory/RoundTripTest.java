package org.motorik.formats.trajectory;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.Vec3;
import org.motorik.motion.trajectory.StampedPose;

/** What a writer wrote reads back, with no option but the file of times. */
class RoundTripTest {
    private static final long[] FIRST_STAMPS = {
        -1_700_000_000_123_456_789L,
        -7,
        0,
        5_000_000_123L,
        150_000_000_000_000_000L,
        1_520_530_308_189_679_351L,
        9_000_000_000_000_000_000L
    };
    private static final long[] STEPS = {1, 33_333_331, 1_000_000_000, 3_600_000_000_000L};
    private static final double[] SCALES = {0, 1e-300, 1, 5e6, 1e12, 1e150};
    private static final List<Quaternion> SPECIAL_TURNS = List.of(
            Quaternion.IDENTITY,
            Quaternion.IDENTITY.negated(),
            Quaternion.ofWxyz(0, 1, 0, 0),
            Quaternion.ofWxyz(0, 0, 1, 0),
            Quaternion.ofWxyz(0, 0, 0, 1),
            Quaternion.ofWxyz(0, 0.6, 0, -0.8));
    private static final List<TrajectoryFormat> MATRICES = List.of(
            TrajectoryFormat.KITTI, TrajectoryFormat.MATRIX, TrajectoryFormat.TIMED_MATRIX, TrajectoryFormat.OPEN3D);

    static Stream<TrajectoryFormat> writable() {
        return Stream.of(TrajectoryFormat.values()).filter(TrajectoryFormat::isWritable);
    }

    @ParameterizedTest
    @MethodSource("writable")
    void stampsAndPosesSurviveInEveryUnit(TrajectoryFormat format, @TempDir Path folder) throws IOException {
        Random random = new Random(4);
        for (StampUnit unit : StampUnit.values()) {
            for (long first : FIRST_STAMPS) {
                for (long step : STEPS) {
                    for (int count : new int[] {1, random.nextInt(8) == 0 ? 60 : 3}) {
                        check(format, unit, poses(random, first, step, count), folder.resolve("times"));
                    }
                }
            }
        }
        check(format, StampUnit.SECONDS, poses(random, 0, 33_333_331, 2000), folder.resolve("times"));
    }

    private static void check(TrajectoryFormat format, StampUnit unit, List<StampedPose> poses, Path times)
            throws IOException {
        ReadOptions options = ReadOptions.defaults();
        if (!format.hasTime()) {
            try (TimesWriter writer = TimesWriter.open(Files.newOutputStream(times), unit)) {
                poses.forEach(pose -> writer.accept(pose.nanos()));
            }
            options = options.withTimes(times);
        }
        String text = written(format, unit, poses);
        String what = unit + " from " + poses.get(0).nanos() + ": " + text.substring(0, Math.min(300, text.length()));
        List<StampedPose> read;
        try (TrajectoryReader reader = Reading.open(text, options)) {
            read = Reading.all(reader);
            assertThat(reader.format()).as(what).isEqualTo(format);
            assertThat(reader.timeUnit()).as(what).isEqualTo(unit);
        } catch (RuntimeException e) {
            throw new AssertionError(what + e, e);
        }
        assertThat(read).as(what).hasSameSizeAs(poses);
        for (int i = 0; i < poses.size(); i++) {
            Pose pose = poses.get(i).pose();
            assertThat(read.get(i).nanos()).as(what).isEqualTo(poses.get(i).nanos());
            if (MATRICES.contains(format)) {
                assertThat(read.get(i).pose().position()).as(what).isEqualTo(pose.position());
                // A few roundings on the way to a matrix, and as many back.
                assertThat(read.get(i).pose().rotation().angleTo(pose.rotation()))
                        .as(what)
                        .isLessThan(2e-15);
            } else {
                assertThat(read.get(i).pose()).as(what).isEqualTo(pose);
            }
        }
    }

    static String written(TrajectoryFormat format, StampUnit unit, List<StampedPose> poses) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TrajectoryWriter writer = TrajectoryWriter.open(bytes, format, unit)) {
            poses.forEach(writer);
        }
        return bytes.toString(StandardCharsets.US_ASCII);
    }

    private static List<StampedPose> poses(Random random, long first, long step, int count) {
        double scale = SCALES[random.nextInt(SCALES.length)];
        List<StampedPose> poses = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double[] n = random.doubles(7, -1, 1).toArray();
            Quaternion rotation = random.nextBoolean()
                    ? SPECIAL_TURNS.get(random.nextInt(SPECIAL_TURNS.size()))
                    : Quaternion.ofWxyz(n[3], n[4], n[5], n[6]).normalized();
            Vec3 position = scale == 0 ? Vec3.ZERO : new Vec3(n[0] * scale, n[1] * scale, n[2] * scale);
            poses.add(new StampedPose(first + i * step, Pose.of(position, rotation)));
        }
        return poses;
    }
}
