package org.motorik.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VelocityOptionTest {
    /** A quarter of the circle of radius 2 in half a second, so ω = π and the speed is 2π. */
    private static final String ARC = "0 2 0 0 0 0 0 1\n0.5 0 2 0 0 0 " + Math.sqrt(0.5) + " " + Math.sqrt(0.5) + "\n";

    @ParameterizedTest
    @ValueSource(strings = {"sclerp", "screw-spline"})
    void velocityIsTangentToTheArc(String strategy) {
        double[] middle = Run.withInput(ARC, "resample", "-", "--steps", 2, "--velocity", "--strategy", strategy)
                .succeeds()
                .rows()
                .get(1);
        double part = Math.PI * Math.sqrt(2);
        assertThat(Arrays.copyOfRange(middle, 8, 14))
                .containsExactly(new double[] {-part, part, 0, 0, 0, Math.PI}, within(1e-14));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tum", "csv", "euroc", "jsonl"})
    void aFileWithVelocitiesReadsBackAsItsPoses(String format) {
        String written = Run.withInput(ARC, "resample", "-", "--steps", 4, "--velocity", "--to", format)
                .succeeds()
                .out();
        assertThat(written).contains("vx", "wz");
        assertThat(Run.withInput(written, "convert", "-", "--to", "tum")
                        .succeeds()
                        .rows()
                        .get(2))
                .containsExactly(
                        Run.withInput(ARC, "resample", "-", "--steps", 4).rows().get(2), within(1e-15));
    }

    @Test
    void aFormatWithNoPlaceForItIsRefused() {
        Run.withInput(ARC, "resample", "-", "--steps", 2, "--velocity", "--to", "kitti")
                .fails(2, "no place");
    }

    @Test
    void aSplineBetweenTwoPosesPointsToResample() {
        Run.motorik(
                        "interpolate",
                        "--start",
                        "0 0 0 0 0 0 1",
                        "--end",
                        "1 0 0 0 0 0 1",
                        "--t",
                        0.5,
                        "--strategy",
                        "spline")
                .fails(2, "whole trajectory");
    }
}
