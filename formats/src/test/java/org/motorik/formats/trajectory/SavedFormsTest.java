package org.motorik.formats.trajectory;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.motorik.formats.trajectory.Reading.HEADER;
import static org.motorik.formats.trajectory.Reading.POSES;
import static org.motorik.formats.trajectory.Reading.ROWS;
import static org.motorik.formats.trajectory.Reading.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.motorik.motion.trajectory.StampedPose;

/** However a table was saved, it gives the same poses. */
class SavedFormsTest {
    private static final String CSV = (HEADER + ROWS).replace(' ', ',');
    private static final String COMMA_ROWS = ROWS.replace(' ', ',');

    static Stream<String> forms() {
        return Stream.of(
                ROWS,
                ROWS.strip(),
                ROWS.replace("\n", "\r"),
                ROWS.replace("\n", " \r\n\r\n"),
                ROWS.replace(" ", "\t"),
                ROWS.replace(" ", "\t\t"),
                ROWS.replace(" ", " \t  "),
                ROWS.replace('.', ','),
                ROWS.replace('-', '−').replace(' ', (char) 0xa0),
                ROWS.replace("\n", " # 2 notes\n"),
                ROWS.replace("0 0 0 1\n", "0 0 0 1 start\n"),
                ROWS.replace("1.5", "+0.15D+01"),
                ROWS.replace("1700000000.005 ", "2023-11-14 23:13:20.005+01:00 "),
                "Run 3\n\n" + ROWS,
                "# TUM format time x y z qx qy qz qw\n" + ROWS,
                "# columns: t x y z qx qy qz qw vx vy vz\n" + ROWS,
                "# t [s] x [m] y [m] z [m] qx qy qz qw\n" + ROWS,
                "# comment\n".repeat(500) + ROWS,
                ("# " + HEADER + ROWS).replaceAll(".+", "\033[32m$0\033[0m"),
                CSV,
                "```csv\n" + CSV + "```\n",
                "#" + CSV.replace("qw\n", "qw\n" + "1600000000.5,,,,,,,\n".repeat(100)),
                "1600000000.5 nan nan nan nan nan nan nan\n".repeat(100) + ROWS,
                "sep=,\nTake 2,,,,,,,\n,,,,,,,\n" + CSV + ",,,,,,,\n",
                CSV.replace("\n", ",\n"),
                CSV.replace(",", " , "),
                CSV.replace(',', '|'),
                CSV.replace(',', ';').replace('.', ','),
                CSV.replaceAll("(?m)^", ","),
                CSV.replaceAll("[^,\n]+", "\"$0\""),
                CSV.replaceAll("[^,\n]+", "\"$0\"").replace('.', ','),
                CSV.replace("1700000000.005", "\"1,700,000,000.005\""),
                CSV.replace("qw\n", "qw,note\n").replace("0,1\n", "0,1,\"two,\n\"\"lines\"\"\"\n"),
                CSV.replace("0,1\n", "0,1\n" + HEADER.replace(' ', ',')),
                "TimeStamp,PosX,PosY,PosZ,RotX,RotY,RotZ,RotW\n" + COMMA_ROWS,
                "t,x_m,y_m,z_m,x_quat,y_quat,z_quat,w_quat\n" + COMMA_ROWS,
                "t,vx,vy,vz,x,y,z,qx,qy,qz,qw\n" + COMMA_ROWS.replaceAll("(?m)^[^,]+", "$0,7,8,9"));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void eachFormGivesTheSamePoses(String text) {
        assertThat(read(text)).isEqualTo(POSES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252", "Shift_JIS"})
    void eachEncodingGivesTheSamePoses(String charset) throws IOException {
        for (String mark : charset.startsWith("UTF") ? List.of("", "\ufeff") : List.of("")) {
            for (String text : List.of(ROWS, CSV, "Prüfstand 試験\n" + CSV)) {
                assertThat(read((mark + text).getBytes(charset), ReadOptions.defaults()))
                        .isEqualTo(POSES);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "grouped-header.csv",
                "index-first.txt",
                "iso-time.csv",
                "rostopic-echo.csv",
                "split-stamp.csv",
                "spreadsheet.csv"
            })
    void eachReferenceLayoutEqualsTheCleanFile(String name) throws IOException {
        assertThat(layout(name)).isEqualTo(layout("clean.tum")).hasSize(4).containsAll(POSES);
    }

    private static List<StampedPose> layout(String name) throws IOException {
        try (InputStream in = SavedFormsTest.class.getResourceAsStream("/layouts/" + name)) {
            return read(in.readAllBytes(), ReadOptions.defaults());
        }
    }

    @Test
    void gzipIsUnpackedAndRefusedIfCutShort() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (String member : List.of(HEADER, ROWS)) {
            try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
                out.write(member.getBytes(UTF_8));
            }
        }
        assertThat(read(bytes.toByteArray(), ReadOptions.defaults())).isEqualTo(POSES);
        byte[] cut = Arrays.copyOf(bytes.toByteArray(), bytes.size() - 12);
        assertThatThrownBy(() -> read(cut, ReadOptions.defaults())).hasMessageContaining("cut short");
    }

    @Test
    void linesAreCountedAcrossBufferBoundaries() {
        for (int padding = 0; padding < 24; padding++) {
            StringBuilder text = new StringBuilder("#" + "-".repeat(padding) + "\r\n");
            for (int row = 0; row < 4000; row++) {
                text.append(row).append(" 1 2 3 0 0 0 1\r\n");
            }
            assertThatThrownBy(() -> read(text + "0 1 2 3 0 0 0 1")).hasMessageStartingWith("f:4002: time goes back");
        }
    }
}
