package org.motorik.formats.trajectory;

import static org.motorik.formats.trajectory.Layouts.NAME_THE_COLUMNS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.motorik.api.QuaternionOrder;
import org.motorik.formats.internal.table.Line;
import org.motorik.formats.internal.table.Table;

/** Recognises tables whose columns are named, by a header or by the options. */
final class NamedColumns {
    /** A matrix is looked for within this many columns, which keeps very wide tables quick. */
    private static final int MATRIX_SEARCH = 64;

    private NamedColumns() {}

    /** Returns null if nothing names the columns. */
    static @Nullable Layout layout(Table table, ReadOptions options) {
        if (!options.columns.isEmpty()) {
            Header given = new Header(0, options.columns, table);
            if (!given.namesPose()) {
                throw table.fault(
                        0,
                        "--columns does not name both a position (x, y, z) and a rotation (qx, qy, qz, qw; or roll,"
                                + " pitch, yaw; or yaw). " + NAME_THE_COLUMNS);
            }
            return layout(table, given, options);
        }
        Header partial = null;
        List<Line> preamble = table.preamble();
        for (int i = preamble.size() - 1; i >= 0; i--) {
            Line line = preamble.get(i);
            Header header = header(table, line);
            if (header.namesPose() && !(line.isComment() && header.reach() > cells(table))) {
                if (!header.quaternions.isEmpty()) {
                    refuseOtherHeaders(table, header.positions.get(0), header.quaternions.get(0));
                }
                return layout(table, header, options);
            }
            boolean fits = header.names.size() == table.width();
            boolean spans = header.names.size() >= table.width() && header.names.size() <= cells(table);
            Layout matrix = spans ? matrix(table, header, options) : null;
            if (matrix != null) {
                return matrix;
            }
            boolean telling = !header.positions.isEmpty() || header.namesQuaternion() || header.namesAngles();
            if (partial == null && ((fits && telling) || line.number() == 0)) {
                partial = header;
            }
        }
        if (partial != null && (partial.line == 0 || (options.format == null && options.quaternionOrder == null))) {
            String lack = partial.namesQuaternion() || partial.angles != null
                    ? "no position x, y, z"
                    : partial.namesAngles()
                            ? "neither a quaternion, nor one roll, pitch and yaw, nor a yaw alone"
                            : "no quaternion qx, qy, qz, qw";
            throw table.fault(partial.line, "the header names " + lack + ". " + NAME_THE_COLUMNS);
        }
        return null;
    }

    /** Files that were joined end to end may differ in their columns, which only a comment among the rows shows. */
    static void refuseOtherHeaders(Table table, int[] position, int[] xyzw) {
        table.onComment(line -> {
            if (line.text().indexOf('w') < 0 && line.text().indexOf('W') < 0) {
                return;
            }
            Header later = header(table, line);
            if (later.positions.isEmpty()
                    || later.quaternions.isEmpty()
                    || later.names.size() < table.width()
                    || later.reach() > cells(table)) {
                return;
            }
            if (!Arrays.equals(later.positions.get(0), position) || !Arrays.equals(later.quaternions.get(0), xyzw)) {
                throw table.fault(
                        line.number(),
                        "this header puts the columns in another order than the rows above have. Split the file here.");
            }
        });
    }

    /** A file may start with so many dropouts that only their empty cells show its width. */
    private static int cells(Table table) {
        return Math.max(table.width(), table.sample().get(0).size());
    }

    /** A comment may lead up to the names, as in "# columns: t x y z". */
    private static Header header(Table table, Line line) {
        int colon = line.isComment() ? line.text().indexOf(": ") : -1;
        List<String> names = table.names(
                colon < 0 ? line : new Line(line.number(), "#" + line.text().substring(colon + 1)));
        Header header = RowNames.header(table, line, names);
        if (!header.namesPose()) {
            Header respelt = RowNames.header(table, line, RareNames.respelt(names));
            header = respelt.namesPose() ? respelt : header;
        }
        if (line.isComment() && header.namesPose() && header.reach() > cells(table)) {
            int lead = header.reach() - table.width();
            if (header.names.get(lead).timeRank() > 0) {
                return new Header(line.number(), names.subList(lead, names.size()), table);
            }
        }
        return header;
    }

