package org.motorik.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ConvertCommandTest {
    /** The quaternion's four numbers differ, and their squares add to 1. */
    private static final String POSE = "5 1 2 3 0.18 0.26 0.3 0.9\n";

    private static Run convert(String input, String options) {
        return Run.withInput(input, (Object[]) ("convert|-|" + options).split("\\|", -1));
    }

    private static String line(String options) {
        return String.join("\n", convert(POSE, options).succeeds().lines());
    }

    @Test
    void permutationsAndSignsKeepEveryDigit() {
        assertThat(line("--to|euroc")).isEqualTo("5000000000,1,2,3,0.9,0.18,0.26,0.3");
        assertThat(line("--from-frame|unity|--to-frame|ros")).isEqualTo("5 3 -1 2 -0.3 0.18 -0.26 0.9");
        assertThat(line("--misread|wxyz-as-xyzw")).isEqualTo("5 1 2 3 0.26 0.3 0.9 0.18");
        assertThat(line("--misread|xyzw-as-wxyz")).isEqualTo("5 1 2 3 0.9 0.18 0.26 0.3");
        assertThat(line("--conjugate")).isEqualTo("5 1 2 3 -0.18 -0.26 -0.3 0.9");
    }

    @Test
    void oneSideCanChangeAlone() {
        // q i for the body, and j q for the world.
        assertThat(line("--from-frame|opencv|--to-frame|opengl|--only|body")).isEqualTo("5 1 2 3 0.9 0.3 -0.26 -0.18");
        assertThat(line("--world-axes=-x,y,-z"))
                .isEqualTo("5 -1 2 -3 0.3 0.9 -0.18 -0.26")
                .isEqualTo(line("--world-axes|-x,y,-z"))
                .isEqualTo(line("--from-frame|opengl|--to-frame|gltf|--only|world"));
    }

    @Test
    void theOrderOfTheChangesIsFixed() {
        // A half turn about z at (1, 2, 3) inverts to (1, 2, −3), is doubled, and moves by −10 and −1 in x.
        Run run = convert(
                "5 1 2 3 0 0 1 0\n", "--body-offset|1 0 0 0 0 0 1|--world-offset|-10 0 0 0 0 0 1|--scale|2|--invert");
        assertThat(run.succeeds().rows().get(0))
                .containsExactly(new double[] {5, -9, 4, -6, 0, 0, -1, 0}, within(1e-15));
    }

    @Test
    void untimedPosesConvertAndMadeUpTimesAreAnnounced() {
        String kitti = "1 0 0 1 0 1 0 2 0 0 1 3\n";
        Run same = convert(kitti, "--scale|2").succeeds();
        assertThat(same.lines()).containsExactly("1 0 0 2 0 1 0 4 0 0 1 6");
        assertThat(same.err()).doesNotContain("warning");
        Run timed = convert(kitti, "--to|tum").succeeds();
        assertThat(timed.lines()).containsExactly("0 1 2 3 0 0 0 1");
        assertThat(timed.err()).contains("have no times");
    }

    @Test
    void rowsThatAreLeftOutAreCounted() {
        assertThat(convert(POSE + POSE, "--invert").succeeds().err()).contains("Converted 1 pose.", "Left out 1 row");
    }

    @Test
    void wrongCallsSayWhatToDo() {
        convert(POSE, "--from-frame|ros").fails(2, "needs both");
        convert(POSE, "--only|body").fails(2, "needs both");
        convert(POSE, "--from-frame|ros|--to-frame|moon").fails(2, "opencv");
        convert(POSE, "--from-frame|ros|--to-frame|ned|--body-axes|x,y,z").fails(2, "either");
        convert(POSE, "--from-frame|ros|--to-frame|unity|--only|world").fails(2, "handedness");
        convert(POSE, "--world-axes|x,x,z").fails(2, "z,-x,y");
        convert(POSE, "--scale|0").fails(2, "positive");
        convert(POSE, "--scale|1e308").fails(1, "pose 1", "--scale");
    }

    @Test
    void listNamesTheFrames() {
        assertThat(Run.motorik("list").succeeds().out()).contains("Frames:", "x right, y up, z forward (left-handed)");
    }
}
