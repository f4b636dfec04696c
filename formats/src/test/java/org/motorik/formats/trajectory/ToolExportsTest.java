package org.motorik.formats.trajectory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.motorik.formats.trajectory.Reading.read;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.motorik.api.EulerOrder;
import org.motorik.formats.FileFormatException;

/** The pose of {@link LayoutsTest} at 1.5 s, in the habits of particular tools. */
class ToolExportsTest {
    private static final ReadOptions PLAIN = ReadOptions.defaults();
    private static final String NAMES = "x,y,z,qx,qy,qz,qw";
    private static final String POSE = "1,2,3,0.5,0.5,0.5,0.5";
    private static final String KITTI_NAMES = "r11,r12,r13,tx,r21,r22,r23,ty,r31,r32,r33,tz";
    private static final String KITTI = "0,0,1,1,1,0,0,2,0,1,0,3";
    private static final String ROS =
            "@position.x,@position.y,@position.z,@orientation.x,@orientation.y,@orientation.z,@orientation.w";
    private static final String MOTIVE_ROW = "180,1.5,0.5,0.5,0.5,0.5,1,2,3\n";

    private static String motive(String version, String type, String rotation) {
        int turns = rotation.equals("Quaternion") ? 4 : 3;
        return "Format Version," + version + ",Take Name,a,Rotation Type," + rotation + "\n\n,"
                + ("," + type).repeat(turns + 3) + "\n," + ",Ann:Hip".repeat(turns + 3) + "\n," + ",1".repeat(turns + 3)
                + "\n," + ",Rotation".repeat(turns) + ",Position".repeat(3) + "\nFrame,Time,X,Y,Z"
                + (turns == 4 ? ",W" : "") + ",X,Y,Z\n";
    }

    static Stream<Arguments> exports() {
        String body = motive("1.21", "Rigid Body", "Quaternion");
        String plotJuggler = ROS.replace("@", "/odom/pose/pose/").replace('.', '/');
        Stream<String> plain = Stream.of(
                body + MOTIVE_ROW,
                body + "0,0.5,,,,,,,\n".repeat(100) + MOTIVE_ROW,
                body + "0,0.5,,,,,,,\n" + MOTIVE_ROW + "181,1.6,,,,,,,\n",
                body.replace("Take Name,a,", "") + MOTIVE_ROW,
                body.replace("\n,,Rotation", "\n,Parent" + ",Root".repeat(7) + "\n,,Rotation") + MOTIVE_ROW,
                (body + MOTIVE_ROW).replaceAll("[^,\n]+", "\"$0\"").replace(',', ';'),
                "```\n" + body + MOTIVE_ROW + "```\n",
                "sep=,\n" + body + MOTIVE_ROW,
                motive("1.23", "Bone", "Quaternion") + MOTIVE_ROW,
                "__time," + plotJuggler + "\n1.5," + POSE,
                "__time,/odom/header/stamp," + plotJuggler + "\n9.5,1.5," + POSE,
                "__time,/odom/header/stamp/sec,/odom/header/stamp/nanosec," + plotJuggler + "\n9.5,1,500000000," + POSE,
                "__time,/odom/header/stamp/nanosec,/odom/header/stamp/sec," + plotJuggler + "\n9.5,500000000,1," + POSE,
                "__time,/p/orientation/pitch,/p/orientation/roll,/p/orientation/w,/p/orientation/x,/p/orientation/y,"
                        + "/p/orientation/yaw,/p/orientation/z,/p/position/x,/p/position/y,/p/position/z\n"
                        + "1.5,0,1.57,0.5,0.5,0.5,1.57,0.5,1,2,3",
                "__time," + plotJuggler + ",/odom/pose/covariance/[0;0],/odom/pose/covariance[1],"
                        + "/odom/twist/twist/angular/x,/odom/twist/twist/angular/y,/odom/twist/twist/angular/z,"
                        + "/odom/twist/twist/linear/x,/odom/twist/twist/linear/y,/odom/twist/twist/linear/z\n1.5,"
                        + POSE + ",0,0,7,7,7,8,8,8",
                "__time,/imu/temperature," + plotJuggler + "\n1.25,20,,,,,,,\n1.5,," + POSE + "\n1.75,21,,,,,,,",
                "log_time,header.stamp.sec,header.stamp.nsec,header.frame_id," + ROS.replace("@", "pose.")
                        + "\n9,1,500000000,map," + POSE,
                "header.stamp.nsec,header.stamp.sec," + ROS.replace("@", "pose.") + "\n500000000,1," + POSE,
                "stamp_sec,frame,stamp_nanosec," + NAMES + "\n1,map,500000000," + POSE,
                "elapsed time,timestamp,topic," + ROS.replace("@", "pose.") + "\n0,1.5,/pose," + POSE,
                ",time," + NAMES + "\n0,1.5," + POSE,
                "Unnamed: 0,time," + NAMES + "\n0,1.5," + POSE,
                ",time," + KITTI_NAMES + "\n0,1.5," + KITTI,
                "time," + NAMES + ",note\n1.5," + POSE + ",",
                "time," + NAMES + ",note\n1.5," + POSE,
                "id,time," + KITTI_NAMES + ",note\n7,1.5," + KITTI + ",");
        return Stream.concat(
                plain.map(text -> arguments(text, PLAIN)),
                Stream.of(arguments(
                        motive("1.23", "Rigid Body", "XYZ") + "180,1.5,90,90,0,1,2,3\n",
                        PLAIN.withEulerOrder(EulerOrder.intrinsic("xyz")))));
    }