    /** A matrix's columns have too many spellings, so it is found by its numbers, and only its time by name. */
    private static @Nullable Layout matrix(Table table, Header header, ReadOptions options) {
        for (int start = table.firstColumn();
                start + MatrixLayout.KITTI <= Math.min(table.width(), MATRIX_SEARCH);
                start++) {
            if (Shapes.holdsMatrix(table, start, 4)) {
                int numbers = Shapes.isFull(table, start) ? MatrixLayout.FULL : MatrixLayout.KITTI;
                // Entries such as t1 must not pass for the time.
                List<String> others = new ArrayList<>(
                        header.names.stream().map(ColumnName::text).toList());
                Collections.fill(others.subList(start, start + numbers), "_");
                TimeColumn time = TimeColumn.named(table, new Header(header.line, others, table), options);
                TrajectoryFormat format =
                        options.format != null ? options.format : MatrixLayout.formatOf(time, numbers);
                return new MatrixLayout(table, format, time, start, numbers);
            }
        }
        return null;
    }

    private static Layout layout(Table table, Header header, ReadOptions options) {
        List<int[]> quaternions = header.quaternions.isEmpty() ? header.numberedQuaternions : header.quaternions;
        for (List<int[]> kind : List.of(header.positions, quaternions)) {
            if (kind.size() > 1) {
                throw table.fault(
                        header.line,
                        "the header names more than one pose: " + quote(header, kind.get(0)[0]) + " and "
                                + quote(header, kind.get(1)[0]) + ". " + NAME_THE_COLUMNS);
            }
        }
        int[] position = header.positions.get(0);
        AngleNames angles = quaternions.isEmpty() ? header.angles : null;
        RotationColumns rotation = angles != null
                ? new AngleColumns(table, header, angles, options)
                : quaternion(table, header, quaternions.get(0), options);
        TimeColumn time = TimeColumn.named(table, header, options);
        if (time == null && options.times == null) {
            checkHasNoTime(table, header);
        }
        TrajectoryFormat format = options.format != null
                ? options.format
                : header.quaternions.isEmpty()
                        ? TrajectoryFormat.CSV
                        : formatOf(table, header, time, position, quaternions.get(0));
        return new ColumnLayout(format, time, position, rotation);
    }

    /** Poses are counted in place of a time only if no column may have been meant as one. */
    private static void checkHasNoTime(Table table, Header header) {
        for (int column = 0; column < header.names.size(); column++) {
            if (header.names.get(column).timeRank() > 1) {
                throw table.fault(
                        header.line, "the time " + quote(header, column) + " is empty. Fill it, or pass --times.");
            }
        }
        int columns = table.width() - table.firstColumn() - (RowNames.fillFirstColumn(table, header) ? 1 : 0);
        if (header.line > 0 && columns > 7) {
            throw table.fault(
                    header.line,
                    "the header names no time column. " + NAME_THE_COLUMNS + " If there is none, pass --times.");
        }
    }

    private static RotationColumns quaternion(Table table, Header header, int[] columns, ReadOptions options) {
        QuaternionOrder order = options.quaternionOrder;
        if (header.quaternions.isEmpty()) {
            if (order == null) {
                throw table.fault(header.line, UnnamedColumns.ASK_FOR_ORDER);
            }
            return new QuaternionColumns(columns, order);
        }
        if (order != null && (order == QuaternionOrder.WXYZ) != (columns[3] < columns[2])) {
            options.warnings.accept(table.name() + ":" + Math.max(header.line, 1) + ": the columns' names give the"
                    + " quaternion's order, so --quaternion is ignored. If they are wrong, pass --columns.");
        }
        return new QuaternionColumns(columns, QuaternionOrder.XYZW);
    }

    private static TrajectoryFormat formatOf(
            Table table, Header header, @Nullable TimeColumn time, int[] position, int[] xyzw) {
        if (header.names.get(xyzw[3]).words().equals(List.of("q", "rs", "w"))) {
            return TrajectoryFormat.EUROC;
        }
        boolean tum = time != null
                && time.column() == 0
                && Arrays.equals(position, new int[] {1, 2, 3})
                && Arrays.equals(xyzw, new int[] {4, 5, 6, 7});
        return tum && table.separator().isWhiteSpace() ? TrajectoryFormat.TUM : TrajectoryFormat.CSV;
    }

    private static String quote(Header header, int column) {
        return Table.quote(header.names.get(column).text()) + " in column " + (column + 1);
    }
}
