package org.motorik.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** One run of the command line inside the test's process, and what came of it. */
record Run(int status, String out, String err) {
    static final Path ROOT = Path.of(System.getProperty("motorik.root"));
    static final Path HELIX = ROOT.resolve("samples/helix.tum");

    /** Runs with nothing on standard input. Arguments are taken as their strings, so paths and numbers will do. */
    static Run motorik(Object... args) {
        return withInput("", args);
    }

    static Run withInput(String input, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StringWriter err = new StringWriter();
        Streams streams = new Streams(new ByteArrayInputStream(input.getBytes(UTF_8)), out, new PrintWriter(err));
        int status = Motorik.execute(
                streams, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Run(status, out.toString(UTF_8), err.toString());
    }

    /** Returns a file of the real data, and skips the test where that is absent. */
    static Path data(String name) {
        Path file = ROOT.resolve("../shared/data").resolve(name);
        assumeTrue(Files.exists(file), "the real data is not here");
        return file;
    }

    Run succeeds() {
        assertThat(status).as(err).isZero();
        return this;
    }

    /** Asserts an exit status, and a message that has these parts and is no stack trace. */
    Run fails(int expected, String... parts) {
        assertThat(status).as(err).isEqualTo(expected);
        assertThat(err).contains(parts).doesNotContain("Exception", "\tat ");
        return this;
    }

    /** Returns the lines of standard output, less headers. */
    List<String> lines() {
        return out.lines().filter(line -> line.matches("-?\\d.*")).toList();
    }

    List<double[]> rows() {
        return lines().stream()
                .map(line -> Arrays.stream(line.split("[ ,]"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }
}
