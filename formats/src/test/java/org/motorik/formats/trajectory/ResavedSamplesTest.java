package org.motorik.formats.trajectory;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.motorik.motion.trajectory.StampedPose;

/** Each tabular format, saved again by an editor or a spreadsheet, reads as it did before. */
class ResavedSamplesTest {
    @ParameterizedTest
    @EnumSource(names = {"TUM", "KITTI", "EUROC", "CSV", "MATRIX", "TIMED_MATRIX", "OPEN3D", "UNTIMED"})
    void savingAgainChangesNoPose(TrajectoryFormat format) throws IOException {
        StampUnit unit = format == TrajectoryFormat.EUROC ? StampUnit.NANOSECONDS : StampUnit.SECONDS;
        String text = RoundTripTest.written(format, unit, Reading.POSES);
        String gap = text.contains(",") ? "," : " ";
        List<StampedPose> clean = Reading.read(text);
        assertThat(clean).hasSameSizeAs(Reading.POSES);
        for (String form : List.of(
                text.strip(),
                text.replace("\n", "\r\n"),
                text.replace("\n", "\r"),
                text.replace("\n", "\n\n"),
                text.replace("\n", gap + "\n"),
                text.replace(gap, "\t"),
                "Run 3, second try\n\n" + text)) {
            assertThat(Reading.read(form)).as(form).isEqualTo(clean);
        }
        // With no header, semicolons leave the quaternion's order open.
        boolean open = format == TrajectoryFormat.TUM || format == TrajectoryFormat.UNTIMED;
        ReadOptions options = open ? ReadOptions.defaults().withFormat(TrajectoryFormat.TUM) : ReadOptions.defaults();
        assertThat(Reading.read(text.replace(gap, ";").replace('.', ','), options))
                .isEqualTo(clean);
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
            String start = charset.startsWith("UTF") ? "\ufeff" : "# Prüfstand\n";
            assertThat(Reading.read((start + text).getBytes(charset), ReadOptions.defaults()))
                    .as(charset)
                    .isEqualTo(clean);
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(text.getBytes(UTF_8));
        }
        assertThat(Reading.read(packed.toByteArray(), ReadOptions.defaults())).isEqualTo(clean);
    }
}
