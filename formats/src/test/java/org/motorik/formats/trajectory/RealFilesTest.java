package org.motorik.formats.trajectory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.QuaternionOrder;
import org.motorik.api.Vec3;
import org.motorik.motion.trajectory.StampedPose;

/** Public data sets. Counts and stamps were measured apart from this code; poses are cut from the files' own lines. */
class RealFilesTest {
    private static Path file(String name) {
        Path file = Path.of(System.getProperty("motorik.root"), "../shared/data/trajectories", name);
        assumeTrue(Files.exists(file));
        return file;
    }

    private static List<StampedPose> read(String name, ReadOptions options) throws IOException {
        try (TrajectoryReader reader = TrajectoryReader.open(file(name), options)) {
            return Reading.all(reader);
        }
    }

    private static List<double[]> numbers(String name) throws IOException {
        return Files.readAllLines(file(name)).stream()
                .filter(line -> line.matches("[-0-9].*"))
                .map(line -> Stream.of(line.split("[, ]+"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    /** The last three figures are the columns, from 0, of x, qx and qw. */
    @ParameterizedTest
    @CsvSource({
        "V102_groundtruth.csv, EUROC, , 8499, 0, 0, 1403715524907143168, 1403715567397142784, 1, 5, 4",
        "tumvi_room1.csv, EUROC, , 7999, 0, 0, 1520530308189679351, 1520530376581345351, 1, 5, 4",
        "fr2_desk_groundtruth.txt, TUM, , 20957, 1, 0, 1311868163869700000, 1311868263234200000, 1, 4, 7",
        "freiburg1_xyz-groundtruth.txt, TUM, , 3000, 0, 0, 1305031098665900000, 1305031128755500000, 1, 4, 7",
        "georeferenced.tum, TUM, , 1000, 0, 0, 1706282470098386526, 1706283818898386717, 1, 4, 7",
        "neighborhood_01.txt, TUM, , 1931, 0, 0, 1562772804151320000, 1562773190691450000, 1, 4, 7",
        "f_dataset-MH01_mono.txt, TUM, , 3679, 10, 0, 1403636579913555712, 1403636763763555840, 1, 4, 7",
        "vicon_prime_sense.csv, CSV, XYZW, 7093, 5, 0, 1491754390480000000, 1491754461410000000, 1, 4, 7",
        "vins_three_rows.csv, CSV, WXYZ, 3, 0, 0, 1602577355245968384, 1602577356647049216, 1, 5, 4",
        "motive_1_23.csv, MOTIVE, , 499, 0, 1, 0, 4150000000, 6, 2, 5",
        "tartanair_pose_gt.txt, UNTIMED, , 734, 0, 0, 0, 733000000000, 0, 3, 6"
    })
    void quaternionFilesGiveTheirMeasuredFigures(ArgumentsAccessor given) throws IOException {
        String name = given.getString(0);
        ReadOptions options = given.get(2) == null
                ? ReadOptions.defaults()
                : ReadOptions.defaults().withQuaternionOrder(QuaternionOrder.valueOf(given.getString(2)));
        List<StampedPose> poses;
        try (TrajectoryReader reader = TrajectoryReader.open(file(name), options)) {
            poses = Reading.all(reader);
            assertThat(reader.format().name()).isEqualTo(given.getString(1));
            assertThat(reader.repeats()).isEqualTo(given.getLong(4));
            assertThat(reader.dropouts()).isEqualTo(given.getLong(5));
        }
        assertThat(poses).hasSize(given.getInteger(3) - given.getInteger(4) - given.getInteger(5));
        List<double[]> rows = numbers(name);
        int x = given.getInteger(8);
        int qx = given.getInteger(9);
        for (int end = 0; end < 2; end++) {
            double[] row = rows.get(end * (rows.size() - 1));
            Pose pose = Pose.of(
                    new Vec3(row[x], row[x + 1], row[x + 2]),
                    Quaternion.ofXyzw(row[qx], row[qx + 1], row[qx + 2], row[given.getInteger(10)])
                            .normalized());
            LayoutsTest.assertIs(poses.get(end * (poses.size() - 1)), given.getLong(6 + end), pose);
        }
    }

    @Test
    void kittiPosesMatchTheirMatricesAndTimes() throws IOException {
        List<StampedPose> poses =
                read("KITTI_00_gt.txt", ReadOptions.defaults().withTimes(file("KITTI_00_gt_times.txt")));
        assertThat(poses).hasSize(4541).last().returns(470_581_600_000L, StampedPose::nanos);
        List<double[]> rows = numbers("KITTI_00_gt.txt");
        for (int i = 0; i < poses.size(); i++) {
            // The file's matrices are orthogonal to 2.2e-7.
            assertThat(poses.get(i).pose().toMatrix3x4().data).containsExactly(rows.get(i), Offset.offset(3e-7));
        }
    }

    @Test
    void open3dPosesMatchTheirBlocks() throws IOException {
        List<StampedPose> poses = read("open3d_trajectory.log", ReadOptions.defaults());
        assertThat(poses).hasSize(5);
        List<double[]> lines = numbers("open3d_trajectory.log");
        for (int i = 0; i < poses.size(); i++) {
            double[] block = lines.subList(5 * i + 1, 5 * i + 5).stream()
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
            assertThat(poses.get(i).pose().toMatrix().data).containsExactly(block, Offset.offset(2e-15));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "vicon_prime_sense.csv, :1:, --quaternion",
        "vins_three_rows.csv, :1:, --quaternion",
        "ml2_headpose.csv, :256: time goes back, --sort"
    })
    void ambiguousFilesNameTheOptionThatSettlesThem(String name, String where, String option) {
        Path file = file(name);
        assertThatThrownBy(() -> read(name, ReadOptions.defaults()))
                .hasMessageContainingAll(file.getFileName() + where, option);
    }

    @Test
    void appendedSessionsCanBeSorted() throws IOException {
        assertThat(read("ml2_headpose.csv", ReadOptions.defaults().withSort(true)))
                .hasSize(2924)
                .extracting(StampedPose::pose)
                .containsOnly(Pose.of(new Vec3(0, 1, -10), Quaternion.IDENTITY));
    }

    @ParameterizedTest
    @CsvSource({
        "KITTI_00_gt_times.txt, 4541, 0, 470581600000",
        "V102_cam0_times.txt, 1710, 1403715523912143104, 1403715609362142976",
        "fr1_xyz_associations.txt, 792, 1305031102175304000, 1305031128747363000",
        "fr2_desk_associations.txt, 2893, 1311868164363181000, 1311868263185529000"
    })
    void filesOfTimesGiveTheirMeasuredFigures(String name, int count, long first, long last) throws IOException {
        List<Long> times = new ArrayList<>();
        try (TimesReader reader = TimesReader.open(file(name), ReadOptions.defaults())) {
            while (reader.hasNext()) {
                times.add(reader.nextLong());
            }
        }
        assertThat(times).hasSize(count).startsWith(first).endsWith(last);
    }
}
