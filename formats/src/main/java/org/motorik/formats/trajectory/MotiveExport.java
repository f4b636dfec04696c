package org.motorik.formats.trajectory;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.motorik.api.Pose;
import org.motorik.formats.internal.table.Line;
import org.motorik.formats.internal.table.Row;
import org.motorik.formats.internal.table.Separator;
import org.motorik.formats.internal.table.Table;

/**
 * OptiTrack Motive's CSV export. Its header is a stack of rows that give each column's type, name, quantity and axis.
 * One rigid body or bone is picked, and the file is rewritten as a named table that ends at that body's last column.
 */
final class MotiveExport {
    private final Table file;
    private final Separator separator;
    private final List<List<String>> rows = new ArrayList<>();
    private final long axisLine;

    private MotiveExport(Table file) {
        this.file = file;
        String title = title(file).replace("\"", "");
        separator = title.contains("VERSION;")
                ? Separator.SEMICOLON
                : title.contains("VERSION\t") ? Separator.TAB : Separator.COMMA;
        Line line;
        do {
            line = file.nextLine();
            if (line == null || rows.size() > 20) {
                throw file.fault(1, "this Motive export has no header row 'Frame,Time'. Export it with its headers.");
            }
            rows.add(file.cells(line, separator));
        } while (!cell(rows.get(rows.size() - 1), 0).equalsIgnoreCase("Frame"));
        axisLine = line.number();
    }

    static boolean recognises(Table file) {
        return !title(file).isEmpty();
    }

    /** Returns the export's first row in capitals, or nothing. A spreadsheet may have put a few lines above it. */
    private static String title(Table file) {
        return file.firstLines().stream()
                .limit(5)
                .map(line -> line.text().replace((char) 0xa0, ' ').toUpperCase(Locale.ROOT))
                .filter(text -> text.contains("FORMAT VERSION")
                        && (text.contains("TAKE NAME") || text.contains("ROTATION TYPE")))
                .findFirst()
                .orElse("");
    }

    static Layouts.Found read(Table file, ReadOptions options) {
        MotiveExport export = new MotiveExport(file);
        Map<String, List<Integer>> bodies = export.bodies();
        String body = export.choose(bodies, options.body);
        List<String> header = export.header(bodies.getOrDefault(body, List.of()));
        List<Line> first = new ArrayList<>(List.of(new Line(export.axisLine, String.join(";", header))));
        Table table = file.rewritten(() -> first.isEmpty() ? export.nextLine(header.size()) : first.remove(0));
        Layout columns = Layouts.ofTable(table, options.withFormat(TrajectoryFormat.MOTIVE));
        return new Layouts.Found(table, new Body(columns, body));
    }

    private Map<String, List<Integer>> bodies() {
        List<String> types = rowWith("Rigid Body", "Bone");
        List<String> quantities = rowWith("Rotation", "Position");
        int nameRow = types.isEmpty() ? 0 : rows.indexOf(types) + 1;
        Map<String, List<Integer>> bodies = new LinkedHashMap<>();
        for (int column = 2; column < types.size() && nameRow < rows.size(); column++) {
            boolean posed = List.of("Rigid Body", "Bone").contains(types.get(column));
            if (posed && List.of("Rotation", "Position").contains(cell(quantities, column))) {
                bodies.computeIfAbsent(cell(rows.get(nameRow), column), name -> new ArrayList<>())
                        .add(column);
            }
        }
        return bodies;
    }

    private String choose(Map<String, List<Integer>> bodies, @Nullable String wanted) {
        if (bodies.isEmpty()) {
            throw file.fault(axisLine, "this Motive export has no rigid body or bone. Export it again with them.");
        }
        if (wanted == null ? bodies.size() == 1 : bodies.containsKey(wanted)) {
            return wanted == null ? bodies.keySet().iterator().next() : wanted;
        }
        String names = bodies.keySet().stream().map(Table::quote).collect(Collectors.joining(", "));
        throw file.fault(
                axisLine,
                (wanted == null ? "there are " + bodies.size() + " bodies" : "there is no body " + Table.quote(wanted))
                        + ". Pass --body with one of " + names + ".");
    }

    private List<String> header(List<Integer> columns) {
        List<String> quantities = rowWith("Rotation", "Position");
        List<String> axes = rows.get(rows.size() - 1);
        List<String> header = new ArrayList<>(List.of("_", "time_s"));
        for (int column : columns) {
            while (header.size() < column) {
                header.add("_");
            }
            // Where the rotation is three angles, they are degrees. A quaternion ignores the unit.
            String axis = cell(axes, column).replaceAll("[^XYZW]", "");
            header.add(quantities.get(column).equals("Rotation") ? "rot_" + axis + " [deg]" : "pos_" + axis);
        }
        return header;
    }

    private @Nullable Line nextLine(int width) {
        Line line = file.nextLine();
        while (line != null && line.isComment()) {
            line = file.nextLine();
        }
        if (line == null) {
            return null;
        }
        List<String> cells = file.cells(line, separator);
        if (cells.size() < width && !String.join("", cells).isEmpty()) {
            throw file.fault(
                    line.number(),
                    "the row has " + cells.size() + " fields, but " + width + " are needed. Correct or remove it.");
        }
        return new Line(line.number(), String.join(";", cells.subList(0, Math.min(width, cells.size()))));
    }

    private List<String> rowWith(String one, String other) {
        return rows.stream()
                .skip(1)
                .filter(row -> row.contains(one) || row.contains(other))
                .findFirst()
                .orElse(List.of());
    }

    private static String cell(List<String> row, int column) {
        return column < row.size() ? row.get(column) : "";
    }

    /** A layout that also says whose poses it reads. */
    private record Body(Layout columns, String name) implements Layout {
        @Override
        public TrajectoryFormat format() {
            return columns.format();
        }

        @Override
        public String description() {
            return "body " + Table.quote(name) + ", " + columns.description();
        }

        @Override
        public @Nullable TimeColumn time() {
            return columns.time();
        }

        @Override
        public int reach() {
            return columns.reach();
        }

        @Override
        public @Nullable Pose pose(Row row) {
            return columns.pose(row);
        }
    }
}
