package org.motorik.cli.view;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The viewer as one HTML file, the same whether it is served or exported. Users' text enters it only as JSON.
 *
 * @param html the file
 * @param policy its Content-Security-Policy, which admits its own script and style by their hashes
 */
record Page(String html, String policy) {
    private static final String OWN = "org/motorik/cli/view/";
    private static final Pattern SLOT = Pattern.compile("<!--(\\w+)-->");

    static Page with(Json setup) {
        String uplot = uplotFolder();
        String style = resource(uplot + "dist/uPlot.min.css") + resource(OWN + "view.css");
        String library =
                "/* uPlot\n" + resource(uplot + "LICENSE") + "*/\n" + resource(uplot + "dist/uPlot.iife.min.js");
        String script = Modules.link("main.js", name -> resource(OWN + name));
        String policy = "default-src 'none'; script-src " + hash(library) + " " + hash(script) + "; style-src "
                + hash(style) + "; connect-src 'self'; img-src data:; base-uri 'none'; form-action 'none'";
        Map<String, String> slots = Map.of(
                "policy", "<meta http-equiv=\"Content-Security-Policy\" content=\"" + policy + "\">",
                "style", "<style>" + style + "</style>",
                "setup", "<script type=\"application/json\" id=\"setup\">" + setup.text() + "</script>",
                "scripts", "<script>" + library + "</script>\n<script type=\"module\">" + script + "</script>");
        // One pass, so that nothing in a slot is taken for another slot.
        String html = SLOT.matcher(resource(OWN + "index.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)))));
        return new Page(html, policy);
    }

    private static String uplotFolder() {
        Properties jar = new Properties();
        try {
            jar.load(new StringReader(resource("META-INF/maven/org.webjars.npm/uplot/pom.properties")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return "META-INF/resources/webjars/uplot/" + jar.getProperty("version") + "/";
    }

    /** Line ends are those that a browser hashes, however the sources were checked out. */
    private static String resource(String name) {
        try (InputStream in = Page.class.getClassLoader().getResourceAsStream(name)) {
            if (in == null) {
                throw new IOException(name + " is missing from the program. Build it again.");
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String hash(String text) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
            return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
