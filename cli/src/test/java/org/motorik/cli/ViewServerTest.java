package org.motorik.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.motorik.cli.Run.motorik;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The command, and what its server refuses. */
class ViewServerTest {
    private static Served served;

    @BeforeAll
    static void start() throws IOException {
        served = new Served(Run.HELIX);
    }

    @AfterAll
    static void stop() throws InterruptedException {
        served.close();
    }

    @Test
    void thePageIsOnLoopbackAndMayLoadNothing() throws IOException {
        assertThat(served.address.toString()).matches("http://127\\.0\\.0\\.1:\\d+/");
        Served.Reply page = served.get("/");
        assertThat(page.status()).isEqualTo(200);
        assertThat(page.head())
                .contains("default-src 'none'", "frame-ancestors 'none'")
                .doesNotContain("unsafe");
        assertThat(page.body())
                .contains("helix.tum", "Permission is hereby granted")
                .doesNotContain(Run.HELIX.getParent().toString())
                .doesNotContainPattern("(?m)^(import|export) |(src|href)=\"(?!data:)");
        assertThat(served.send("HEAD /", served.host()).body()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "localhost:9000, 200",
        "LOCALHOST, 200",
        "[::1]:80, 200",
        "other.example, 403",
        "localhost.other.example, 403",
        "127.0.0.1.other.example:80, 403",
        "localhost:80@other.example, 403"
    })
    void onlyALoopbackNameIsAnswered(String host, int status) throws IOException {
        for (String target : List.of("/", "/api/trajectory", "/export")) {
            assertThat(served.send("GET " + target, "Host: " + host).status()).isEqualTo(status);
        }
    }

    @Test
    void aMissingOrSecondHostIsRefused() throws IOException {
        assertThat(served.send("GET /").status()).isEqualTo(403);
        assertThat(served.send("GET /", served.host(), "Host: other.example").status())
                .isEqualTo(403);
    }

    @Test
    void anotherSiteMayLinkToThePageButNotAskForAnswers() throws IOException {
        String foreign = "Sec-Fetch-Site: cross-site";
        assertThat(served.send("GET /", served.host(), foreign).status()).isEqualTo(200);
        assertThat(served.send("GET /api/poses", served.host(), foreign).status())
                .isEqualTo(403);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"/pom.xml", "/../pom.xml", "/%2e%2e/pom.xml", "/api/", "/api/../pom.xml", "/poses", "/helix.tum"
            })
    void noPathNamesAFile(String path) throws IOException {
        assertThat(served.get(path).status()).isEqualTo(404);
    }

    @Test
    void requestsAreBounded() throws IOException {
        assertThat(served.send("POST /api/poses", served.host()).status()).isEqualTo(405);
        assertThat(served.send("GET /", served.host(), "Content-Length: 1000000")
                        .status())
                .isEqualTo(413);
        assertThat(served.get("/api/poses?off=" + "a".repeat(5000)).status()).isEqualTo(414);
        assertThat(served.ask("poses?steps=1000").get("times")).hasSize(1001);
    }

    @ParameterizedTest
    @CsvSource({
        "poses?steps=1001, steps, 1 to 1000",
        "poses?steps=2.5, steps, whole",
        "poses?ex=NaN, ex, not a number",
        "poses?ex=1e999, ex, Give a number",
        "poses?srz=, srz, not a number",
        "poses?t=2, t, 0 to 1",
        "poses?beta=x, beta, not a number",
        "poses?backend=x, backend, pga",
        "poses?preset=x, preset, noor",
        "poses?file=x, file, no such key",
        "trajectory?curves=x, curves, bspline",
        "trajectory?to=9, to, 0 to 8",
        "trajectory?gap=-1, gap, Give a number",
        "evaluation?keep=1, keep, Give a number",
        "skinning?clip=1, clip, Give a number",
        "skinning?method=x, method, dib"
    })
    void aBadValueIsNamed(String question, String field, String message) throws IOException {
        assertThat(served.ask(question).path("field").asText()).isEqualTo(field);
        assertThat(served.ask(question).path("message").asText()).contains(message);
    }

    @Test
    void theSaveButtonGivesWhatExportWrites() throws IOException {
        String state = "preset=unity&beta=1.5";
        Run run = motorik("view", Run.HELIX, "--export", "-", "--state", served.address + "#" + state)
                .succeeds();
        assertThat(run.out())
                .contains("kenlerp:1.5")
                .isEqualTo(served.get("/export?" + state).body());
    }

    @Test
    void theStateIsInThePrintedAddress() throws Exception {
        try (Served other = new Served("--state", "#preset=noor")) {
            assertThat(other.address.getFragment()).isEqualTo("preset=noor");
            assertThat(other.get("/api/trajectory").status()).isEqualTo(404);
        }
    }

    @Test
    void aWrongCallIsExplainedAndLosesNothing(@TempDir Path directory) throws IOException {
        Path copy = Files.copy(Run.HELIX, directory.resolve("copy.tum"));
        motorik("view", copy, "--export", copy).fails(2, "the input itself");
        motorik("view", "--export", copy, "--state", "ex=far").fails(2, "--state: ex: 'far'");
        assertThat(copy).hasSameBinaryContentAs(Run.HELIX);
        motorik("view", "--no-browser", "--state", "bta=1").fails(2, "bta", "beta");
        motorik("view", "--no-browser", "--port", 70000).fails(2, "--port");
        motorik("view", "--no-browser", "--port", served.address.getPort()).fails(1, "Leave it out");
        motorik("view", "--no-browser", directory.resolve("lost.glb")).fails(1, "lost.glb", "no such file");
    }
}
