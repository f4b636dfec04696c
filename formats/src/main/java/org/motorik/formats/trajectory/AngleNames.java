package org.motorik.formats.trajectory;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.motorik.api.EulerOrder;

/**
 * The columns that a header names as angles.
 *
 * @param kind how they are named
 * @param columns three columns: about x, y and z where the names say so, with −1 for one that is absent
 */
record AngleNames(Kind kind, List<Integer> columns) {
    enum Kind {
        ROLL_PITCH_YAW,
        /** Like rx, ry, rz. */
        BY_AXIS,
        /** Like alpha, beta, gamma: in the order of the turns. */
        BY_TURN
    }

    private static final Set<String> DERIVED = Set.of(
            "rate", "speed", "vel", "velocity", "dot", "acc", "accel", "std", "sigma", "var", "cov", "err", "error");
    private static final List<List<String>> TURNS = List.of(
            List.of("alpha", "beta", "gamma"),
            List.of("phi", "theta", "psi"),
            List.of("angle1", "angle2", "angle3"),
            List.of("euler1", "euler2", "euler3"));
    private static final int ABSENT = -1;
    private static final int AMBIGUOUS = -2;

    /** Returns null unless the names give a whole rotation. {@code byAxis} are columns like rx, ry, rz, if any. */
    static @Nullable AngleNames of(List<ColumnName> names, int @Nullable [] byAxis) {
        List<Integer> nautical = find(names, List.of("roll", "pitch", "yaw"));
        if (Collections.min(nautical) >= 0) {
            return new AngleNames(Kind.ROLL_PITCH_YAW, nautical);
        }
        if (byAxis != null) {
            return new AngleNames(Kind.BY_AXIS, List.of(byAxis[0], byAxis[1], byAxis[2]));
        }
        for (List<String> words : TURNS) {
            List<Integer> turns = find(names, words);
            if (Collections.min(turns) >= 0) {
                return new AngleNames(Kind.BY_TURN, turns);
            }
        }
        int yaw = nautical.get(2) == ABSENT && find(names, "phi") == ABSENT ? find(names, "theta") : nautical.get(2);
        boolean alone = yaw >= 0 && nautical.get(0) == ABSENT && nautical.get(1) == ABSENT;
        return alone ? new AngleNames(Kind.ROLL_PITCH_YAW, List.of(ABSENT, ABSENT, yaw)) : null;
    }

    private static List<Integer> find(List<ColumnName> names, List<String> words) {
        return words.stream().map(word -> find(names, word)).toList();
    }

    /** The column with this word and the fewest others. */
    private static int find(List<ColumnName> names, String word) {
        int found = ABSENT;
        int fewest = Integer.MAX_VALUE;
        for (int column = 0; column < names.size(); column++) {
            List<String> words = names.get(column).words();
            boolean perSecond = names.get(column).timeUnit() != null;
            if (words.contains(word) && !perSecond && Collections.disjoint(words, DERIVED) && words.size() <= fewest) {
                found = words.size() == fewest ? AMBIGUOUS : column;
                fewest = words.size();
            }
        }
        return found;
    }

    boolean isYawAlone() {
        return columns.get(0) == ABSENT;
    }

    /** Returns the columns of an order's first, second and third angle. */
    int[] inOrder(EulerOrder order) {
        String axes = order.axes();
        List<Integer> ordered = new ArrayList<>(columns);
        if (kind == Kind.BY_TURN || axes.charAt(0) == axes.charAt(2)) {
            Collections.sort(ordered);
        } else {
            ordered = axes.chars().mapToObj(axis -> columns.get(axis - 'x')).toList();
        }
        return ordered.stream().mapToInt(Integer::intValue).toArray();
    }
}
