package org.motorik.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.WheelInput;

/** The viewer in a real browser. Without one these are skipped, or fail under {@code -Dmotorik.browser=required}. */
class ViewPageTest {
    private static final int KENLERP_PINK = 0xcc79a7;
    private static final int GAP_YELLOW = 0xf0e442;
    private static final String MARKUP = "</script><!--scripts--><img src=x onerror=alert(1)> \"$1\\ &amp;";

    private static Chromium page;
    private static Served served;

    @TempDir
    Path directory;

    @BeforeAll
    static void start() throws IOException {
        served = new Served();
        page = Chromium.start().orElse(null);
    }

    @AfterAll
    static void stop() throws InterruptedException {
        served.close();
        if (page != null) {
            page.close();
        }
    }

    @BeforeEach
    void needsABrowser() {
        String lack = "chromium and chromedriver are not both on the PATH";
        assertThat(page != null || !"required".equals(System.getProperty("motorik.browser")))
                .as(lack)
                .isTrue();
        assumeTrue(page != null, lack);
    }

    @AfterEach
    void theConsoleHasNoErrors() {
        if (page != null) {
            assertThat(page.console()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"hamilton", "pga"})
    void thePresetsShowTheWorkedExamples(String backend) {
        page.open(served.address);
        page.choose("backend", backend);

        page.press("Noor’s half turn");
        assertThat(page.text("#motor-turn")).endsWith("1 e23 e31 e12 0.7071 0 0 -0.7071");
        assertThat(page.text("#motor-shift")).isEqualTo("e01 e02 e03 e0123 -0.7071 -0.7071 0 0");
        assertThat(page.cells("dual-quaternion-turn")).isEqualTo("0.7071 0 0 0.7071");
        assertThat(page.cells("dual-quaternion-shift")).isEqualTo("0 0.7071 0.7071 0");
        assertThat(page.cells("matrix")).isEqualTo("0 -1 0 0 1 0 0 2 0 0 1 0 0 0 0 1");
        assertThat(Double.valueOf(page.text("#apart tr:last-child td"))).isLessThan(2e-14);

        page.press("Unity example");
        assertThat(page.cells("relative-screw")).isEqualTo("turn, slide 180° -10 direction 1 0 0 through 0 5 5");
        assertThat(page.cells("pose-screw")).isEqualTo("turn, slide 90° -5 direction 1 0 0 through 0 5 5");
        assertThat(page.cells("matrix")).isEqualTo("1 0 0 -5 0 0 -1 10 0 1 0 0 0 0 0 1");
        page.type("t", "0.123");
        assertThat(page.cells("moment")).startsWith("0.123 ").endsWith(" 7.0711");
        page.type("t", "0.5");
        page.choose("focus", "sep");
        assertThat(page.cells("matrix")).isEqualTo("1 0 0 -5 0 0 -1 5 0 1 0 5 0 0 0 1");

        page.press("Pure translation");
        assertThat(page.cells("relative-screw")).startsWith("turn, slide 0° 8.7178"); // √(6² + 6² + 2²)
    }

    @Test
    void movingBetaMovesThePathAndTheAddressBringsItBack() {
        page.open(served.address + "#preset=noor&focus=kenlerp");
        assertThat(page.cells("matrix")).startsWith("0 -1 0 0 1 0 0 1 ");
        int before = page.picture();
        page.find("#beta-slider").sendKeys(Keys.END);
        page.settle();
        assertThat(page.cells("matrix")).startsWith("0 -1 0 0 1 0 0 4 ");
        int after = page.picture();
        assertThat(after).isNotEqualTo(before);

        page.await("the address", () -> page.driver.getCurrentUrl().contains("beta=2"));
        page.open(page.driver.getCurrentUrl());
        assertThat(page.picture()).isEqualTo(after);

        assertThat(page.pixels(KENLERP_PINK)).isGreaterThan(100);
        page.click("#poses-legend [name=kenlerp]");
        assertThat(page.pixels(KENLERP_PINK)).isZero();
    }

    @Test
    void badInputIsExplainedBesideItsFieldAndKeepsThePicture() {
        page.open(served.address);
        page.type("ex", "3");
        int good = page.picture();
        page.type("ex", "<b>far");
        page.type("t", "7");
        assertThat(page.text("#ex-problem")).startsWith("'<b>far' is not a number");
        assertThat(page.text("#t-problem")).contains("from 0 to 1");
        assertThat(page.find("#ex-field").getDomProperty("value")).isEqualTo("<b>far");
        assertThat(page.picture()).isEqualTo(good);
        page.type("ex", "4");
        assertThat(page.text("#ex-problem")).isEmpty();
        assertThat(page.picture()).isNotEqualTo(good);
    }

    @Test
    void aDamagedAddressStillGivesAPicture() {
        page.open(served.address);
        int usual = page.picture();
        page.open(served.address + "#sx=a&beta=b&t=c&camera=d");
        assertThat(page.text("#sx-problem") + page.text("#beta-problem") + page.text("#t-problem"))
                .contains("'a'", "'b'", "'c'");
        assertThat(page.picture()).isEqualTo(usual);
        page.open(served.address + "#preset=constructor&tab=x&view=y&up=w&backend=z&what=1");
        assertThat(page.text("#banner")).contains("preset:", "tab:", "view:", "what:");
        assertThat(page.pixels(KENLERP_PINK)).isGreaterThan(100);
    }

    @Test
    void anExportedPageOrbitsAndPlaysFromDisk() {
        Path file = directory.resolve("page.html");
        Run.motorik("view", Run.HELIX, "--state", "tab=poses&preset=unity&beta=1.5", "--export", file)
                .succeeds();
        page.open(file.toUri());
        assertThat(page.cells("matrix")).isEqualTo("1 0 0 -5 0 0 -1 10 0 1 0 0 0 0 0 1");
        assertThat(page.text("#poses-legend")).contains("kenlerp:1.5");
        assertThat(page.find("#beta-slider").isEnabled()).isFalse();

        var canvas = page.find("#canvas");
        List<Integer> pictures = new ArrayList<>(List.of(page.picture()));
        for (Runnable gesture : List.<Runnable>of(
                () -> new Actions(page.driver, Duration.ZERO)
                        .dragAndDropBy(canvas, 60, 20)
                        .perform(),
                () -> new Actions(page.driver, Duration.ZERO)
                        .scrollFromOrigin(WheelInput.ScrollOrigin.fromElement(canvas), 0, 99)
                        .perform(),
                () -> canvas.sendKeys(Keys.SHIFT, Keys.LEFT),
                () -> page.press("Side"),
                () -> page.press("Along the axis"),
                () -> page.press("Play"))) {
            gesture.run();
            page.await("another picture", () -> !pictures.contains(page.picture()));
            pictures.add(page.picture());
        }
        page.press("Pause");
        assertThat(page.cells("moment")).doesNotStartWith("0.5 ").endsWith(" 7.0711");

        page.press("Trajectory");
        assertThat(page.cells("score-table")).startsWith("sclerp");
        page.press("Skinning");
        page.type("at", "120");
        assertThat(page.cells("frame-table")).contains("linear 50.0%", "dual quaternion 100.0%");
        assertThat(page.driver.executeScript("return performance.getEntriesByType('resource').length"))
                .isEqualTo(0L);
    }

    @Test
    void aTrajectoryScrubsAndShowsItsGap() throws Exception {
        // The helix, without its poses at 2.5 s and 3 s.
        List<String> lines = Files.readAllLines(Run.HELIX).stream()
                .filter(line -> !line.matches("(2\\.5|3\\.0) .*"))
                .toList();
        try (Served helix = new Served(Files.write(directory.resolve("<img src=x> & \"b\".tum"), lines))) {
            page.open(helix.address);
            assertThat(page.text("#file")).isEqualTo("<img src=x> & \"b\".tum");
            assertThat(page.pixels(GAP_YELLOW)).isZero();
            page.type("gap", "1");
            assertThat(page.text("#gaps")).contains("1 gap, the longest 1.5 s");
            assertThat(page.pixels(GAP_YELLOW)).isPositive();
            page.type("time", "2.75");
            assertThat(page.text("#now")).isEqualTo("At 2.75 s, in a gap");
            // 2 cos and 2 sin of 247.5°, and 2.75 / 4.
            assertThat(page.cells("position-table")).startsWith("sclerp -0.7654 -1.8478 0.6875 sep");
            page.type("from", "6");
            assertThat(page.text("#drawn")).startsWith("5 keys of 15");
            assertThat(page.find("#time-field").getDomProperty("value")).isEqualTo("6");
        }
    }

    @Test
    void aModelPlaysAndItsClipsNameStaysText() throws Exception {
        String quoted = MARKUP.replace("\\", "\\\\").replace("\"", "\\\"");
        Path model = Files.writeString(
                directory.resolve("limb.gltf"),
                Files.readString(Run.ROOT.resolve("samples/limb.gltf")).replace("\"bend\"", "\"" + quoted + "\""));
        Path file = directory.resolve("model.html");
        Run.motorik("view", model, "--export", file).succeeds();
        try (Served limb = new Served(model)) {
            for (Object address : List.of(limb.address, file.toUri())) {
                page.open(address);
                String time = page.cells("frame-table");
                int first = page.picture();
                page.await(
                        "the model to move", () -> !page.cells("frame-table").equals(time) && page.picture() != first);
                page.press("Pause");
                page.type("at", "1");
                // Where the weights are equal, the two lie 0.25 and 0.25 cos 85° from the limb's axis.
                assertThat(page.cells("frame-table")).endsWith("0.2282");
                assertThat(page.find("#clip-field option[value='1']").getDomProperty("textContent"))
                        .isEqualTo(MARKUP);
                assertThat(page.driver.findElements(By.tagName("img"))).isEmpty();
            }
        }
    }

    @Test
    void aPluginAppearsByItselfAndOneThatFailsSpoilsNoOther() throws Exception {
        Path stay = PluginJars.strategy(directory, "stay", "return t -> a;");
        Path broken = PluginJars.strategy(directory, "broken", "throw new IllegalStateException(\"<img src=x>\");");
        try (Served plugged = new Served("--plugin", stay, "--plugin", broken)) {
            page.open(plugged.address + "#preset=noor");
            assertThat(page.text("#poses-legend")).endsWith("stay broken It failed: <img src=x>");
            page.choose("focus", "stay");
            assertThat(page.cells("matrix")).isEqualTo("1 0 0 2 0 1 0 0 0 0 1 0 0 0 0 1");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {360, 820})
    void onANarrowScreenThePictureHasTheWidthAndNothingSticksOut(int width) throws Exception {
        page.driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 740, "deviceScaleFactor", 1, "mobile", false));
        try (Served helix = new Served(Run.HELIX)) {
            page.open(helix.address);
            for (String tab : List.of("Two poses", "Trajectory", "Skinning")) {
                page.press(tab);
                assertThat((Long) page.driver.executeScript("return document.documentElement.scrollWidth"))
                        .as(tab)
                        .isLessThanOrEqualTo(width);
                assertThat(page.find("#canvas").getSize().width).as(tab).isGreaterThan(width - 20);
            }
        } finally {
            page.driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        }
    }
}
