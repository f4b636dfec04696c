package org.motorik.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@SuppressWarnings("NullAway.Init") // JUnit sets the directory.
class DiagnoseCommandTest {
    private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\\\\'|[^\\s'])+");
    private static final String UNITY = "convert - --from-frame ros --to-frame unity";
    private static final String MISREAD = "convert - --misread xyzw-as-wxyz";
    private static final String OFFSETS =
            "convert - --world-offset '30 -2 1 0.36 0.48 0 0.8' --body-offset '0.2 0.1 -0.3 0 0.28 0 0.96'";

    @TempDir
    Path directory;

    /** Runs a pipe of commands as a shell would, and returns its output. */
    private static String pipe(String input, String... commands) {
        String text = input;
        for (String command : commands) {
            Object[] words = WORD.matcher(command)
                    .results()
                    .map(word -> word.group().replaceAll("\\\\(')|'", "$1"))
                    .toArray();
            text = Run.withInput(text, words).succeeds().out();
        }
        return text;
    }

    /** Spoils a file, diagnoses it, checks that the printed command mends it, and returns the report. */
    private String mends(Path expected, List<String> options, String... faults) throws IOException {
        Path actual = Files.writeString(directory.resolve("it's theirs.txt"), pipe(Files.readString(expected), faults));
        List<Object> call = new ArrayList<>(List.of("diagnose", expected, actual));
        call.addAll(options);
        String report = Run.motorik(call.toArray()).succeeds().out();
        String command = report.substring(report.indexOf("motorik convert")).replace("motorik convert", "convert");
        String mended = pipe("", command.split(" \\| ", -1));
        assertThat(Run.withInput(mended, "diagnose", expected, "-").succeeds().out())
                .as(report)
                .contains("already agree");
        return report;
    }

    @Test
    void thePrintedCommandMendsTheFile() throws IOException {
        assertThat(mends(Run.HELIX, List.of("--sort"), "convert - --invert --scale 1000"))
                .contains("--sort", "--scale 0.001");
        mends(Run.HELIX, List.of(), UNITY, MISREAD);
        mends(Run.HELIX, List.of(), MISREAD, OFFSETS);
        assertThat(mends(Run.HELIX, List.of(), UNITY, "convert - --to kitti")).contains("by index");
    }

    @Test
    void handHeldDroneAndCarFilesAreDiagnosed() throws IOException {
        for (String name : List.of("freiburg1_xyz-groundtruth.txt", "V102_groundtruth.csv", "KITTI_00_gt.txt")) {
            Path file = Run.data("trajectories/" + name);
            assertThat(mends(file, List.of(), UNITY, MISREAD))
                    .contains("unity to ros", "--misread wxyz-as-xyzw")
                    .doesNotContain("too poor", "offset");
            assertThat(mends(file, List.of(), MISREAD, OFFSETS))
                    .contains("world offset", "body offset")
                    .doesNotContain("too poor");
        }
    }

    @Test
    void otherStampsAreInterpolated() {
        String actual =
                Run.motorik("resample", Run.HELIX, "--rate", 7.3).succeeds().out();
        assertThat(Run.withInput(pipe(actual, "convert - --scale 100"), "diagnose", Run.HELIX, "-")
                        .succeeds()
                        .out())
                .contains("--scale 0.01", "by stamp");
    }

    @Test
    void unrelatedMotionsAndClocksExitWithOne() {
        StringBuilder other = new StringBuilder();
        for (int i = 0; i < 20; i++) {
            other.append("1 0 0 " + i * i % 7 + " 0 1 0 " + i % 3 + " 0 0 1 0\n");
        }
        assertThat(Run.withInput(other.toString(), "diagnose", Run.HELIX, "-")
                        .fails(1, "standard input")
                        .out())
                .contains("Nothing fits");
        Run.withInput("99999 0 0 0 0 0 0 1\n100000 0 0 0 0 0 0 1\n", "diagnose", Run.HELIX, "-")
                .fails(1, "no time in common");
    }
}
