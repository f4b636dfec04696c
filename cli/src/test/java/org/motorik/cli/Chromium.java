package org.motorik.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** The headless browser on the PATH, at the viewer's page. Both programs are named, so Selenium fetches neither. */
final class Chromium implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    /** Selenium warns of any browser whose DevTools protocol it has no classes for, and these tests use none. */
    private static final Logger DEVTOOLS = Logger.getLogger("org.openqa.selenium.devtools");

    final ChromeDriver driver;

    private Chromium(File browser, File chromedriver) {
        DEVTOOLS.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                .setBinary(browser)
                .addArguments("--headless", "--disable-gpu", "--disable-dev-shm-usage", "--window-size=1440,940")
                .addArguments("--disable-background-networking", "--disable-component-update", "--disable-quic");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox"); // Chromium does not start as root without it.
        }
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.WARNING);
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver)
                        .build(),
                options);
    }

    /** Returns nothing if there is no browser or no driver. */
    static Optional<Chromium> start() {
        return onPath("chromium", "chromium-browser", "google-chrome")
                .flatMap(browser -> onPath("chromedriver").map(chromedriver -> new Chromium(browser, chromedriver)));
    }

    private static Optional<File> onPath(String... names) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Arrays.stream(names).map(name -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
    }

    /** Loads a page afresh, even if only its fragment differs. */
    void open(Object address) {
        driver.get("about:blank");
        driver.get(address.toString());
        settle();
    }

    void settle() {
        await("the page to be drawn", () -> "false".equals(find("body").getDomAttribute("aria-busy")));
    }

    void await(String what, BooleanSupplier condition) {
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.getAsBoolean()) {
            assertThat(end - System.nanoTime())
                    .as(() -> "waiting for " + what + ": " + console())
                    .isPositive();
        }
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    String text(String selector) {
        String script = "return document.querySelector(arguments[0]).innerText";
        return ((String) driver.executeScript(script, selector))
                .replace('−', '-')
                .replaceAll("\\s+", " ")
                .strip();
    }

    /** Returns the cells of a table's body, with a space between each two. */
    String cells(String table) {
        return text("#" + table + " tbody");
    }

    /** Clicks the button with this title that is on show. */
    void press(String title) {
        driver.findElements(By.xpath("//button[.=\"" + title + "\"]")).stream()
                .filter(WebElement::isDisplayed)
                .findFirst()
                .orElseThrow()
                .click();
        settle();
    }

    void click(String selector) {
        find(selector).click();
        settle();
    }

    void type(String key, String text) {
        WebElement box = find("#" + key + "-field");
        driver.executeScript("arguments[0].focus(); arguments[0].select()", box);
        box.sendKeys(text, Keys.ENTER);
        settle();
    }

    void choose(String key, String value) {
        click("#" + key + "-field option[value='" + value + "']");
    }

    /** Returns a hash of the picture's pixels. */
    int picture() {
        return driver.executeScript("return document.getElementById('canvas').toDataURL()")
                .hashCode();
    }

    /** Returns how many of the picture's pixels have exactly this colour. */
    long pixels(int rgb) {
        return (Long) driver.executeScript("""
                const { width, height } = document.getElementById('canvas');
                const copy = new OffscreenCanvas(width, height).getContext('2d');
                copy.drawImage(document.getElementById('canvas'), 0, 0);
                const d = copy.getImageData(0, 0, width, height).data;
                const colourAt = (i) => d[i] << 16 | d[i + 1] << 8 | d[i + 2];
                return d.filter((_, i) => i % 4 === 0 && colourAt(i) === arguments[0]).length;
                """, rgb);
    }

    /** Returns the console's errors and warnings since the last call. */
    List<String> console() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
