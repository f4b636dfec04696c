package org.motorik.formats.trajectory;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Flattens one JSON object into named cells: {@code {"p": [1, 2, 3]}} becomes p.x, p.y and p.z. */
final class JsonRecord {
    /** Far more than a pose and its covariance. A whole trajectory inside one object ends here. */
    private static final int MAX_VALUES = 16_384;

    private static final Pattern NOT_IN_A_NAME = Pattern.compile("[^\\p{L}\\p{N}°\\[\\]().]");
    /** Only numbers and dates can matter. Any other string is defused, so that it cannot act as table syntax. */
    private static final Pattern CELL = Pattern.compile("[-+\\d.:eETZ ]{0,64}|(?i)nan|n/?a|null|none|[-+]?inf(inity)?");

    private final JsonParser parser;
    private final Map<String, String> cells = new LinkedHashMap<>();
    private int values;

    private JsonRecord(JsonParser parser) {
        this.parser = parser;
    }

    /** Reads the object at whose start the parser stands. */
    static Map<String, String> flatten(JsonParser parser) throws IOException {
        JsonRecord record = new JsonRecord(parser);
        record.object("");
        return record.cells;
    }

    private void object(String prefix) throws IOException {
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = prefix + NOT_IN_A_NAME.matcher(parser.currentName()).replaceAll("_");
            JsonToken token = parser.nextToken();
            if (token == JsonToken.START_OBJECT) {
                object(name + ".");
            } else if (token == JsonToken.START_ARRAY) {
                List<String> numbers = new ArrayList<>();
                array(numbers);
                name(name, numbers);
            } else if (token != JsonToken.VALUE_NULL) {
                cells.put(name, cell());
            }
        }
    }

    /** Nested arrays are joined, as the rows of a matrix. Objects in arrays hold no pose of the record's own. */
    private void array(List<String> numbers) throws IOException {
        for (JsonToken token = parser.nextToken(); token != JsonToken.END_ARRAY; token = parser.nextToken()) {
            if (token == JsonToken.START_ARRAY) {
                array(numbers);
            } else if (token == JsonToken.START_OBJECT) {
                parser.skipChildren();
            } else {
                numbers.add(token == JsonToken.VALUE_NULL ? "" : cell());
            }
        }
    }

    private void name(String name, List<String> numbers) {
        String lower = name.toLowerCase(Locale.ROOT);
        String order = lower.contains("wxyz") ? "wxyz" : lower.contains("xyzw") ? "xyzw" : "0123";
        for (int i = 0; i < numbers.size(); i++) {
            String key = switch (numbers.size()) {
                case 2, 3 -> name + "." + "xyz".charAt(i);
                case 4 -> name + "." + order.charAt(i);
                case 7 -> i < 3 ? name + ".p." + "xyz".charAt(i) : name + ".q." + order.charAt(i - 3);
                default -> name + "." + i + ".entry";
            };
            cells.put(key, numbers.get(i));
        }
    }

    private String cell() throws IOException {
        if (++values > MAX_VALUES) {
            throw new IllegalArgumentException(
                    "one JSON object has more than the limit of " + MAX_VALUES + " values. Write one for each pose");
        }
        String text = parser.getText();
        return parser.currentToken().isNumeric() || CELL.matcher(text).matches()
                ? text
                : "text:"
                        + NOT_IN_A_NAME
                                .matcher(text.substring(0, Math.min(text.length(), 32)))
                                .replaceAll("_");
    }
}
