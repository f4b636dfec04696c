package org.motorik.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.motorik.cli.Run.motorik;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HelpTest {
    private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|'[^']*'|\\S+");

    @TempDir
    Path folder;

    static Set<String> commands() {
        return Motorik.commands().keySet();
    }

    @Test
    void theMainHelpNamesEveryCommandAndItsExamplesRun() throws Exception {
        String help = motorik("--help").succeeds().out();
        assertThat(help).contains(commands());
        assertThat(runExamples(help)).isNotEmpty();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void eachHelpHasAnExampleThatRuns(String command) throws Exception {
        assertThat(runExamples(motorik(command, "--help").succeeds().out()))
                .anyMatch(example -> example.startsWith(command));
    }

    @Test
    void helpIsAlsoAWord() {
        assertThat(motorik("help").succeeds()).isEqualTo(motorik("--help"));
        assertThat(motorik("help", "skin").succeeds()).isEqualTo(motorik("skin", "--help"));
    }

    private List<String> runExamples(String help) throws Exception {
        List<String> examples = help.substring(help.indexOf("\nExample"))
                .lines()
                .skip(2)
                .map(line -> line.replaceFirst("^  motorik ", ""))
                .toList();
        for (String example : examples) {
            List<Object> args = WORD.matcher(example)
                    .results()
                    .map(word -> argument(word.group()))
                    .toList();
            if (example.startsWith("view") && !args.contains("--export")) {
                try (Served served = new Served(args.subList(1, args.size()).toArray())) {
                    assertThat(served.get("/").status()).isEqualTo(200);
                }
            } else {
                motorik(args.toArray()).succeeds();
            }
        }
        return examples;
    }

    /** Samples are read from the project, and other files lie in the test's folder. */
    private Object argument(String word) {
        if (word.startsWith("samples/")) {
            return Run.ROOT.resolve(word);
        }
        return word.matches("\\w+\\.[a-z]+") ? folder.resolve(word) : word.replaceAll("[\"']", "");
    }
}
