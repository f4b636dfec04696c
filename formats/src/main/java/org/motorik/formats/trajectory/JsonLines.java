package org.motorik.formats.trajectory;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.motorik.formats.internal.table.Line;
import org.motorik.formats.internal.table.Table;

/** Rewrites JSON records, one after another or in one array, as a table whose header is their flattened keys. */
final class JsonLines {
    /** A pose in a ROS message is five levels deep. */
    static final int MAX_NESTING = 32;

    /** The keys of this many records make the header. */
    private static final int SAMPLE = 40;

    private record Item(long line, Map<String, String> cells) {}

    private final Table file;
    private final JsonParser parser;
    private final Deque<Item> sample = new ArrayDeque<>();
    private final Set<String> keys = new LinkedHashSet<>();
    private boolean headerSent;

    private JsonLines(Table file) throws IOException {
        this.file = file;
        boolean recordPerLine = opening(file).matches("(?s)\\{.*},?");
        parser = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(MAX_NESTING)
                        .build())
                .enable(
                        JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                        JsonReadFeature.ALLOW_YAML_COMMENTS,
                        JsonReadFeature.ALLOW_JAVA_COMMENTS,
                        JsonReadFeature.ALLOW_TRAILING_COMMA)
                .build()
                .createParser(file.asText(line -> tidied(line, recordPerLine)));
    }

    static boolean recognises(Table file) {
        String text = opening(file);
        return text.startsWith("{") || text.equals("[") || text.matches("(?s)\\[\\s*([-\\d{\\[#]|/[/*]).*");
    }

    /** Returns the first line that is more than comments, from where they end. */
    private static String opening(Table file) {
        boolean inComment = false;
        for (Line line : file.firstLines()) {
            String text = line.text().strip();
            while (inComment || text.startsWith("/*")) {
                int end = text.indexOf("*/", inComment ? 0 : 2);
                inComment = end < 0;
                text = inComment ? "" : text.substring(end + 2).strip();
                if (inComment) {
                    break;
                }
            }
            if (!text.isEmpty() && !new Line(0, text).isComment()) {
                return text;
            }
        }
        return "";
    }

    /** Drops what the parser does not take: a Markdown fence, and a comma after a record that is in no array. */
    private static String tidied(String line, boolean recordPerLine) {
        String text = line.strip();
        if (text.startsWith("```")) {
            return "";
        }
        return recordPerLine && text.startsWith("{") && text.endsWith("},")
                ? text.substring(0, text.length() - 1)
                : line;
    }

    static Table flatten(Table file) {
        try {
            return file.rewritten(new JsonLines(file)::nextLine);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private @Nullable Line nextLine() {
        if (!headerSent) {
            headerSent = true;
            for (Item item = read(); item != null; item = sample.size() < SAMPLE ? read() : null) {
                sample.add(item);
                keys.addAll(item.cells.keySet());
            }
            if (keys.isEmpty() && !sample.isEmpty()) {
                throw file.fault(
                        sample.getFirst().line,
                        "this object has no values of its own. If it holds a list of poses, save that list alone.");
            }
            return new Line(0, String.join(",", keys));
        }
        Item item = sample.isEmpty() ? read() : sample.removeFirst();
        if (item == null) {
            return null;
        }
        if (!item.cells.isEmpty() && item.cells.keySet().stream().noneMatch(keys::contains)) {
            throw file.fault(item.line, "this record has none of the keys of those before it. Remove it.");
        }
        StringJoiner row = new StringJoiner(",");
        // A row of empty cells would pass for a blank line, and not be counted.
        String absent = item.cells.values().stream().allMatch(String::isEmpty) ? "null" : "";
        keys.forEach(key -> row.add(absent.isEmpty() ? item.cells.getOrDefault(key, "") : absent));
        return new Line(item.line, row.toString());
    }

    private @Nullable Item read() {
        try {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                long line = parser.currentTokenLocation().getLineNr();
                if (token == JsonToken.START_OBJECT) {
                    return new Item(line, JsonRecord.flatten(parser));
                }
                if (!token.isStructStart() && !token.isStructEnd()) {
                    throw file.fault(line, "expected a JSON object. Write each pose as one, with its keys named.");
                }
            }
            return null;
        } catch (StreamConstraintsException e) {
            throw file.fault(
                    parser.currentLocation().getLineNr(),
                    "the JSON is nested deeper than the limit of " + MAX_NESTING + " levels, or a value is far too"
                            + " long. Write one flat object for each pose.");
        } catch (JsonProcessingException e) {
            throw file.fault(
                    parser.currentLocation().getLineNr(),
                    "the JSON is malformed or cut short: "
                            + Table.quote(e.getOriginalMessage()
                                    .replaceFirst("(?s)( \\(code |: ).*", "")
                                    .replace("('", "'"))
                            + ". Correct the line, or remove it.");
        } catch (IllegalArgumentException e) {
            throw file.fault(parser.currentLocation().getLineNr(), e.getMessage() + ".");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
