package org.motorik.formats.trajectory;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.Vec3;
import org.motorik.motion.trajectory.StampedPose;

class TrajectoryWriterTest {
    /** A third of a turn about (1, 1, 1), the other way, so y goes to x, z to y and x to z. */
    private static final StampedPose POSE = new StampedPose(
            1520530308189679351L, Pose.of(new Vec3(1, -2.5, 3), Quaternion.ofWxyz(-0.5, 0.5, 0.5, 0.5)));

    private static String text(TrajectoryFormat format) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TrajectoryWriter writer = TrajectoryWriter.open(bytes, format)) {
            writer.accept(POSE);
        }
        return bytes.toString(StandardCharsets.US_ASCII);
    }

    @Test
    void eachFormatHasItsOwnLayout() throws IOException {
        assertThat(text(TrajectoryFormat.TUM)).isEqualTo("1520530308.189679351 1 -2.5 3 0.5 0.5 0.5 -0.5\n");
        assertThat(text(TrajectoryFormat.KITTI)).isEqualTo("0 1 0 1 0 0 1 -2.5 1 0 0 3\n");
        assertThat(text(TrajectoryFormat.EUROC))
                .startsWith("#timestamp [ns],p_RS_R_x")
                .endsWith("\n1520530308189679351,1,-2.5,3,-0.5,0.5,0.5,0.5\n");
        assertThat(text(TrajectoryFormat.CSV))
                .isEqualTo("time_s,x,y,z,qx,qy,qz,qw\n1520530308.189679351,1,-2.5,3,0.5,0.5,0.5,-0.5\n");
    }

    @Test
    void stampsAreExactOverTheWholeRange() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TimesWriter writer = TimesWriter.open(bytes, StampUnit.SECONDS)) {
            LongStream.of(Long.MIN_VALUE, -500_000_000, 0, 1, 10_000_000_000L, 12_005_000_000L)
                    .forEach(writer);
        }
        assertThat(bytes.toString(StandardCharsets.US_ASCII))
                .isEqualTo("# timestamp[s]\n-9223372036.854775808\n-0.5\n0\n0.000000001\n10\n12.005\n");
    }
}
