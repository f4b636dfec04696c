package org.motorik.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.motorik.cli.Run.motorik;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SkinCommandTest {
    private static final Path LIMB = Run.ROOT.resolve("samples/limb.gltf");

    /** The first vertex of the middle ring, which rests at (0, 1, 0.25), and of the top ring, at (0, 2, 0.25). */
    private static final int MIDDLE = 8 * 16;

    private static final int TOP = 16 * 16;

    @TempDir
    Path folder;

    private static List<double[]> vectors(String obj, String keyword) {
        return obj.lines()
                .filter(line -> line.startsWith(keyword + " "))
                .map(line -> Arrays.stream(line.split(" "))
                        .skip(1)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    private static double[] vertex(Run run, int index) {
        return vectors(run.succeeds().out(), "v").get(index);
    }

    private static double[] turned(double degrees, double radius, double y) {
        return new double[] {radius * Math.sin(Math.toRadians(degrees)), y, radius * Math.cos(Math.toRadians(degrees))};
    }

    private Path edited(String from, String to) throws IOException {
        return Files.writeString(
                folder.resolve("m.gltf"), Files.readString(LIMB).replace(from, to));
    }

    private List<String> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    @ParameterizedTest
    @CsvSource({"hamilton, dlb", "pga, dlb", "hamilton, dib", "pga, dib"})
    void theTwistedLimbKeepsItsRadius(String backend, String method) {
        Run run = motorik("skin", LIMB, "--time", 1, "--backend", backend, "--method", method);
        double[] middle = vertex(run, MIDDLE);
        assertThat(Math.hypot(middle[0], middle[2])).isCloseTo(0.25, within(1e-12));
        assertThat(middle).containsExactly(turned(85, 0.25, 1), within(1e-7));
        assertThat(vectors(run.out(), "vn").get(MIDDLE)).containsExactly(turned(85, 1, 0), within(1e-7));
    }

    @Test
    void linearSkinningCollapsesIt() {
        assertThat(vertex(motorik("skin", LIMB, "--time", 1, "--method", "linear"), MIDDLE))
                .containsExactly(turned(85, 0.25 * Math.cos(Math.toRadians(85)), 1), within(1e-7));
    }

    @Test
    void withoutATimeTheClipsAreListed() {
        assertThat(motorik("skin", LIMB).succeeds().out()).isEqualTo("0  0 to 1 s  twist\n1  0 to 1 s  bend\n");
        assertThat(motorik("list").out()).contains("motorik skin", "dib", "linear");
    }

    @Test
    void aClipIsChosenByNameOrIndex() throws IOException {
        for (String clip : List.of("bend", "1")) {
            assertThat(vertex(motorik("skin", LIMB, "--time", 1, "--animation", clip), TOP))
                    .containsExactly(new double[] {-1, 1, 0.25}, within(1e-7));
        }
        motorik("skin", LIMB, "--time", 1, "--animation", 2).fails(2, "no clip '2'", "bend");
        motorik("skin", edited("bend", "twist"), "--time", 1, "--animation", "twist")
                .fails(2, "2 clips are named");
    }

    @Test
    void aStrategyReplacesSlerp() {
        assertThat(vertex(motorik("skin", LIMB, "--time", 0.25), TOP))
                .containsExactly(turned(42.5, 0.25, 2), within(1e-7));
        double half = Math.toRadians(85);
        double blended = Math.toDegrees(2 * Math.atan2(Math.sin(half), 3 + Math.cos(half)));
        assertThat(vertex(motorik("skin", LIMB, "--time", 0.25, "--strategy", "dlb"), TOP))
                .containsExactly(turned(blended, 0.25, 2), within(1e-7));
        assertThat(vertex(motorik("skin", LIMB, "--time", 0.5, "--strategy", "spline"), TOP))
                .containsExactly(turned(85, 0.25, 2), within(1e-7));
    }

    @Test
    void aPluginsStrategyMovesTheJoints() throws IOException {
        Path hold = PluginJars.strategy(folder, "hold", "return t -> t < 1 ? a : b;");
        assertThat(vertex(motorik("skin", LIMB, "--time", 0.75, "--plugin", hold, "--strategy", "hold"), TOP))
                .containsExactly(turned(0, 0.25, 2), within(1e-7));
        Path twin = PluginJars.backend(folder, "twin", "inner.motor(pose)", "");
        assertThat(vertex(motorik("skin", LIMB, "--time", 1, "--plugin", twin, "--backend", "twin"), MIDDLE))
                .containsExactly(turned(85, 0.25, 1), within(1e-7));
    }

    @Test
    void aModelWithoutClipsIsAtRest() throws IOException {
        String model = Files.readString(edited("\"animations\"", "\"extras\""));
        assertThat(Run.withInput(model, "skin", "-").succeeds().err()).contains("no clips");
        assertThat(vertex(Run.withInput(model, "skin", "-", "--time", 1), TOP))
                .containsExactly(turned(0, 0.25, 2), within(1e-15));
    }

    @Test
    void aSequenceIsNamedByTheOutputAlone() throws IOException {
        Path model = edited("\"twist\"", "\"../x\\nv 1 1 1\"");
        motorik("skin", model, "--rate", 2, "-o", folder.resolve("a%d.obj")).succeeds();
        assertThat(files()).containsExactly("a%d-0000.obj", "a%d-0001.obj", "a%d-0002.obj", "m.gltf");
        assertThat(folder.resolve("a%d-0001.obj"))
                .hasContent(motorik("skin", model, "--time", 0.5).out());
        assertThat(motorik("skin", model).out()).hasLineCount(2);
    }

    @Test
    void filesSurviveAFailure() throws IOException {
        Path first = Files.writeString(folder.resolve("a-0000.obj"), "old");
        Files.createDirectory(folder.resolve("a-0002.obj"));
        motorik("skin", LIMB, "--rate", 2, "-o", folder.resolve("a.obj")).fails(1, "a-0002.obj");
        motorik("skin", LIMB, "-o", first).fails(2, "--time", "twist");
        Path model = edited("\"mesh\": 0", "\"mesh\": 4");
        motorik("skin", model, "--time", 0, "-o", first).fails(1, "mesh 4 is out of range");
        motorik("skin", model, "--time", 0, "-o", model).fails(2, "the model itself");
        assertThat(first).hasContent("old");
        assertThat(files()).containsExactly("a-0000.obj", "a-0002.obj", "m.gltf");
    }

    @Test
    void wrongCallsAndWrongFilesAreNamed() {
        Path out = folder.resolve("a.obj");
        motorik("skin", LIMB, "--rate", 2).fails(2, "-o");
        motorik("skin", LIMB, "--rate", 0, "-o", out).fails(2, "--rate");
        motorik("skin", LIMB, "--rate", 1e9, "-o", out).fails(2, "lower rate");
        motorik("skin", LIMB, "--rate", 2, "--time", 0).fails(2, "only one");
        motorik("skin", LIMB, "--time", 0, "--method", "lbs").fails(2, "dlb, dib, linear");
        motorik("skin", LIMB, "--time", 0, "--strategy", "slerp").fails(2, "--strategy", "sclerp");
        motorik("skin", Run.HELIX).fails(1, "not glTF");
        motorik("skin", folder.resolve("absent.glb")).fails(1, "no such file");
    }
}