    @ParameterizedTest
    @MethodSource("exports")
    void everyExportGivesTheSamePose(String text, ReadOptions options) {
        assertThat(read(text, options))
                .singleElement()
                .satisfies(read -> LayoutsTest.assertIs(read, 1_500_000_000, LayoutsTest.POSE));
    }

    static Stream<String> untimed() {
        String block = "0.0\t0.0\t1.0\t1.0\n1.0\t0.0\t0.0\t2.0\n0.0\t1.0\t0.0\t3.0\n0.0\t0.0\t0.0\t1.0\n";
        return Stream.of(
                "0\t0\t1\n" + block + "1\t1\t2\n" + block,
                "0\t0\t1\n" + block.replace('\t', ' ') + "1\t1\t2\n" + block.replace('\t', ' '),
                "0 0 1\n" + block + "1 1 2\n" + block,
                "0\t 0\t 60\t\n" + block.replace("\t", "\t ") + "1\t 1\t 60\t\n" + block,
                "," + NAMES + "\n0," + POSE + "\n1," + POSE,
                "," + KITTI_NAMES + "\n0," + KITTI + "\n1," + KITTI);
    }

    @ParameterizedTest
    @MethodSource("untimed")
    void redwoodLogsAndIndexedTablesCountTheirPoses(String text) {
        assertThat(read(text))
                .hasSize(2)
                .last()
                .satisfies(read -> LayoutsTest.assertIs(read, 1_000_000_000, LayoutsTest.POSE));
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                arguments(motive("1.23", "Rigid Body", "XYZ") + "180,1.5,90,90,0,1,2,3\n", "--euler"),
                arguments(motive("1.23", "Marker", "Quaternion") + MOTIVE_ROW, "no rigid body"),
                arguments("t," + NAMES + "\n1,1,2,3,0,0,0,\n2,1,2,3,0,0,0,\n", "empty"),
                arguments("t," + NAMES + "\n#DIV/0!," + POSE + "\n2," + POSE, "f:2: '#DIV/0!' in column 1"),
                arguments("t," + NAMES + "\n1," + POSE + "\n#N/A," + POSE, "f:3: '#N/A' in column 1"),
                arguments(NAMES + ",t\n" + POSE + ",\n" + POSE + ",\n", "empty"),
                arguments("1,1,2,3,0,0,0,\n2,1,2,3,0,0,0,\n", "empty"),
                arguments("," + NAMES + "\n1.5," + POSE, "no time column"));
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void aRefusalNamesTheTrueCause(String text, String cause) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(FileFormatException.class)
                .hasMessageContaining(cause);
    }
}
