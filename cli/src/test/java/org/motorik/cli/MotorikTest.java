package org.motorik.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.motorik.cli.Run.motorik;

import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MotorikTest {
    private static final String ORIGIN = "0 0 0 0 0 0 1";

    @Test
    void aMissingOrMisspeltCommandIsAWrongCall() {
        assertThat(motorik().fails(2, "resample").out()).isEmpty();
        motorik("resampel").fails(2, "resampel", "resample");
    }

    @Test
    void listNamesBackendsStrategiesAndFormats() {
        assertThat(motorik("list").succeeds().out())
                .contains("hamilton", "pga", "sclerp", "sep", "dlb", "kenlerp[:", "relative-sep", "tum", "euroc");
    }

    @ParameterizedTest
    @ValueSource(strings = {"hamilton", "pga"})
    void interpolateFollowsNoorsExampleAndTakesNegativeNumbers(String backend) {
        Run run = motorik(
                        "interpolate",
                        "--start",
                        "2 0 0 0 0 0 1",
                        "--end",
                        "-2 0 0 0 0 1 0",
                        "--t",
                        "-0.5,0.5",
                        "--backend",
                        backend)
                .succeeds();
        double r = Math.sqrt(0.5);
        assertThat(run.rows()).hasSize(2);
        assertThat(run.rows().get(0)).containsExactly(new double[] {-0.5, 0, -2, 0, 0, 0, -r, r}, within(1e-14));
        assertThat(run.rows().get(1)).containsExactly(new double[] {0.5, 0, 2, 0, 0, 0, r, r}, within(1e-14));
    }

    @Test
    void stepsIncludeBothEndsAsTheyWereTyped() {
        Run run = motorik("interpolate", "--start", ORIGIN, "--end", "0.1 0.2 0.3 0 0.6 0 0.8", "--steps", 4);
        assertThat(run.succeeds().lines()).hasSize(5).startsWith("0 " + ORIGIN).endsWith("1 0.1 0.2 0.3 0 0.6 0 0.8");
    }

    @Test
    void wrongArgumentsAreNamed() {
        motorik("interpolate", "--start", "1 2 3", "--end", ORIGIN, "--t", 0).fails(2, "--start", "has 3");
        motorik("interpolate", "--start", ORIGIN, "--end", "0 0 0 0 0 0 2", "--t", 0)
                .fails(2, "--end", "norm");
        motorik("interpolate", "--start", ORIGIN, "--end", ORIGIN, "--t", "0,NaN")
                .fails(2, "NaN");
        motorik("interpolate", "--start", ORIGIN, "--end", ORIGIN).fails(2, "exactly one");
    }

    @Test
    void anOutputNamedForAnotherFormatGetsAWarning(@TempDir Path folder) {
        Path csv = folder.resolve("poses.csv");
        assertThat(motorik("convert", Run.HELIX, "-o", csv).succeeds().err()).contains("written as tum", "--to csv");
        assertThat(motorik("convert", Run.HELIX, "-o", csv, "--to", "euroc")
                        .succeeds()
                        .err())
                .doesNotContain("warning");
        assertThat(motorik("convert", csv, "-o", csv).succeeds().err()).doesNotContain("warning");
    }

    @Test
    void theLocaleChangesNothing() {
        Object[] args = {"resample", Run.HELIX, "--rate", "7.5", "--outside", "FAIL", "--to", "KITTI"};
        Run expected = motorik(args).succeeds();
        Locale original = Locale.getDefault();
        try {
            for (String tag : new String[] {"tr-TR", "de-DE", "ar-EG"}) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertThat(motorik(args)).isEqualTo(expected);
            }
        } finally {
            Locale.setDefault(original);
        }
    }

    @Test
    void completionKnowsTheCommandsAndTheirOptions() {
        assertThat(Run.motorik("completion").succeeds().out()).contains("_picocli_motorik_skin", "--max-gap");
    }
}
