package org.motorik.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.motorik.cli.Run.HELIX;
import static org.motorik.cli.Run.data;
import static org.motorik.cli.Run.motorik;
import static org.motorik.cli.Run.withInput;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResampleCommandTest {
    private static final String LINE = "0 0 0 0 0 0 0 1\n1 4 0 0 0 0 0 1\n5 8 0 0 0 0 0 1\n";
    private static final String KITTI = "1 0 0 0 0 1 0 0 0 0 1 0\n1 0 0 4 0 1 0 0 0 0 1 0\n";

    @TempDir
    Path directory;

    @ParameterizedTest
    @ValueSource(strings = {"hamilton", "pga"})
    void theSampleIsRebuiltAsTheHelixThatItCameFrom(String backend) {
        Run run =
                motorik("resample", HELIX, "--rate", 100, "--backend", backend).succeeds();
        assertThat(run.err()).contains("Read 17 poses, wrote 801.", "Longest gap bridged: 0.5 s");
        assertThat(run.rows()).hasSize(801).allSatisfy(row -> {
            double a = row[0] * Math.PI / 2;
            double[] helix = {
                row[0], 2 * Math.cos(a), 2 * Math.sin(a), row[0] / 4, 0, 0, Math.sin(a / 2), Math.cos(a / 2)
            };
            // The sample has 12 decimals.
            assertThat(row).containsExactly(helix, within(2e-12));
        });
    }

    @Test
    void freiburgGives792PosesOnWhichTheBackendsAgree() {
        List<double[]> hamilton = freiburg("hamilton");
        List<double[]> pga = freiburg("pga");
        assertThat(hamilton).hasSize(792).hasSameSizeAs(pga);
        for (int i = 0; i < 792; i++) {
            assertThat(pga.get(i)).containsExactly(hamilton.get(i), within(1e-14));
        }
    }

    private static List<double[]> freiburg(String backend) {
        Path poses = data("trajectories/freiburg1_xyz-groundtruth.txt");
        Path times = data("trajectories/fr1_xyz_associations.txt");
        return motorik(
                        "resample",
                        poses,
                        "--at",
                        times,
                        "--strategy",
                        "kenlerp:0.5",
                        "--backend",
                        backend,
                        "--to",
                        "tum")
                .succeeds()
                .rows();
    }

    @Test
    void realKittiTakesItsTimesFromASecondFile() {
        Path poses = data("trajectories/KITTI_00_gt.txt");
        Path times = data("trajectories/KITTI_00_gt_times.txt");
        Run run = motorik("resample", poses, "--times", times, "--rate", 10, "--to", "tum")
                .succeeds();
        // The last time is 470.5816 s.
        assertThat(run.lines()).hasSize(4706).last().asString().startsWith("470.5 ");
    }

    @Test
    void realEurocKeepsItsFormatAndTheCamerasNanoseconds() throws IOException {
        Path poses = data("trajectories/V102_groundtruth.csv");
        Path times = data("trajectories/V102_cam0_times.txt");
        List<String> keys = Files.readAllLines(poses).stream()
                .map(line -> line.split(",")[0])
                .toList();
        List<String> inside = Files.readAllLines(times).stream()
                .filter(time -> time.compareTo(keys.get(1)) >= 0 && time.compareTo(keys.get(keys.size() - 1)) <= 0)
                .toList();
        Run run = motorik("resample", poses, "--at", times).succeeds();
        assertThat(run.out()).startsWith("#timestamp [ns],");
        assertThat(run.lines().stream().map(line -> line.split(",")[0]))
                .isNotEmpty()
                .isEqualTo(inside);
        assertThat(run.err()).contains("20 too early");
    }

    @Test
    void posesWithoutTimeSuitStepsAlone() {
        assertThat(withInput(KITTI, "resample", "-", "--steps", 2).succeeds().lines())
                .hasSize(3)
                .contains("1 0 0 2 0 1 0 0 0 0 1 0");
        withInput(KITTI, "resample", "-", "--rate", 2).fails(1, "standard input", "--times");
    }

    @Test
    void kittiOutputNeverLosesItsTimesSilently() {
        assertThat(withInput(LINE, "resample", "-", "--steps", 2, "--to", "kitti")
                        .succeeds()
                        .err())
                .contains("--times-out");
        Path times = directory.resolve("times.txt");
        withInput(LINE, "resample", "-", "--steps", 2, "--to", "kitti", "--times-out", times)
                .succeeds();
        assertThat(times).hasContent("0\n0.5\n1\n3\n5\n");
    }

    @Test
    void unsortedQueriesKeepTheirOrderAndTheDroppedAreCounted() throws IOException {
        Path at = Files.writeString(directory.resolve("at.txt"), "5\n9\n0.5\n-1\n3\n-2\n");
        Run run = withInput(LINE, "resample", "-", "--at", at, "--max-gap", 2).succeeds();
        assertThat(run.out()).isEqualTo("5 8 0 0 0 0 0 1\n0.5 2 0 0 0 0 0 1\n");
        assertThat(run.err()).contains("2 too early, 1 too late", "1 query time in gaps");
    }

    @Test
    void moreQueriesThanTheBufferHoldsAllArrive() throws IOException {
        List<String> times = IntStream.range(0, 140_000)
                .mapToObj(i -> Integer.toString(i - 139_990))
                .toList();
        Run run = withInput(LINE, "resample", "-", "--at", Files.write(directory.resolve("at.txt"), times));
        assertThat(run.succeeds().lines()).hasSize(6);
        assertThat(run.err()).contains("139990 too early, 4 too late");
    }

    @Test
    void noOverlapShowsBothRanges() {
        withInput("20\n30\n", "resample", HELIX, "--at", "-").fails(1, "0 s to 8 s", "20 s to 30 s");
        Run clamped = withInput("20\n", "resample", HELIX, "--at", "-", "--outside", "clamp")
                .succeeds();
        assertThat(clamped.out()).isEqualTo("20 2 0 2 0 0 0 1\n");
        assertThat(clamped.err()).contains("warning: no query time falls inside");
    }

    @Test
    void theTimeUnitIsKeptUnlessAFormatIsNamed() {
        assertThat(withInput(LINE, "resample", "-", "--steps", 1, "--time-unit", "ms")
                        .lines())
                .endsWith("5 8 0 0 0 0 0 1");
        assertThat(withInput(LINE, "resample", "-", "--steps", 1, "--time-unit", "ms", "--to", "tum")
                        .lines())
                .endsWith("0.005 8 0 0 0 0 0 1");
    }

    @Test
    void badInputIsLocated() {
        withInput(LINE + "6 0 0 0 0 0 1\n", "resample", "-", "--rate", 1).fails(1, "standard input:4:");
        motorik("resample", directory.resolve("absent.tum"), "--rate", 1).fails(1, "absent.tum");
        motorik("resample", directory, "--rate", 1).fails(1, "directory");
    }

    @ParameterizedTest
    @CsvSource({
        "--sort, exactly one",
        "--rate 1 --steps 2, exactly one",
        "--rate -5, above 0",
        "--rate NaN, finite",
        "--steps 0, whole number",
        "--rate 1 --max-gap -1, --max-gap",
        "--rate 1 --max-gap soon, --max-gap",
        "--rate 1 --strategy slerp, sclerp",
        "--rate 1 --backend clifford, pga",
        "--rate 1 --to ply, euroc",
        "--rate 1 --outside wrap, clamp"
    })
    void aWrongCallSaysWhatWouldBeRight(String options, String hint) {
        Object[] args = ("resample - " + options).split(" ");
        assertThat(withInput(LINE, args).fails(2, hint).out()).isEmpty();
    }
}
