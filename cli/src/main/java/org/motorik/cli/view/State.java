package org.motorik.cli.view;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.motorik.formats.internal.ShortestDecimal;

/** What the page shows, as the {@code key=value&…} pairs of its address. A key that is left out has its default. */
final class State {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d+)?");

    private final Map<String, String> values;

    private State(Map<String, String> values) {
        this.values = values;
    }

    /** Reads the pairs. The preset that they name gives the defaults of the two poses. */
    static State parse(String pairs, Map<String, String> defaults) {
        Map<String, String> given = new LinkedHashMap<>();
        for (String pair : pairs.split("&", -1)) {
            int equals = pair.indexOf('=');
            if (!pair.isEmpty()) {
                String key = equals < 0 ? pair : pair.substring(0, equals);
                given.put(key, equals < 0 ? "" : decode(key, pair.substring(equals + 1)));
            }
        }
        Map<String, String> values = new LinkedHashMap<>(defaults);
        values.putAll(Preset.named(given.getOrDefault("preset", Preset.DEFAULT)).values());
        for (String key : given.keySet()) {
            if (!values.containsKey(key)) {
                throw new BadField(
                        key, "There is no such key. The keys are " + String.join(", ", values.keySet()) + ".");
            }
        }
        values.putAll(given);
        return new State(values);
    }

    private static String decode(String key, String text) {
        try {
            return URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw new BadField(key, "'" + text + "' has a stray %. Write that sign as %25.");
        }
    }

    Map<String, String> values() {
        return Collections.unmodifiableMap(values);
    }

    String text(String key) {
        return Objects.requireNonNull(values.get(key), key).strip();
    }

    /** Returns the items of a comma-separated value. */
    List<String> list(String key) {
        return Arrays.stream(text(key).split(",", -1))
                .filter(item -> !item.isEmpty())
                .distinct()
                .toList();
    }

    double number(String key, double least, double most) {
        String text = text(key).replace('−', '-');
        if (!DECIMAL.matcher(text).matches()) {
            throw new BadField(key, "'" + text + "' is not a number. Write it as in 0.25 or -1e-3.");
        }
        double number = Double.parseDouble(text);
        if (number < least || number > most) {
            throw new BadField(
                    key, "Give a number from " + ShortestDecimal.of(least) + " to " + ShortestDecimal.of(most) + ".");
        }
        return number;
    }

    /** Returns a number, or {@code blank} where the value is empty. */
    double number(String key, double least, double most, double blank) {
        return text(key).isEmpty() ? blank : number(key, least, most);
    }

    int whole(String key, int least, int most) {
        double number = number(key, least, most);
        if (number != Math.rint(number)) {
            throw new BadField(key, "Give a whole number.");
        }
        return (int) number;
    }

    /** Returns a strategy as it is listed, such as {@code kenlerp[:beta]}, by the name that runs it with this β. */
    String withBeta(String listed) {
        String beta = ShortestDecimal.of(number("beta", -100, 100));
        return bare(listed) + (listed.endsWith("[:beta]") ? ":" + beta : "");
    }

    static String bare(String listed) {
        return listed.replaceFirst("\\[.*", "");
    }
}
