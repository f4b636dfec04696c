package org.motorik.formats.trajectory;

import static org.motorik.formats.trajectory.Layouts.NAME_THE_COLUMNS;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.motorik.api.QuaternionOrder;
import org.motorik.formats.internal.table.Line;
import org.motorik.formats.internal.table.Row;
import org.motorik.formats.internal.table.Table;

/** Recognises tables with no usable header by the shape of their numbers. */
final class UnnamedColumns {
    static final String ASK_FOR_ORDER =
            "no header says whether the quaternion is xyzw or wxyz." + " Pass --quaternion xyzw or --quaternion wxyz.";
    /** Seven columns may also be a time, a position and three angles, so their last four must be unit to 3 decimals. */
    private static final double CLOSELY = 3e-3;

    private UnnamedColumns() {}

    static Layout layout(Table table, ReadOptions options) {
        int first = table.firstColumn();
        int width = table.width() - first;
        long line = table.sample().get(0).line();
        Layout matrix = matrix(table, first, width, options);
        if (matrix != null) {
            return matrix;
        }
        if (width < 7) {
            throw table.fault(
                    line,
                    "the rows have " + width + (width == 1 ? " field" : " fields")
                            + ", and no header names them. Check that this is a trajectory, and name its columns with"
                            + " --columns, as in t,x,y,yaw.");
        }
        if (width == 7) {
            return untimed(table, first, options);
        }
        if (width > 8
                && (!Shapes.holdsQuaternion(table, first + 4, Shapes.ROUGHLY) || startsWithCounter(table, first))) {
            throw table.fault(
                    line,
                    "the rows have " + width + " fields, and do not start with a time, a position and"
                            + " a unit quaternion. " + NAME_THE_COLUMNS);
        }
        TrajectoryFormat format = options.format != null
                ? options.format
                : table.separator().isWhiteSpace() ? TrajectoryFormat.TUM : TrajectoryFormat.CSV;
        QuaternionOrder order = order(table, options);
        int x = first + (order == QuaternionOrder.XYZW ? 4 : 5);
        NamedColumns.refuseOtherHeaders(table, new int[] {first + 1, first + 2, first + 3}, new int[] {
            x, x + 1, x + 2, first + (order == QuaternionOrder.XYZW ? 7 : 4)
        });
        return columns(format, TimeColumn.at(table, first, timeName(table), options), first + 1, order);
    }

    private static Layout columns(TrajectoryFormat format, @Nullable TimeColumn time, int x, QuaternionOrder order) {
        return new ColumnLayout(
                format,
                time,
                new int[] {x, x + 1, x + 2},
                new QuaternionColumns(new int[] {x + 3, x + 4, x + 5, x + 6}, order));
    }

    private static Layout untimed(Table table, int first, ReadOptions options) {
        Row row = table.sample().get(0);
        boolean stated = options.times != null || options.format == TrajectoryFormat.UNTIMED;
        boolean startsWithTime = row.isClock(first) || (!stated && row.isNumber(first) && row.number(first) > 1e8);
        if (startsWithTime || !Shapes.holdsQuaternion(table, first + 3, CLOSELY)) {
            String empty = row.size() > table.width() ? " before an empty column" : "";
            throw row.fault(
                    "the rows have 7 fields" + empty + ", and are not a position and a unit quaternion. Name them with"
                            + " --columns, as in t,x,y,z,roll,pitch,yaw or t,x,y,qx,qy,qz,qw.");
        }
        return columns(TrajectoryFormat.UNTIMED, null, first, order(table, options));
    }

    /** Returns the layout of 12 or 16 numbers, perhaps after a time, or null if the rows hold no matrix. */
    private static @Nullable Layout matrix(Table table, int first, int width, ReadOptions options) {
        long line = table.sample().get(0).line();
        TrajectoryFormat given = options.format;
        boolean stated = given == TrajectoryFormat.KITTI
                || given == TrajectoryFormat.MATRIX
                || given == TrajectoryFormat.TIMED_MATRIX;
        int lead = width % 2;
        int numbers = width - lead;
        if ((numbers == MatrixLayout.KITTI || numbers == MatrixLayout.FULL)
                && (stated || Shapes.holdsMatrix(table, first + lead, 4))) {
            if (given != null && !stated) {
                throw table.fault(
                        line, "the rows are KITTI or 4x4 matrices, not " + given.id() + ". Leave out --from.");
            }
            TimeColumn time =
                    lead == 0 || options.times != null ? null : TimeColumn.at(table, first, timeName(table), options);
            return new MatrixLayout(table, MatrixLayout.formatOf(time, numbers), time, first + lead, numbers);
        }
        if (stated) {
            throw table.fault(
                    line,
                    "a KITTI row has 12 numbers and a 4x4 matrix 16, but these have " + width + ". Leave out --from.");
        }
        for (int start = first; start <= first + 2; start++) {
            if (width >= 12 && (Shapes.holdsMatrix(table, start, 4) || Shapes.holdsMatrix(table, start, 3))) {
                throw table.fault(
                        line,
                        "the rows hold rotation matrices in an unknown arrangement of " + width + " columns."
                                + " Save the 12 numbers of [R t] by rows, after the time if there is one.");
            }
        }
        return null;
    }

    /** A header that names too little may still give the time's unit. */
    private static @Nullable ColumnName timeName(Table table) {
        ColumnName found = null;
        for (Line line : table.preamble()) {
            List<String> names = table.names(line);
            ColumnName name = ColumnName.of(names.isEmpty() ? "" : names.get(0));
            found = name.timeRank() > 1 && name.timeUnit() != null ? name : found;
        }
        return found;
    }

    private static QuaternionOrder order(Table table, ReadOptions options) {
        if (options.quaternionOrder != null) {
            return options.quaternionOrder;
        }
        if (options.format == TrajectoryFormat.EUROC || options.format == TrajectoryFormat.TUM) {
            return options.format == TrajectoryFormat.EUROC ? QuaternionOrder.WXYZ : QuaternionOrder.XYZW;
        }
        if (!table.separator().isWhiteSpace()) {
            throw table.fault(table.sample().get(0).line(), ASK_FOR_ORDER);
        }
        for (Line line : table.preamble()) {
            String letters = String.join("", ColumnName.wordsOf(line.text())).replace("q", "");
            boolean unknownHeader = !line.isComment() && table.names(line).size() == table.width();
            if (unknownHeader
                    || (letters.contains("wxyz") && !letters.endsWith("xyzw"))
                    || letters.contains("scalarfirst")) {
                throw table.fault(
                        line.number(),
                        "this line casts doubt on TUM's quaternion order, and does not name"
                                + " the columns. Pass --quaternion xyzw or --quaternion wxyz.");
            }
        }
        return QuaternionOrder.XYZW;
    }

    /** An index before the time shifts the quaternion by one, which its norm does not show while z and w are alike. */
    private static boolean startsWithCounter(Table table, int first) {
        for (Row row : table.sample()) {
            if (!row.isNumber(first) || row.number(first) % 1 != 0 || row.number(first) > 1e8) {
                return false;
            }
        }
        return table.width() - first == 9 && Shapes.holdsQuaternion(table, first + 5, Shapes.ROUGHLY);
    }
}
