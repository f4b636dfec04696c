package org.motorik.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What shows only in a process with limits or settings of its own. */
@EnabledOnOs(OS.LINUX)
@Timeout(120)
class ScaleTest {
    /** As seven doubles and a stamp each, these alone would take 25.6 MB. */
    private static final String POSES = "seq -f '%.0f 1 2 3 0 0 0 1' 400000 | ";

    @TempDir
    Path directory;

    private Run shell(String javaOptions, String script) throws IOException, InterruptedException {
        String motorik = "motorik() { \"$JAVA\" -XX:+UseSerialGC " + javaOptions + " " + Motorik.class.getName();
        ProcessBuilder builder =
                new ProcessBuilder("sh", "-c", motorik + " \"$@\"; }; " + script).directory(directory.toFile());
        builder.environment().put("JAVA", System.getProperty("java.home") + "/bin/java");
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        builder.environment().put("HELIX", Run.HELIX.toString());
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Run(process.waitFor(), out, err);
    }

    @Test
    void morePosesThanTheHeapHoldsAreStreamed() throws Exception {
        Run run = shell("-Xmx16m", POSES + "motorik resample - --time-unit s --steps 2 | wc -l");
        assertThat(run.out()).as(run.err()).isEqualTo("799999\n");
    }

    @Test
    void sortStatesItsLimitBeforeTheHeapRunsOut() throws Exception {
        shell("-Xmx16m", POSES + "motorik resample - --steps 2 --sort").fails(1, "--sort holds at most", "-Xmx");
    }

    @Test
    void aFileThatCannotGrowLeavesTheOldOne() throws Exception {
        Path out = Files.writeString(directory.resolve("out.tum"), "old");
        shell("-XX:-UsePerfData", "ulimit -f 100; motorik resample \"$HELIX\" --rate 1000 -o out.tum")
                .fails(1, "out.tum: cannot write");
        assertThat(out).hasContent("old");
        assertThat(directory.toFile().list()).containsExactly("out.tum");
    }

    @Test
    void aTurkishLocaleAndAFarTimeZoneChangeNothing() throws Exception {
        String poses =
                "TIME,X,Y,Z,QX,QY,QZ,QW\n2024-03-31T01:59:59.5,0,0,0,0,0,0,1\n2024-03-31T02:00:00,1,0,0,0,0,0,1\n";
        Files.writeString(directory.resolve("in.csv"), poses);
        String settings = "-Duser.language=tr -Duser.country=TR -Duser.timezone=Asia/Kathmandu";
        assertThat(shell(settings, "motorik resample in.csv --steps 2 --to tum")
                        .succeeds()
                        .lines())
                .contains("1711850399.75 0.5 0 0 0 0 0 1");
    }
}
