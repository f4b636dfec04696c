package org.motorik.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher's own logic, with small scripts in the place of Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(60)
class LauncherTest {
    @TempDir
    Path directory;

    private Path root;

    @BeforeEach
    void setUpACheckout() throws IOException {
        root = directory.toRealPath().resolve("my checkout");
        script(root.resolve("motorik"), Files.readString(Run.ROOT.resolve("motorik")));
        script(root.resolve("cli/src/dist/motorik"), Files.readString(Run.ROOT.resolve("cli/src/dist/motorik")));
        Files.createSymbolicLink(directory.resolve("link"), Path.of("my checkout/motorik"));
        Files.setLastModifiedTime(Files.createFile(root.resolve("pom.xml")), FileTime.fromMillis(5000));
        Files.writeString(directory.resolve("input"), "poses\n");
        script(directory.resolve("my jdk/bin/java"), "#!/bin/sh\nprintf '[%s]' \"$@\"; cat\n");
        maven("cat; echo chatter; echo build >> builds; touch cli/target/motorik.jar");
    }

    private static void script(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.setPosixFilePermissions(Files.writeString(file, text), PosixFilePermissions.fromString("rwx------"));
    }

    private void maven(String commands) throws IOException {
        script(directory.resolve("tools/mvn"), "#!/bin/sh\n" + commands + "\n");
    }

    private Process start() throws IOException {
        ProcessBuilder builder = new ProcessBuilder("./link", "two words", "*")
                .directory(directory.toFile())
                .redirectInput(directory.resolve("input").toFile());
        builder.environment().put("PATH", directory.resolve("tools") + ":" + System.getenv("PATH"));
        builder.environment().put("JAVA_HOME", directory.resolve("my jdk").toString());
        builder.environment().put("JAVA_OPTS", "-Xmx64m -XX:+UseG1GC");
        return builder.start();
    }

    private static Run finish(Process process) throws Exception {
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Run(process.waitFor(), out, err);
    }

    @Test
    void buildsQuietlyAndPassesEverythingOn() throws Exception {
        Run run = finish(start()).succeeds();
        assertThat(run.out())
                .endsWith("[-Xmx64m][-XX:+UseG1GC][-jar][" + root + "/cli/target/motorik.jar][two words][*]poses\n")
                .doesNotContain("Serial", "chatter");
        assertThat(run.err()).doesNotContain("chatter");
    }

    @Test
    void buildsAgainOnlyWhenASourceIsNewer() throws Exception {
        finish(start()).succeeds();
        assertThat(finish(start()).succeeds().err()).isEmpty();
        assertThat(root.resolve("builds")).hasContent("build\n");
        Files.setLastModifiedTime(root.resolve("cli/target/motorik.jar"), FileTime.fromMillis(1000));
        finish(start()).succeeds();
        assertThat(root.resolve("builds")).hasContent("build\nbuild\n");
    }

    @Test
    void twoRunsAtOnceBuildOnce() throws Exception {
        maven("echo build >> builds; sleep 0.5");
        Process first = start();
        finish(start()).succeeds();
        finish(first).succeeds();
        assertThat(root.resolve("builds")).hasContent("build\n");
    }

    @Test
    void aFailedBuildShowsMavensOutputOnStandardError() throws Exception {
        maven("echo broken; exit 1");
        assertThat(finish(start()).fails(1, "broken", "the build failed").out()).isEmpty();
    }

    @Test
    void theClassDataArchiveIsMadeOnceAndUsed() throws Exception {
        script(directory.resolve("my jdk/bin/java"), """
                #!/bin/sh
                case $2 in -XX:ArchiveClassesAtExit=*) echo classes > "${2#*=}"; echo made >> made ;; esac
                printf '[%s]' "$@"
                """);
        finish(start()).succeeds();
        assertThat(finish(start()).succeeds().out())
                .startsWith("[-XX:SharedArchiveFile=" + root + "/cli/target/motorik.jsa]");
        assertThat(directory.resolve("made")).hasContent("made\n");
    }

    @Test
    void everyRehearsedCommandSucceeds() {
        assertThat(Rehearsal.run()).isZero();
    }
}
