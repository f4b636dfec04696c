package org.motorik.formats.trajectory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.motorik.formats.internal.table.Line;
import org.motorik.formats.internal.table.Table;

/** What a list of column names says: which columns hold the position and the rotation. */
final class Header {
    private static final Set<String> POSITIONS =
            Set.of("p", "t", "pos", "position", "trans", "translation", "loc", "location", "tr", "origin");
    private static final Set<String> ROTATIONS =
            Set.of("q", "quat", "quaternion", "r", "rot", "rotation", "o", "ori", "orient", "orientation");
    private static final Set<String> OTHER_QUANTITIES = Set.of(
            "v",
            "vel",
            "velocity",
            "twist",
            "linear",
            "angular",
            "a",
            "acc",
            "accel",
            "acceleration",
            "gyro",
            "omega",
            "mag",
            "bias",
            "cov",
            "covariance",
            "var",
            "std",
            "sigma",
            "err",
            "error",
            "scale",
            "euler",
            "force");
    private static final Set<String> QUATERNIONS = Set.of("q", "quat", "quaternion");
    private static final Set<String> EULERS = Set.of("euler", "angle", "angles", "rpy");
    private static final Set<String> HEIGHTS =
            Set.of("alt", "altitude", "height", "h", "depth", "elevation", "up", "down");
    private static final Set<String> ANGLES = Set.of("roll", "pitch", "yaw", "theta", "heading", "euler");

    /** Columns that share a stem, in the order of the axes xyzw01234, with −1 for an axis that is absent. */
    private static final class Group {
        static final String AXES = "xyzw01234";

        final String stem;
        final List<String> words;
        final int[] columns = new int[AXES.length()];

        Group(String stem, String heading) {
            this.stem = stem;
            this.words = ColumnName.wordsOf(stem.isEmpty() ? heading : stem);
            Arrays.fill(columns, -1);
        }

        boolean has(int from, int to) {
            for (int axis = from; axis < to; axis++) {
                if (columns[axis] < 0) {
                    return false;
                }
            }
            return true;
        }

        boolean isAny(Set<String> kind) {
            return !Collections.disjoint(words, kind);
        }
    }

    final long line;
    final List<ColumnName> names;
    /** The columns x, y, z of each position that is named equally well. */
    final List<int[]> positions = new ArrayList<>();
    /** The columns x, y, z, w of each quaternion. */
    final List<int[]> quaternions = new ArrayList<>();
    /** The columns of each quaternion like q0 to q3, whose names do not say where the scalar is. */
    final List<int[]> numberedQuaternions = new ArrayList<>();

    /** The columns of a yaw or of Euler angles, which count only where there is no quaternion. */
    final @Nullable AngleNames angles;

    Header(long line, List<String> texts, Table table) {
        this.line = line;
        this.names = ColumnName.of(texts);
        List<Group> groups = groups(table);
        int best = 1;
        for (Group group : groups) {
            boolean rotation = group.isAny(ROTATIONS) && !group.isAny(POSITIONS);
            if (group.isAny(OTHER_QUANTITIES) && !group.isAny(POSITIONS) && !rotation) {
                continue;
            }
            if (group.has(0, 4)) {
                quaternions.add(Arrays.copyOf(group.columns, 4));
            } else if (rotation && (group.has(4, 8) || group.has(5, 9))) {
                int first = group.has(4, 8) ? 4 : 5;
                numberedQuaternions.add(Arrays.copyOfRange(group.columns, first, first + 4));
            } else if (group.has(0, 3) && !rotation && !isDerived(group) && !group.isAny(EULERS)) {
                int rank = group.words.isEmpty() || group.isAny(POSITIONS) ? 2 : 1;
                if (rank > best) {
                    positions.clear();
                    best = rank;
                }
                if (rank == best) {
                    positions.add(Arrays.copyOf(group.columns, 3));
                }
            }
        }
        if (best == 1) {
            addPlanarPositions(groups);
        }
        int[] byAxis = null;
        for (Group group : groups) {
            boolean turns =
                    (group.isAny(ROTATIONS) || group.isAny(EULERS)) && !group.isAny(POSITIONS) && !isDerived(group);
            if (turns && !namesQuaternion() && group.has(2, 4) && group.columns[0] < 0 && group.columns[1] < 0) {
                quaternions.add(Arrays.copyOf(group.columns, 4));
            } else if (turns && byAxis == null && group.has(0, 3) && !group.isAny(QUATERNIONS)) {
                byAxis = group.columns;
            }
        }
        angles = AngleNames.of(names, byAxis);
    }

