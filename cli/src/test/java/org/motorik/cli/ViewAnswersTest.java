package org.motorik.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The samples that the viewer's page is given. */
class ViewAnswersTest {
    @TempDir
    Path directory;

    private static double[] numbers(JsonNode array) {
        return IntStream.range(0, array.size())
                .mapToDouble(i -> array.get(i).asDouble())
                .toArray();
    }

    private static JsonNode path(JsonNode answer, String name) {
        return answer.get("paths")
                .valueStream()
                .filter(path -> path.get("name").asText().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"hamilton", "pga"})
    void unitysScrewKeepsItsDistanceAndSpeed(String backend) throws Exception {
        try (Served served = new Served()) {
            JsonNode answer = served.ask("poses?preset=unity&t=0.123&backend=" + backend);
            assertThat(numbers(answer.get("times")))
                    .hasSize(202)
                    .contains(0.123)
                    .isSorted();
            assertThat(path(answer, "sclerp").get("samples")).hasSize(202).allSatisfy(sample -> {
                assertThat(sample.get("distance").asDouble()).isCloseTo(5 * Math.sqrt(2), within(1e-13));
                assertThat(sample.get("speed").asDouble())
                        .isCloseTo(Math.hypot(10, Math.PI * 5 * Math.sqrt(2)), within(1e-13));
                assertThat(sample.get("disagreement").asDouble(1)).isLessThan(2e-14);
            });
        }
    }

    @Test
    void aBackendThatIsOffShowsInTheDisagreement() throws Exception {
        Path jar = PluginJars.backend(
                directory,
                "askew",
                "inner.motor(Pose.of(pose.position().plus(new Vec3(0, 0, 0.01)), pose.rotation()))",
                "");
        try (Served served = new Served("--plugin", jar)) {
            // Noor's largest coordinate is 2.
            assertThat(path(served.ask("poses?preset=noor"), "sep")
                            .at("/samples/100/disagreement")
                            .asDouble())
                    .isCloseTo(0.005, within(1e-14));
        }
    }

    /** Poses a second apart, but for a gap of 100 s before pose 7000, that turn as they go along x. */
    private Path track(int count, IntToDoubleFunction y) throws IOException {
        return Files.write(
                directory.resolve("track.tum"),
                IntStream.range(0, count)
                        .mapToObj(i -> (i < 7000 ? i : i + 99) + " " + i + " " + y.applyAsDouble(i) + " 0 0 0 "
                                + Math.sin(0.2 * i) + " " + Math.cos(0.2 * i))
                        .toList());
    }

    @Test
    void thinningKeepsTheEndsTheGapAndASpike() throws Exception {
        try (Served served = new Served(track(30_000, i -> i == 12_345 ? 7 : 0), "--time-unit", "s")) {
            JsonNode answer = served.ask("trajectory");
            assertThat(answer.get("count").asInt()).isEqualTo(30_000);
            assertThat(answer.get("keys").valueStream().map(JsonNode::toString))
                    .hasSizeLessThan(4010)
                    .contains(
                            "[0.0,0.0,0.0]",
                            "[6999.0,0.0,0.0]",
                            "[7000.0,0.0,0.0]",
                            "[12345.0,7.0,0.0]",
                            "[29999.0,0.0,0.0]");
            assertThat(answer.get("gaps")).hasSize(1);
            assertThat(answer.at("/gaps/0/from").asDouble()).isEqualTo(6999);
            assertThat(answer.at("/gaps/0/to").asDouble()).isEqualTo(7099);
            assertThat(numbers(answer.get("times"))).contains(7049);
            assertThat(served.ask("trajectory?gap=100").get("gaps")).isEmpty();
        }
    }

    /** The viewer fits only the keys near those it shows, which must change nothing. */
    @ParameterizedTest
    @ValueSource(strings = {"sclerp", "screw-spline", "bspline"})
    void pathsAreThoseOfResampleThinnedOrNot(String strategy) throws Exception {
        Path file = track(8000, i -> Math.sin(1.3 * i));
        try (Served served = new Served(file, "--time-unit", "s")) {
            for (String window : List.of("", "&from=7110&to=6990")) {
                JsonNode answer = served.ask("trajectory?curves=" + strategy + window);
                Path times = Files.write(
                        directory.resolve("times"),
                        answer.get("times").valueStream().map(JsonNode::asText).toList());
                List<double[]> rows = Run.motorik(
                                "resample",
                                file,
                                "--time-unit",
                                "s",
                                "--at",
                                times,
                                "--at-unit",
                                "s",
                                "--strategy",
                                strategy)
                        .succeeds()
                        .rows();
                JsonNode positions = path(answer, strategy).get("positions");
                assertThat(positions).hasSameSizeAs(rows).hasSizeGreaterThan(500);
                for (int i = 0; i < rows.size(); i++) {
                    assertThat(numbers(positions.get(i)))
                            .containsExactly(Arrays.copyOfRange(rows.get(i), 1, 4), within(1e-10));
                }
            }
        }
    }

    @Test
    void theScoresAreThoseOfEvaluate() throws Exception {
        JsonNode expected = new ObjectMapper()
                .readTree(Run.motorik("evaluate", Run.HELIX, "--keep-every", 3, "--json")
                        .out());
        try (Served served = new Served(Run.HELIX)) {
            JsonNode scores = served.ask("evaluation?keep=3").get("scores");
            assertThat(scores.findValuesAsText("strategy"))
                    .isNotEmpty()
                    .isEqualTo(expected.findValuesAsText("strategy"));
            for (int i = 0; i < scores.size(); i++) {
                assertThat(numbers(scores.get(i).get("errors")))
                        .containsExactly(
                                Stream.of("position_rms", "position_max", "rotation_rms_deg", "rotation_max_deg")
                                        .map(expected.get(i)::get)
                                        .mapToDouble(JsonNode::asDouble)
                                        .toArray());
            }
        }
    }

    @Test
    void oneKeyIsATrajectoryToo() throws Exception {
        try (Served served = new Served(Files.writeString(directory.resolve("one.tum"), "5 1 2 3 0 0 0 1\n"))) {
            assertThat(path(served.ask("trajectory?curves=spline"), "spline").get("positions"))
                    .hasToString("[[1.0,2.0,3.0]]");
            assertThat(served.ask("evaluation").get("scores")).isEmpty();
        }
    }

    /** The mean of a unit vector and itself turned by an angle is cos(angle / 2) long. */
    @ParameterizedTest
    @ValueSource(strings = {"backend=hamilton", "backend=pga", "method=dib"})
    void onlyTheLinearLimbCollapses(String choice) throws Exception {
        try (Served served = new Served()) {
            JsonNode frames = served.ask("skinning?" + choice).get("frames");
            assertThat(frames).hasSize(91);
            for (int i = 0; i <= 90; i++) {
                assertThat(frames.get(i).at("/shapes/0/waist").asDouble())
                        .isCloseTo(Math.cos(Math.toRadians(i)), within(1e-12));
                assertThat(frames.get(i).at("/shapes/1/waist").asDouble()).isCloseTo(1, within(1e-12));
            }
        }
    }
}
