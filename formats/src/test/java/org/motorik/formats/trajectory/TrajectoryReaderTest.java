package org.motorik.formats.trajectory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.motorik.formats.trajectory.Reading.HEADER;
import static org.motorik.formats.trajectory.Reading.POSES;
import static org.motorik.formats.trajectory.Reading.ROWS;
import static org.motorik.formats.trajectory.Reading.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.QuaternionOrder;
import org.motorik.api.Vec3;
import org.motorik.formats.FileFormatException;
import org.motorik.motion.trajectory.StampedPose;

class TrajectoryReaderTest {
    private static final String KITTI = "1 0 0 0 0 1 0 0 0 0 1 0\n-1 0 0 4 0 -1 0 0 0 0 1 6\n";

    private final List<String> warnings = new ArrayList<>();
    private final ReadOptions options = ReadOptions.defaults().withWarnings(warnings::add);

    static Stream<Arguments> refusals() {
        return Stream.of(
                arguments("", "f: the file is empty"),
                arguments("\0\1\2\3binary", "f: this is a binary file"),
                arguments(HEADER, "f: found no rows"),
                arguments("1".repeat(2_000_001), "f:1: the line is longer than the limit"),
                arguments("1 ".repeat(20_000), "f:1: the row has more than the limit"),
                arguments(ROWS.replace(' ', ','), "f:1: no header says whether the quaternion is xyzw or wxyz"),
                arguments("t x y z q0 q1 q2 q3\n" + ROWS, "f:1: no header says whether"),
                arguments("# time, position, quaternion (wxyz)\n" + ROWS, "f:1: this line casts doubt"),
                arguments("1 2 3 0 0 0 1\n" + ROWS, "f:1: the row has 7 fields, but 8"),
                arguments(ROWS + "1800000000 1 2 3 0 0 0 1 5\n", "f:4: the row has 9 fields, but 8"),
                arguments(ROWS.replace("0.75", "0.75f"), "f:2: '0.75f' in column 4 is not a number"),
                arguments(ROWS.replace("0.75", "1e999"), "f:2: '1e999' in column 4 is too large"),
                arguments(ROWS.replace("0.75", "1,234"), "f:2: '1,234' in column 4 may have decimals or thousands"),
                arguments(ROWS.replace("0 0 0 1", "0 0 0 2"), "f:1: the quaternion has norm 2"),
                arguments(ROWS + "3.2 1 2 3 0 0 0 1", "f:4: time goes back from 1700000001.005000003 s to 3.2 s"),
                arguments(HEADER + "1 nan nan nan nan nan nan nan", "f: none of its 1 rows has a pose"),
                arguments(KITTI.replace("1", "0.5"), "f:1: the matrix has a scale of 0.5"),
                arguments("1 0 0 0 1 0 0 0 1 4 5 6", "f:1: the rows hold rotation matrices"),
                arguments(ROWS.replaceAll("(?m)^", "1 "), "f:1: the rows have 9 fields"),
                arguments(
                        "t,a.x,pos1x,pos1y,pos1z,pos2x,pos2y,pos2z,qx,qy,qz,qw\n1,0,1,2,3,4,5,6,0,0,0,1",
                        "f:1: the header names more than one pose"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("refusals")
    void aRefusalNamesTheLineAndTheCause(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(FileFormatException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void optionsSettleWhatTheFileDoesNotSay() {
        String commas = ROWS.replace(' ', ',');
        assertThat(read(commas, options.withQuaternionOrder(QuaternionOrder.XYZW)))
                .isEqualTo(POSES);
        assertThat(read(commas, options.withFormat(TrajectoryFormat.EUROC))
                        .get(0)
                        .pose()
                        .rotation())
                .isEqualTo(Quaternion.ofWxyz(0, 0, 0, 1));
        List<String> columns = List.of("_", "t", "x", "y", "z", "qx", "qy", "qz", "qw");
        assertThat(read(ROWS.replaceAll("(?m)^", "1 "), options.withColumns(columns)))
                .isEqualTo(POSES);
    }

    @Test
    void theLastOfARepeatWinsAndDropoutsAreSkipped() throws IOException {
        String text =
                "t,x,y,z,qx,qy,qz,qw\n0,,,,,,,\n1,1,0,0,0,0,0,1\n1,2,0,0,0,0,0,1\n2,NaN,0,0,0,0,0,1\n3,0,0,0,0,0,0,0";
        try (TrajectoryReader reader = Reading.open(text, options)) {
            assertThat(Reading.all(reader))
                    .containsExactly(new StampedPose(1_000_000_000, Pose.of(new Vec3(2, 0, 0), Quaternion.IDENTITY)));
            assertThat(List.of(reader.rowsRead(), reader.repeats(), reader.dropouts()))
                    .containsExactly(5L, 1L, 3L);
        }
        assertThat(warnings).contains("f:4: the time is repeated, and the later row wins.");
    }

    @Test
    void sortingKeepsTheLastOfARepeat() {
        List<String> rows = ROWS.lines().toList();
        String text = String.join("\n", "1700000000.005 9 9 9 0 0 0 1", rows.get(2), rows.get(0), rows.get(1));
        assertThat(read(text, options.withSort(true))).isEqualTo(POSES);
    }

    @Test
    void kittiTakesOneTimeForEachRow(@TempDir Path folder) throws IOException {
        Pose turned = Pose.of(new Vec3(4, 0, 6), Quaternion.ofWxyz(0, 0, 0, 1));
        try (TrajectoryReader reader = Reading.open(KITTI, options)) {
            assertThat(reader.hasTime()).isFalse();
            assertThat(Reading.all(reader)).endsWith(new StampedPose(1_000_000_000, turned));
        }
        ReadOptions timed = options.withTimes(Files.writeString(folder.resolve("times"), "0.0e+00\n1.036e-01\n"));
        assertThat(read(KITTI, timed)).endsWith(new StampedPose(103_600_000, turned));
        assertThatThrownBy(() -> read(KITTI + KITTI, timed)).hasMessageContainingAll("f:3:", "only 2 times");
        assertThatThrownBy(() -> read(KITTI.substring(0, 24), timed)).hasMessageContaining("has 2 times");
    }
}