    /** An x and a y with no z are planar, unless another column may be the height. */
    private void addPlanarPositions(List<Group> groups) {
        List<int[]> planar = new ArrayList<>();
        for (Group group : groups) {
            if ((group.words.isEmpty() || group.isAny(POSITIONS)) && !isDerived(group)) {
                if (group.columns[2] >= 0) {
                    return;
                }
                if (group.has(0, 2)) {
                    planar.add(Arrays.copyOf(group.columns, 3));
                }
            }
        }
        if (!planar.isEmpty()) {
            positions.clear();
            if (names.stream().allMatch(name -> Collections.disjoint(name.words(), HEIGHTS))) {
                positions.addAll(planar);
            }
        }
    }

    /** Single letters also name frames, as in p_A_B, so only whole words mark position_std or linear_velocity. */
    private static boolean isDerived(Group group) {
        for (String word : group.words) {
            if (word.length() > 1
                    && OTHER_QUANTITIES.contains(word)
                    && !(group.isAny(EULERS) && word.equals("euler"))) {
                return true;
            }
        }
        return false;
    }

    /** An axis that comes again starts a new group. A bare x takes its meaning from an empty column before it. */
    private List<Group> groups(Table table) {
        List<Group> groups = new ArrayList<>();
        for (int column = 0; column < names.size(); column++) {
            String name = names.get(column).stemAndAxis();
            int axis = Group.AXES.indexOf(name.charAt(name.length() - 1));
            if (axis < 0) {
                continue;
            }
            String stem = name.substring(0, name.length() - 2);
            boolean headed = stem.isEmpty()
                    && column > 0
                    && names.get(column - 1).last().length() > 1
                    && table.isEmptyColumn(column - 1);
            // In x y z w x y z, and in qx qy qz w, the w may not belong to the bare x y z.
            boolean strayW = name.equals(" w")
                    && column + 1 < names.size()
                    && names.get(column + 1).text().equalsIgnoreCase("x");
            Group group = null;
            for (Group earlier : groups) {
                boolean rotationsW = name.equals(" w") && earlier.isAny(ROTATIONS) && earlier.columns[2] == column - 1;
                group = earlier.stem.equals(stem) || rotationsW ? earlier : group;
            }
            if (strayW && !headed && group != null && group.columns[2] == column - 1 && group.words.isEmpty()) {
                continue;
            }
            if (group == null || headed || group.columns[axis] >= 0) {
                group = new Group(stem, headed ? names.get(column - 1).text() : "");
                groups.add(group);
            }
            group.columns[axis] = column;
        }
        return groups;
    }

    boolean namesQuaternion() {
        return !quaternions.isEmpty() || !numberedQuaternions.isEmpty();
    }

    boolean namesPose() {
        return !positions.isEmpty() && (namesQuaternion() || angles != null);
    }

    boolean namesAngles() {
        for (ColumnName name : names) {
            if (!Collections.disjoint(name.words(), ANGLES)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the number of columns that a row needs to hold the pose. */
    int reach() {
        int reach = angles == null || namesQuaternion() ? 0 : Collections.max(angles.columns()) + 1;
        for (List<int[]> kind : List.of(positions, quaternions, numberedQuaternions)) {
            for (int column : kind.isEmpty() ? new int[0] : kind.get(0)) {
                reach = Math.max(reach, column + 1);
            }
        }
        return reach;
    }

    /** Returns a column's name with its unit, which spreadsheets often give in a row under the names. */
    ColumnName withUnitRow(Table table, int column) {
        ColumnName name = names.get(column);
        for (Line below : table.preamble()) {
            if (line > 0 && below.number() == line + 1 && name.timeUnit() == null && name.angleUnit() == null) {
                List<String> units = table.names(below);
                String unit = column < units.size()
                        ? String.join(" ", ColumnName.wordsOf(units.get(column).replace("°", "deg")))
                        : "";
                if (ColumnName.unitOf(unit) != null
                        || ColumnName.angleUnitOf(unit) != null
                        || TimeColumn.LONG_UNITS.contains(unit)) {
                    return ColumnName.of(name.text() + " [" + unit + "]");
                }
            }
        }
        return name;
    }
}
