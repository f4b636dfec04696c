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
import org.motorik.formats.table.Line;
import org.motorik.formats.table.Table;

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
        parser = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(MAX_NESTING)
                        .build())
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_YAML_COMMENTS)
                .build()
                .createParser(file.asText());
    }

    static boolean recognises(Table file) {
        for (Line line : file.firstLines()) {
            if (!line.isComment()) {
                String text = line.text().strip();
                return text.startsWith("{") || text.equals("[") || text.matches("(?s)\\[\\s*[-\\d{\\[].*");
            }
        }
        return false;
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
        keys.forEach(key -> row.add(item.cells.getOrDefault(key, "")));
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
                    "the JSON is malformed or cut short: " + Table.quote(e.getOriginalMessage())
                            + ". Correct the line, or remove it.");
        } catch (IllegalArgumentException e) {
            throw file.fault(parser.currentLocation().getLineNr(), e.getMessage() + ".");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
