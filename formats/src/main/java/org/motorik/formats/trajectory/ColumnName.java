package org.motorik.formats.trajectory;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A column's name, taken apart: {@code pose.Position_X [m]} has the words pose, position and x, and the unit m.
 *
 * @param text the name as written
 * @param words its lower-case words, without the unit
 * @param unit what stood in brackets, or empty
 */
record ColumnName(String text, List<String> words, String unit) {
    private static final Set<String> TIMES =
            Set.of("t", "ts", "time", "times", "stamp", "timestamp", "timestamps", "datetime", "epoch", "utc", "zeit");
    private static final Set<String> NOT_MOMENTS = Set.of("delta", "step", "exposure", "zone", "offset", "diff");
    private static final Set<String> LENGTHS = Set.of("m", "mm", "cm", "km", "meters", "metres");

    static List<ColumnName> of(List<String> texts) {
        List<ColumnName> names = new ArrayList<>();
        for (String text : texts) {
            names.add(of(text));
        }
        return names;
    }

    static ColumnName of(String text) {
        List<String> words = wordsOf(text);
        int bracket = Math.max(text.lastIndexOf('['), text.lastIndexOf('('));
        List<String> inside = bracket > 0 ? wordsOf(text.substring(bracket)) : List.of();
        String unit = String.join(" ", inside);
        if (!(unit.length() == 1 && "xyzw0123".contains(unit))) {
            words = words.subList(0, words.size() - inside.size());
        }
        if (words.size() > 1 && isPoseUnit(words.get(words.size() - 1))) {
            words = words.subList(0, words.size() - 1);
        }
        return new ColumnName(text, words, unit);
    }

    /** Cuts at punctuation, and where a capital follows a small letter. */
    static List<String> wordsOf(String text) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            boolean gap = i == text.length() || !Character.isLetterOrDigit(text.charAt(i));
            if (gap || (i > 0 && Character.isUpperCase(text.charAt(i)) && Character.isLowerCase(text.charAt(i - 1)))) {
                if (i > start) {
                    words.add(text.substring(start, i).toLowerCase(Locale.ROOT));
                }
                start = gap ? i + 1 : i;
            }
        }
        return words;
    }

    String last() {
        return words.isEmpty() ? "" : words.get(words.size() - 1);
    }

    /** Returns the name without its axis, then the axis: "pos x" for posX and x_pos, "q 0" for q0, " x" for x. */
    String stemAndAxis() {
        List<String> stem = new ArrayList<>(words);
        if (stem.size() > 1 && last().length() > 1 && stem.get(0).length() == 1 && "xyzw".contains(stem.get(0))) {
            String axis = stem.remove(0);
            return String.join(" ", stem) + " " + axis;
        }
        String joined = String.join(" ", stem);
        int axis = joined.length() - 1;
        return axis < 0 ? " _" : joined.substring(0, axis).strip() + " " + joined.charAt(axis);
    }

    /** Returns how surely this is the pose's time: 3 for a ROS header stamp, 2 for a plain name, 0 for not at all. */
    int timeRank() {
        if (words.contains("header") && words.contains("stamp")) {
            return 3;
        }
        int plain = 0;
        boolean time = false;
        for (String word : words) {
            if (NOT_MOMENTS.contains(word) || (word.length() == 1 && "xyz".contains(word))) {
                return 0;
            }
            boolean named = TIMES.contains(word) || word.startsWith("timestamp") || word.endsWith("timestamp");
            time |= named || (words.size() == 1 && unitOf(word) != null);
            plain += named || unitOf(word) != null ? 1 : 0;
        }
        return !time ? 0 : plain == words.size() ? 2 : 1;
    }

    /** Returns the time unit that the name states. */
    @Nullable
    StampUnit timeUnit() {
        StampUnit found = unitOf(unit);
        for (String word : wordsOf(text)) {
            found = found != null ? found : unitOf(word.startsWith("timestamp") ? word.substring(9) : word);
        }
        return found;
    }

    static @Nullable StampUnit unitOf(String word) {
        return switch (word) {
            case "s", "sec", "secs", "second", "seconds" -> StampUnit.SECONDS;
            case "ms", "msec", "msecs", "millis", "millisecond", "milliseconds" -> StampUnit.MILLISECONDS;
            case "us", "µs", "μs", "usec", "usecs", "micros", "microsecond", "microseconds" -> StampUnit.MICROSECONDS;
            case "ns", "nsec", "nsecs", "nanos", "nanosec", "nanosecond", "nanoseconds" -> StampUnit.NANOSECONDS;
            default -> null;
        };
    }

    /** Returns the angle unit that the name states. */
    @Nullable
    AngleUnit angleUnit() {
        AngleUnit found = text.contains("°") ? AngleUnit.DEGREES : null;
        for (String word : wordsOf(text)) {
            found = found != null ? found : angleUnitOf(word);
        }
        return found;
    }

    static @Nullable AngleUnit angleUnitOf(String word) {
        return switch (word) {
            case "deg", "degs", "degree", "degrees" -> AngleUnit.DEGREES;
            case "rad", "rads", "radian", "radians" -> AngleUnit.RADIANS;
            default -> null;
        };
    }

    private static boolean isPoseUnit(String word) {
        return LENGTHS.contains(word) || angleUnitOf(word) != null;
    }
}
