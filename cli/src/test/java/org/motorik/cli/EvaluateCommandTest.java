package org.motorik.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.motorik.cli.Run.HELIX;
import static org.motorik.cli.Run.motorik;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvaluateCommandTest {
    /** The figures are NumPy's and SciPy's (CubicSpline, RotationSpline), in millimetres and degrees. */
    @ParameterizedTest
    @CsvSource({
        "KITTI_00_gt.txt,                10, 150.73, 113.36, 0.97, 48.41, 1.041, 0.610",
        "V102_groundtruth.csv,           40, 5.36,   5.55,   0.33, 0.684, 0.519, 0.258",
        "freiburg1_xyz-groundtruth.txt,  20, 3.24,   3.26,   0.02, 0.857, 0.562, 0.519"
    })
    void realDataGivesTheReferenceFigures(
            String file, int n, double sep, double sclerp, double beta, double cubic, double slerp, double turn) {
        List<Object> call =
                new ArrayList<>(List.of("evaluate", Run.data("trajectories/" + file), "--keep-every", n, "--json"));
        if (file.startsWith("KITTI")) {
            call.addAll(List.of("--times", Run.data("trajectories/KITTI_00_gt_times.txt")));
        }
        String json = motorik(call.toArray()).succeeds().out();
        assertThat(1000 * field(json, "sep", "position_rms")).isCloseTo(sep, within(0.005));
        assertThat(1000 * field(json, "sclerp", "position_rms")).isCloseTo(sclerp, within(0.005));
        assertThat(field(json, "kenlerp:.*?", "beta")).isCloseTo(beta, within(0.0055));
        assertThat(field(json, "sep", "rotation_rms_deg")).isCloseTo(slerp, within(0.0005));
        assertThat(1000 * field(json, "spline", "position_rms")).isLessThan(1.02 * cubic);
        assertThat(field(json, "spline", "rotation_rms_deg")).isLessThan(1.02 * turn);
    }

    /** The body turns by 1 radian a key on the unit circle, and each dropped pose is 0.3 of the way to the arc. */
    @Test
    void theBetaThatMadeTheDataIsFound() {
        StringBuilder poses = new StringBuilder();
        for (int i = 0; i <= 8; i++) {
            double angle = i / 2.0;
            double radius = i % 2 == 0 ? 1 : 0.7 * Math.cos(0.5) + 0.3;
            poses.append(i + " " + radius * Math.cos(angle) + " " + radius * Math.sin(angle) + " 0 0 0 "
                    + Math.sin(angle / 2) + " " + Math.cos(angle / 2) + "\n");
        }
        for (String backend : List.of("hamilton", "pga")) {
            Run run =
                    Run.withInput(poses.toString(), "evaluate", "-", "--keep-every", 2, "--backend", backend, "--json");
            assertThat(run.succeeds().out()).startsWith("[\n  {\"strategy\": \"kenlerp:0.3\"");
            assertThat(field(run.out(), "sep", "position_max")).isCloseTo(0.3 * (1 - Math.cos(0.5)), within(1e-14));
        }
        assertThat(Run.withInput(poses.toString(), "evaluate", "-", "--keep-every", 2)
                        .out())
                .contains("Kept 5 poses and rebuilt 4", "this same data")
                .endsWith("motorik resample --strategy kenlerp:0.3\n");
    }

    @Test
    void aStepThatDropsNothingOrKeepsOnePoseIsRefused() {
        motorik("evaluate", HELIX, "--keep-every", 1).fails(2, "drops no pose");
        motorik("evaluate", HELIX, "--keep-every", 500).fails(1, "helix.tum", "at least 501 poses");
    }

    private static double field(String json, String strategy, String name) {
        Matcher found = Pattern.compile("\"" + strategy + "\",.*\"" + name + "\": ([^,}]+)")
                .matcher(json);
        assertThat(found.find()).as(json).isTrue();
        return Double.parseDouble(found.group(1));
    }
}
