package org.motorik.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.motorik.cli.Run.HELIX;
import static org.motorik.cli.Run.motorik;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
@Timeout(60)
class OutputTest {
    @TempDir
    Path directory;

    private static ProcessBuilder resampleHelix(String... options) {
        List<String> command = new ArrayList<>(List.of(
                System.getProperty("java.home") + "/bin/java",
                "-cp",
                System.getProperty("java.class.path"),
                Motorik.class.getName(),
                "resample",
                HELIX.toString()));
        command.addAll(List.of(options));
        return new ProcessBuilder(command);
    }

    private String[] files() {
        return directory.toFile().list();
    }

    @Test
    void badInputOnTheLastLineLeavesTheOldFile() throws IOException {
        Path out = Files.writeString(directory.resolve("out.tum"), "old");
        String input = motorik("resample", HELIX, "--rate", 1000).out() + "9 0 0 0 0 0 0 7\n";
        Run.withInput(input, "resample", "-", "--steps", 2, "-o", out).fails(1, ":8002:");
        assertThat(out).hasContent("old");
        assertThat(files()).containsExactly("out.tum");
    }

    @Test
    void outputOntoTheInputThroughALinkKeepsLinkAndPermissions() throws IOException {
        Path file = Files.copy(HELIX, directory.resolve("poses.tum"));
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(directory.resolve("link"), Path.of("poses.tum"));
        assertThat(motorik("resample", file, "--rate", 10, "-o", link)
                        .succeeds()
                        .out())
                .isEmpty();
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent(motorik("resample", HELIX, "--rate", 10).out());
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
    }

    @Test
    void aLinkToNothingCreatesItsTarget() throws IOException {
        motorik("list", "-o", Files.createSymbolicLink(directory.resolve("link"), Path.of("new")))
                .succeeds();
        assertThat(directory.resolve("new")).isNotEmptyFile();
    }

    @Test
    void anUnusablePathIsNamed() {
        motorik("list", "-o", directory.resolve("absent/out")).fails(1, "absent/out: cannot write");
        motorik("list", "-o", directory).fails(1, "directory");
    }

    @Test
    void aFullDeviceIsAnError() throws Exception {
        Process process = resampleHelix("--rate", "10")
                .redirectOutput(new File("/dev/full"))
                .start();
        assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8)).contains("cannot write");
        assertThat(process.waitFor()).isEqualTo(1);
    }

    @Test
    void aClosedPipeEndsQuietly() throws Exception {
        Process process = resampleHelix("--rate", "1e6", "-o", "/dev/stdout").start();
        assertThat(process.inputReader().readLine()).isEqualTo("0 2 0 0 0 0 0 1");
        process.getInputStream().close();
        assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8)).doesNotContain("cannot", "pipe", "Read");
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void anInterruptLeavesTheOldFileAndNothingElse() throws Exception {
        Path out = Files.writeString(directory.resolve("out.tum"), "old");
        Process process = resampleHelix("--rate", "1e7", "-o", out.toString()).start();
        try {
            while (process.isAlive() && files().length < 2) {
                Thread.sleep(10);
            }
            assertThat(files()).hasSize(2);
        } finally {
            process.toHandle().destroy();
        }
        process.waitFor();
        assertThat(out).hasContent("old");
        assertThat(files()).containsExactly("out.tum");
    }
}
