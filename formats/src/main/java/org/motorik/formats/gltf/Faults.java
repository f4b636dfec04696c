package org.motorik.formats.gltf;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How faults of a model are worded. Inside this package they travel as {@link IllegalArgumentException}, like those
 * that the skinning types raise, and gather their place on the way out.
 */
final class Faults {
    private static final int LONGEST_QUOTE = 100;

    private Faults() {}

    /** Does some work, and puts its place in the model before any fault that it finds. */
    static <T> T in(String place, Supplier<T> work) {
        try {
            return work.get();
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(place + ": " + e.getMessage(), e);
        }
    }

    static <T> T required(@Nullable T value, String property) {
        if (value == null) {
            throw new IllegalArgumentException("'" + property + "' is missing");
        }
        return value;
    }

    /** Returns the element that an index in the file refers to. */
    static <T> T element(@Nullable List<T> list, @Nullable Integer index, String kind) {
        int at = required(index, kind);
        List<T> all = orEmpty(list);
        if (at < 0 || at >= all.size()) {
            throw new IllegalArgumentException(kind + " " + at + " is out of range, as there are " + all.size());
        }
        return all.get(at);
    }

    static <T> List<T> orEmpty(@Nullable List<T> list) {
        return list == null ? List.of() : list;
    }

    /** Returns a place such as {@code node 3 'Hip'}. */
    static String place(String kind, int index, @Nullable String name) {
        return kind + " " + index + (name == null || name.isEmpty() ? "" : " " + quote(name));
    }

    static String quote(String text) {
        return "'" + printable(text) + "'";
    }

    /** Returns text from the file in a form that is short, stays on one line and cannot steer a terminal. */
    static String printable(String text) {
        String start = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return start.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?");
    }
}
