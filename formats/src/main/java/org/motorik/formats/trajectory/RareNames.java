package org.motorik.formats.trajectory;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Spellings that could also name other things, and so count only in a header that names no pose without them. */
final class RareNames {
    /** Names that mean the usual ones only all together. */
    private static final List<List<String>> WXYZ =
            List.of(List.of("q0", "qx", "qy", "qz"), List.of("qr", "qi", "qj", "qk"));

    private static final List<String> POSITIONS = List.of("p", "pos", "position", "translation");
    private static final Pattern AXIS_BEFORE_FRAMES = Pattern.compile("(?i)^([tpq])([xyzw])_(\\w+)$");

    private RareNames() {}

    /** Returns the names with the usual spellings in place of rare ones, as t_world_x for tx_world. */
    static List<String> respelt(List<String> names) {
        List<String> bare = new ArrayList<>();
        List<String> usual = new ArrayList<>();
        for (String name : names) {
            bare.add(String.join("", ColumnName.of(name).words()));
            usual.add(AXIS_BEFORE_FRAMES.matcher(name).replaceFirst("$1_$3_$2"));
        }
        WXYZ.forEach(rare -> rename(bare, rare, List.of("qw", "qx", "qy", "qz"), usual));
        if (bare.contains("up") != bare.contains("down")) {
            rename(bare, List.of("east", "north", "up"), List.of("x", "y", "z"), usual);
            rename(bare, List.of("north", "east", "down"), List.of("x", "y", "z"), usual);
        }
        for (String stem : POSITIONS) {
            int first = bare.contains(stem + 0) ? 0 : 1;
            if (!bare.contains(stem + (first + 3))) {
                List<String> numbered = List.of(stem + first, stem + (first + 1), stem + (first + 2));
                rename(bare, numbered, List.of(stem + "_x", stem + "_y", stem + "_z"), usual);
            }
        }
        return usual;
    }

    private static void rename(List<String> bare, List<String> rare, List<String> plain, List<String> result) {
        if (bare.containsAll(rare)) {
            for (int i = 0; i < rare.size(); i++) {
                result.set(bare.indexOf(rare.get(i)), plain.get(i));
            }
        }
    }
}
