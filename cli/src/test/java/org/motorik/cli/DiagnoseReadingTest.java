package org.motorik.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.motorik.cli.Run.HELIX;
import static org.motorik.cli.Run.withInput;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class DiagnoseReadingTest {
    private static final String ANGLES = "time,x,y,z,roll,pitch,yaw\n0,1,2,3,10,20,30\n1,2,2,5,40,20,10\n";

    @Test
    void adviceNamesTheOptionOfTheFileAtFault() {
        withInput(ANGLES, "diagnose", "-", HELIX).fails(1, " --expected-");
        assertThat(withInput(ANGLES, "diagnose", HELIX, "-").fails(1, " --").err())
                .doesNotContain("--expected-");
    }

    @Test
    void theAdvisedOptionsReadTheExpectedFile() {
        Run run = withInput(
                ANGLES, "diagnose", "-", HELIX, "--expected-euler=intrinsic-zyx", "--expected-angle-unit=deg");
        assertThat(run.out()).as(run.err()).contains("2 pairs");
    }

    @Test
    void theMendingCommandRepeatsTheAngleAndBodyOptions() {
        ReadingOptions reading = new ReadingOptions();
        reading.eulerOrder = new Converters.Euler().convert("extrinsic-xyz");
        reading.angleUnit = new Converters.Angles().convert("deg");
        reading.body = "Wand";
        assertThat(String.join(" ", MendingCommand.input(Path.of("a.csv"), reading)))
                .isEqualTo("a.csv --euler extrinsic-xyz --angle-unit deg --body=Wand");
    }
}
