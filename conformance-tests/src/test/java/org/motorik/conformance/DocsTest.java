package org.motorik.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds README.md and docs/*.md to the tree. Their shell blocks are run by .ci/docs. */
class DocsTest {
    private static final Path ROOT = Path.of(System.getProperty("motorik.root"));
    private static final Path README = ROOT.resolve("README.md");
    private static final Pattern JAVA = Pattern.compile("(?ms)^ *```java\\s*$(.*?)^ *```");
    private static final Pattern CODE = Pattern.compile("(?s)```.*?```|`[^`\\n]*`");
    private static final Pattern LINK = Pattern.compile("]\\((?![a-z]+:)([^)\\s]+)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");

    @Test
    void everyJavaBlockIsAnExcerptOfCodeThatRuns() throws IOException {
        List<String> sources = sources();
        List<String> strays = new ArrayList<>();
        for (Path page : pages()) {
            strays(Files.readString(page), sources).forEach(block -> strays.add(page + ":" + block));
        }
        assertThat(strays).isEmpty();
    }

    @Test
    void everyRelativeLinkResolves() throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path page : pages()) {
            brokenLinks(page, Files.readString(page)).forEach(link -> broken.add(page + ": " + link));
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void aWrongPageIsCaught() throws IOException {
        assertThat(strays("```java\nf( 1 );\n```\n```java\nf(2);\n```\n", List.of("{f(1);}")))
                .containsExactly("\nf(2);\n");
        assertThat(brokenLinks(README, "[a](pom.xml) [b](lost.md) [c](#motorik) [d](README.md#lost) `[e](f)`"))
                .containsExactly("lost.md", "README.md#lost");
    }

    private static List<String> strays(String page, List<String> sources) {
        return matches(JAVA, page).stream()
                .filter(block -> sources.stream().noneMatch(source -> source.contains(squeeze(block))))
                .toList();
    }

    private static List<String> brokenLinks(Path page, String text) throws IOException {
        List<String> broken = new ArrayList<>();
        for (String link : matches(LINK, CODE.matcher(text).replaceAll(""))) {
            String[] parts = link.split("#", 2);
            Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
            boolean toHeading = parts.length == 2 && target.toString().endsWith(".md");
            if (!Files.exists(target) || (toHeading && !anchors(target).contains(parts[1]))) {
                broken.add(link);
            }
        }
        return broken;
    }

    private static List<String> anchors(Path page) throws IOException {
        return matches(HEADING, Files.readString(page)).stream()
                .map(title -> title.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\d _-]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(README),
                            docs.filter(file -> file.toString().endsWith(".md")))
                    .toList();
        }
    }

    /** The benchmarks are left out, since CI compiles them but does not run them. */
    private static List<String> sources() throws IOException {
        List<String> sources = new ArrayList<>();
        try (Stream<Path> files = Files.walk(ROOT)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".java")).toList()) {
                String name = ROOT.relativize(file).toString().replace('\\', '/');
                if (name.matches("(?!benchmarks/)(examples/)?[^/]+/src/(main|test)/java/.*")) {
                    sources.add(squeeze(Files.readString(file)));
                }
            }
        }
        return sources;
    }

    private static List<String> matches(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1)).toList();
    }

    private static String squeeze(String code) {
        return code.replaceAll("\\s+", "");
    }
}
