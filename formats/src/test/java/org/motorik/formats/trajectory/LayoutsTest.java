package org.motorik.formats.trajectory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.motorik.formats.trajectory.Reading.read;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.motorik.api.EulerOrder;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.QuaternionOrder;
import org.motorik.api.Vec3;
import org.motorik.formats.FileFormatException;
import org.motorik.motion.trajectory.StampedPose;

/** One pose, as each tool would write it. The rotation takes x to y, y to z and z to x: it is Rz(90°) Rx(90°). */
class LayoutsTest {
    static final Pose POSE = Pose.of(new Vec3(1, 2, 3), Quaternion.ofWxyz(0.5, 0.5, 0.5, 0.5));
    private static final Pose PLANAR = Pose.of(new Vec3(1, 2, 0), Quaternion.ofWxyz(0.8, 0, 0, 0.6));
    private static final ReadOptions PLAIN = ReadOptions.defaults();
    private static final String MATRIX = "0 0 1 1 1 0 0 2 0 1 0 3 0 0 0 1";
    private static final String BLOCK = "0 0 1 1\n1 0 0 2\n0 1 0 3\n0 0 0 1\n";
    private static final String FLAT =
            "{\"t\":1.5,\"x\":1,\"y\":2,\"z\":3,\"qw\":0.5,\"qx\":0.5,\"qy\":0.5,\"qz\":0.5}";
    private static final String MOTIVE = """
            Format Version,1.23,Take Name,walk,Rotation Type,Quaternion

            ,Type,Rigid Body,Rigid Body,Rigid Body,Rigid Body,Rigid Body,Rigid Body,Rigid Body,\
            Rigid Body,Rigid Body,Rigid Body,Rigid Body,Rigid Body,Rigid Body,Rigid Body,Rigid Body,Marker
            ,Name,a,a,a,a,a,a,a,a,"b, c","b, c","b, c","b, c","b, c","b, c","b, c",m
            ,ID,1,1,1,1,1,1,1,1,2,2,2,2,2,2,2,3
            ,,Rotation,Rotation,Rotation,Rotation,Position,Position,Position,Mean Marker Error,\
            Rotation,Rotation,Rotation,Rotation,Position,Position,Position,Position
            Frame,Time (Seconds),X,Y,Z,W,X,Y,Z,,X,Y,Z,W,X,Y,Z,X
            0,1.0,0,0,0,1,9,9,9,0.1,,,,,,,,7
            1,1.5,0,0,0,1,9,9,9,0.1,0.5,0.5,0.5,0.5,1,2,3,
            """;

    static Stream<Arguments> timed() {
        ReadOptions degrees = PLAIN.withAngleUnit(AngleUnit.DEGREES);
        return Stream.of(
                arguments("1.5 " + MATRIX, PLAIN),
                arguments("1.5 0 0 1 1 1 0 0 2 0 1 0 3", PLAIN),
                arguments("1.5 0 1 0 0 0 0 1 0 1 0 0 0 1 2 3 1", PLAIN),
                arguments("id time r11 r12 r13 t1 r21 r22 r23 t2 r31 r32 r33 t3\n7 1.5 0 0 1 1 1 0 0 2 0 1 0 3", PLAIN),
                arguments("1.5\n" + BLOCK, PLAIN),
                arguments(FLAT, PLAIN),
                arguments("\ufeff[\n" + FLAT.replace(",", ",\n  ") + "\n]", PLAIN),
                arguments(FLAT.replace("1.5", "1").replace("2", "null") + "\n" + FLAT, PLAIN),
                arguments("{\"id\":\"#a,b\",\"time_ms\":1500,\"pos\":[1,2,3],\"q_wxyz\":[0.5,0.5,0.5,0.5]}", PLAIN),
                arguments("{\"stamp\":1.5,\"T\":[[0,0,1,1],[1,0,0,2],[0,1,0,3],[0,0,0,1]]}", PLAIN),
                arguments(
                        "{\"t\":1.5,\"pose\":[1,2,3,0.5,0.5,0.5,0.5]}",
                        PLAIN.withQuaternionOrder(QuaternionOrder.XYZW)),
                arguments("""
                        {"header": {"stamp": {"sec": 1, "nanosec": 500000000}}, "pose": {"position":
                        {"x": 1, "y": 2, "z": 3}, "orientation": {"x": 0.5, "y": 0.5, "z": 0.5, "w": 0.5}}}""", PLAIN),
                arguments(MOTIVE, PLAIN.withBody("b, c")),
                arguments(MOTIVE.replace("b, c", "b").replace(',', ';').replace('.', ','), PLAIN.withBody("b")),
                arguments("t,x,y,z,yaw_deg,pitch_deg,roll_deg,yaw_rate\n1.5,1,2,3,90,0,90,4", PLAIN),
                arguments("t,x,y,z,Roll,Pitch,Yaw\ns,m,m,m,°,°,°\n1.5,1,2,3,90,0,90", PLAIN),
                arguments("t,x,y,z,rx,ry,rz\n1.5,1,2,3,90,90,0", degrees.withEulerOrder(EulerOrder.intrinsic("xyz"))),
                arguments(
                        "t,x,y,z,euler_x,euler_y,euler_z\n1.5,1,2,3,90,0,90",
                        degrees.withEulerOrder(EulerOrder.extrinsic("xyz"))),
                arguments(
                        "t,x,y,z,phi,theta,psi\n1.5,1,2,3,90,90,0",
                        degrees.withEulerOrder(EulerOrder.intrinsic("zxz"))),
                arguments(
                        "1.5 1 2 3 90 0 90", degrees.withColumns(List.of("t", "x", "y", "z", "roll", "pitch", "yaw"))));
    }

