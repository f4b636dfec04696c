package org.motorik.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.motorik.cli.Run.HELIX;
import static org.motorik.cli.Run.motorik;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginTest {
    @TempDir
    Path dir;

    @Test
    void aStrategyFromOneJarRunsOnABackendFromAnother() throws IOException {
        Path hold = PluginJars.strategy(dir, "hold", "return t -> t < 1 ? a : b;");
        Path twin = PluginJars.backend(dir, "twin", "inner.motor(pose)", "");
        assertThat(motorik("list", "--plugin", hold, "--plugin", twin)
                        .succeeds()
                        .out())
                .contains("hold", "twin");
        Run run = Run.withInput(
                "0 1 0 0 0 0 0 1\n1 5 0 0 0 0 0 1\n",
                "resample",
                "-",
                "--steps",
                2,
                "--plugin",
                hold,
                "--plugin",
                twin,
                "--strategy",
                "hold",
                "--backend",
                "twin");
        assertThat(run.succeeds().rows()).extracting(row -> row[1]).containsExactly(1.0, 1.0, 5.0);
        motorik("resample", HELIX, "--steps", 2, "--plugin", hold, "--strategy", "x")
                .fails(2, "sclerp", "hold");
        motorik("resample", HELIX, "--steps", 2, "--plugin", twin, "--backend", "x")
                .fails(2, "hamilton, pga, twin");
    }

    @Test
    void aBadJarIsNamedBesideWhatExists() throws IOException {
        motorik("list", "--plugin", dir.resolve("no.jar")).fails(1, "no.jar: no such file", "sclerp", "pga");
        motorik("list", "--plugin", dir).fails(1, "directory");
        motorik("list", "--plugin", HELIX).fails(1, "helix.tum: not a jar", "sclerp");
        motorik("list", "--plugin", Files.createFile(dir.resolve("zero.jar"))).fails(1, "not a jar");
        motorik("list", "--plugin", PluginJars.pack(dir.resolve("empty"), "Strategy", ""))
                .fails(1, "empty.jar: it provides no strategy", "META-INF/services");
        motorik("list", "--plugin", PluginJars.pack(dir.resolve("lost"), "Strategy", "Lost"))
                .fails(1, "lost.jar: cannot be loaded", "Lost");
    }

    @Test
    void aTakenNameIsRefused() throws IOException {
        Path sep = PluginJars.strategy(dir, "sep", "return t -> a;");
        motorik("list", "--plugin", sep).fails(1, sep.toString(), "'sep', which is taken", "sclerp");
        Path pga = PluginJars.backend(dir, "PGA", "inner.motor(pose)", "");
        motorik("list", "--plugin", pga).fails(1, pga.toString(), "'PGA', which is taken", "hamilton, pga");
    }

    @Test
    void aPluginThatThrowsIsNamed() throws IOException {
        for (String thrown : new String[] {"IllegalArgumentException", "AssertionError"}) {
            Path jar = PluginJars.strategy(dir, "boom", "return t -> { throw new " + thrown + "(\"oh\"); };");
            motorik("resample", HELIX, "--steps", 2, "--plugin", jar, "--strategy", "boom")
                    .fails(1, "plugin " + jar + ": Mine.", "oh");
            motorik("crosscheck", HELIX, "--plugin", jar).fails(1, "plugin " + jar + ": Mine.", "oh");
        }
        Path jar = PluginJars.backend(dir, "x", "null", "public Mine() { throw new RuntimeException(\"early\"); }");
        motorik("list", "--plugin", jar).fails(1, jar + ": Mine.<init> failed: early");
    }
}
