package org.motorik.formats.trajectory;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.motorik.formats.trajectory.Reading.HEADER;
import static org.motorik.formats.trajectory.Reading.POSES;
import static org.motorik.formats.trajectory.Reading.ROWS;
import static org.motorik.formats.trajectory.Reading.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.motorik.api.Vec3;

/** R's row names, JSON with comments and spare commas, and infinities for lost poses. */
class DataFramesAndLogsTest {
    private static final String QUOTED_HEADER = HEADER.replaceAll("\\w+", "\"$0\"");

    private static String named(String rows, String... names) {
        return rows.replaceAll("(?m)^", "%s ").formatted((Object[]) names);
    }

    @ParameterizedTest
    @ValueSource(strings = {" ", "\t", ",", ";"})
    void rowNamesAreSkipped(String separator) {
        for (String text : List.of(
                QUOTED_HEADER + named(ROWS, "\"1\"", "\"2\"", "\"3\""),
                QUOTED_HEADER + named(ROWS, "\"40\"", "\"7\"", "\"19\""),
                QUOTED_HEADER + named(ROWS, "\"a\"", "\"b\"", "\"c\""),
                "\"\" " + QUOTED_HEADER + named(ROWS, "\"1\"", "\"2\"", "\"3\""),
                HEADER + named(ROWS, "1", "2", "3"),
                HEADER + named(ROWS, "a", "b", "c"))) {
            assertThat(read(text.replace(" ", separator))).as(text).isEqualTo(POSES);
        }
    }

    @Test
    void rowNamesAreNoTime() throws IOException {
        String rows = named(ROWS.replaceAll("(?m)^\\S+ ", ""), "\"1\"", "\"2\"", "\"3\"");
        for (String first : List.of("", "\"\" ")) {
            assertThat(read((first + QUOTED_HEADER.replace("\"time\" ", "") + rows).replace(' ', ',')))
                    .extracting(pose -> pose.nanos())
                    .containsExactly(0L, 1_000_000_000L, 2_000_000_000L);
        }
        byte[] times = "\"time\"\n\"1\" 0.5\n\"2\" 0.75\n".getBytes(UTF_8);
        try (TimesReader reader = TimesReader.open(new ByteArrayInputStream(times), "f", ReadOptions.defaults())) {
            assertThat(reader).toIterable().containsExactly(500_000_000L, 750_000_000L);
        }
    }

    @Test
    void aShortHeaderIsSettledByTheQuaternionOrByQuotesOrRefused() {
        assertThat(read(HEADER + "1 5 6 7 0.6 0 0 0.8 9\n2 5 6 7 0.6 0 0 0.8 9\n")
                        .get(0)
                        .pose()
                        .position())
                .isEqualTo(new Vec3(5, 6, 7));
        String planar = "t x y yaw_deg\n1 0.5 6 7 90\n2 1.5 6 7 90\n";
        assertThat(read(planar.replaceAll("(?m)^\\d", "\"$0\"")).get(0).pose().position())
                .isEqualTo(new Vec3(6, 7, 0));
        String labelled = "t x y yaw_deg body\n\"1\" 0.5 6 7 90 \"a b\"\n";
        assertThat(read(labelled).get(0).pose().position()).isEqualTo(new Vec3(6, 7, 0));
        assertThatThrownBy(() -> read(planar)).hasMessageStartingWith("f:1: the header has one name fewer");
    }

    @Test
    void jsonMayHaveCommentsAndTrailingCommas() {
        String records = ROWS.replaceAll(
                        "(\\S+) (\\S+) (\\S+) (\\S+) (.*)", "{\"t\":$1,\"p\":[$2,$3,$4],\"q_xyzw\":[$5]}")
                .replace(' ', ',');
        String listed = records.replace("\n", ",\n");
        for (String text : List.of(
                "// poses\n" + records.replace("\n", " // seen\n"),
                "/* run 3\n   1 2 3 */\n" + records.replace(":", ": /* m */ "),
                "/* run 3 */ [ // poses\n" + listed + "]\n",
                records.replace("]", ",]").replace("}", ",}"),
                "```json\n" + records + "```\n",
                listed)) {
            assertThat(read(text)).as(text).isEqualTo(POSES);
        }
        assertThatThrownBy(() -> read(records.replace("2.25,-1", "\"far\",-1")))
                .hasMessageStartingWith("f:3: 'text:far' under 'p.x' is not a number");
    }

    @ParameterizedTest
    @ValueSource(strings = {"inf", "-inf", "Inf", "-Infinity", "-1.#INF", "nan"})
    void aLostPoseIsADropoutThatKeepsItsIndex(String lost) {
        assertThat(read(ROWS + "1700000002 1 " + lost + " 3 0 0 0 1\n")).isEqualTo(POSES);
        String row = "1 0 0 5 0 1 0 6 0 0 1 7\n";
        String block = "1 0 0 5\n0 1 0 6\n0 0 1 7\n0 0 0 1\n";
        String record = "{\"p\":[5,6,7],\"q_xyzw\":[0,0,0,1]}\n";
        for (String text : List.of(
                (row.replaceAll("\\d", lost) + row).repeat(2),
                (block.replaceAll("\\d", lost) + block).repeat(2),
                (block.replaceAll("\\d(?=(?s).{9})", lost) + block).repeat(2),
                (record.replaceAll("\\d", "null") + record).repeat(2))) {
            assertThat(read(text))
                    .as(text)
                    .extracting(pose -> pose.nanos())
                    .containsExactly(1_000_000_000L, 3_000_000_000L);
        }
        assertThatThrownBy(() -> read(ROWS + lost + " 1 2 3 0 0 0 1\n")).hasMessageContaining("is not a time");
    }
}