    @ParameterizedTest
    @MethodSource("timed")
    void everyTimedLayoutGivesTheSamePose(String text, ReadOptions options) {
        assertThat(read(text, options)).singleElement().satisfies(read -> assertIs(read, 1_500_000_000, POSE));
    }

    static Stream<String> untimed() {
        return Stream.of(
                MATRIX + "\n" + MATRIX,
                "0 0 1\n" + BLOCK + "1 1 2\n" + BLOCK,
                (BLOCK + "\n" + BLOCK).replace(" ", ","),
                "1 2 3 0.5 0.5 0.5 0.5\n".repeat(2),
                // The inverse of the pose has the translation −Rᵀt = (−2, −3, −1).
                "# IMAGE_ID, QW, QX, QY, QZ, TX, TY, TZ, CAMERA_ID, NAME\n1 0.5 -0.5 -0.5 -0.5 -2 -3 -1 1 img 10.png\n"
                        + "1.5 2.5 -1 3.5 4.5 7\n2 1 0 0 0 5 5 5 1 img 2.png\n\n",
                "1 0.5 -0.5 -0.5 -0.5 -2 -3 -1 1 b.jpg\n\n2 1 0 0 0 5 5 5 1 a.jpg\n\n");
    }

    @ParameterizedTest
    @MethodSource("untimed")
    void inEveryUntimedLayoutTheSecondPoseIsAtOneSecond(String text) {
        assertThat(read(text)).hasSize(2).last().satisfies(read -> assertIs(read, 1_000_000_000, POSE));
    }

    @Test
    void planarPosesLieAtHeightZero() {
        for (String text : List.of(
                "t,x,y,qx,qy,qz,qw\n1.5,1,2,0,0,0.6,0.8",
                "t,pos_x,pos_y,qw,qz\n1.5,1,2,0.8,0.6",
                "t,x,y,theta [rad],vx,vy,vz\n1.5,1,2," + 2 * Math.atan2(0.6, 0.8) + ",7,7,7")) {
            assertIs(read(text).get(0), 1_500_000_000, PLANAR);
        }
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                arguments("t,x,y,z,roll,pitch,yaw\n1,2,3,4,0.1,0.2,0.3", "f:1:", "--angle-unit"),
                arguments("t,x,y,z,roll_deg,pitch_rad,yaw_deg\n1,2,3,4,0.1,0.2,0.3", "f:1:", "--angle-unit"),
                arguments("t,x,y,z,rx_deg,ry_deg,rz_deg\n1,2,3,4,0.1,0.2,0.3", "f:1:", "--euler"),
                arguments("t,x,y,z,pitch_deg,yaw_deg\n1,2,3,4,0.1,0.2", "f:1:", "--columns"),
                arguments("t,x,y,heading_deg\n1,2,3,4", "f:1:", "--columns"),
                arguments("t,x,y,alt,qx,qy,qz,qw\n1,2,3,4,0,0,0,1", "f:1:", "--columns"),
                arguments("1 2 3 1 0.1 0.1 0.1", "f:1:", "t,x,y,z,roll,pitch,yaw"),
                arguments("1700000000.5 2 3 0 0 0 1", "f:1:", "t,x,y,qx,qy,qz,qw"),
                arguments("1,2,3,0,0,0,1", "f:1:", "--quaternion"),
                arguments(MOTIVE, "f:7:", "--body with one of 'a', 'b, c'"),
                arguments(BLOCK + "0 0 1 1\n1 0 0 2\n", "f:5:", "ends after 2"),
                arguments(BLOCK + BLOCK.replace("0 1 0 3", "0 1 0"), "f:7:", "has 3 fields"),
                arguments("{\"t\":1.5,\"p\":[1,2,3],\"q\":[0,0,0,1]}", "f:", "--quaternion"),
                arguments("\n" + FLAT + "\n\n" + FLAT.substring(0, 20), "f:4:", "cut short"),
                arguments(FLAT + "\n" + FLAT.replace("0.5", "2"), "f:2:", "norm 4"),
                arguments("{\"a\":".repeat(100), "f:1:", "32 levels"),
                arguments("{\"t\": 1}", "f:", "names no"),
                arguments("# IMAGE_ID CAMERA_ID\n1 1 0 0 0 1 0 0 1\n", "f:2:", "10 fields"));
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void whatIsAmbiguousOrBrokenIsRefusedWithItsLine(String text, String where, String cause) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(FileFormatException.class)
                .hasMessageStartingWith(where)
                .hasMessageContaining(cause);
    }

    static void assertIs(StampedPose read, long nanos, Pose pose) {
        assertThat(read.nanos()).isEqualTo(nanos);
        assertThat(read.pose().position().minus(pose.position()).norm()).isLessThan(1e-14);
        assertThat(read.pose().rotation().angleTo(pose.rotation())).isLessThan(1e-14);
    }
}
