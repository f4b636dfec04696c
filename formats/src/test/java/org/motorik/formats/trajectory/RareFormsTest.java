package org.motorik.formats.trajectory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.motorik.formats.trajectory.Reading.HEADER;
import static org.motorik.formats.trajectory.Reading.POSES;
import static org.motorik.formats.trajectory.Reading.ROWS;
import static org.motorik.formats.trajectory.Reading.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rare names of columns and of missing numbers, dates in a column of their own, and joined files. */
class RareFormsTest {
    @ParameterizedTest
    @ValueSource(strings = {"-1.#INF00", "1.#QNAN0", "-1.#IND00e+000", "1.#SNAN", "1.#J", "-nan(snan)", "#DIV/0!"})
    void aNumberThatIsNotFiniteMakesADropout(String cell) {
        String lost = " " + (cell + " ").repeat(6) + cell + "\n";
        for (String separator : List.of(" ", ",")) {
            String text = HEADER + "1699999999.5" + lost + ROWS + "1700000002.5" + lost;
            assertThat(read(text.replace(" ", separator))).isEqualTo(POSES);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "t tx_map_cam ty_map_cam tz_map_cam qx_map_cam qy_map_cam qz_map_cam qw_map_cam",
                "t Tx Ty Tz Qx Qy Qz Q0",
                "t x y z qi qj qk qr",
                "t east north up qx qy qz qw",
                "t north_m east_m down_m qx qy qz qw",
                "t position[0] position[1] position[2] qx qy qz qw",
                "t pos_1 pos_2 pos_3 qx qy qz qw"
            })
    void rareNamesAreRead(String header) {
        assertThat(read((header + "\n" + ROWS).replace(' ', ','))).isEqualTo(POSES);
    }

    @Test
    void rareNamesGiveWayToUsualOnes() {
        String text = "t x y z qx qy qz qw tx_raw ty_raw tz_raw\n" + ROWS.replace("\n", " 7 8 9\n");
        assertThat(read(text)).isEqualTo(POSES);
    }

    @ParameterizedTest
    @ValueSource(strings = {" ", ","})
    void aDateIsJoinedToItsTimeOfDay(String separator, @TempDir Path folder) throws IOException {
        String text = """
                Date Time x y z qx qy qz qw
                1970-01-02 23:59:59.5 1 2 3 0 0 0 1
                1970-01-03 00:00:01 1 2 3 0 0 0 1
                """;
        assertThat(read(text.replace(" ", separator)))
                .extracting(pose -> pose.nanos())
                .containsExactly(172_799_500_000_000L, 172_801_000_000_000L);
        Path file = Files.writeString(folder.resolve("times"), text.replace(" ", separator));
        try (TimesReader times = TimesReader.open(file, ReadOptions.defaults())) {
            assertThat(times.nextLong()).isEqualTo(172_799_500_000_000L);
        }
    }

    @Test
    void aTimeThatWasNeverSetGivesWay() {
        assertThat(read("tracking_time x y z qx qy qz qw utc_timestamp_ns\n" + ROWS.replace("\n", " -1\n")))
                .isEqualTo(POSES);
    }

    @Test
    void aDateInDoubtIsIgnoredWithAWarning() {
        List<String> warnings = new ArrayList<>();
        String text = "Date,Time,x,y,z,qx,qy,qz,qw\n1/2/2024,00:01:00,1,2,3,0,0,0,1\n";
        assertThat(read(text, ReadOptions.defaults().withWarnings(warnings::add))
                        .get(0)
                        .nanos())
                .isEqualTo(60_000_000_000L);
        assertThat(warnings).singleElement().asString().contains("f:2", "'Date' is ignored");
    }

    @ParameterizedTest
    @ValueSource(strings = {"# a title\n", "# " + HEADER, HEADER})
    void aLaterHeaderMayRepeatTheOrderButNotChangeIt(String top) {
        String row = "1700000009 1 2 3 1 0 0 0\n";
        assertThat(read(top + ROWS + "# " + HEADER + "# now we wait\n" + row)).hasSize(4);
        assertThatThrownBy(() -> read(top + ROWS + "# time x y z qw qx qy qz\n" + row))
                .hasMessageContainingAll("f:5", "another order");
    }

    @Test
    void aListOfPosesInsideAnObjectIsNotCalledEmpty() {
        assertThatThrownBy(() -> read("{\"poses\": [\n{\"t\": 1}\n]}")).hasMessageContainingAll("f:1", "list alone");
    }
}
