package org.motorik.formats.trajectory;

import static org.motorik.formats.trajectory.Layouts.NAME_THE_COLUMNS;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.motorik.api.QuaternionOrder;
import org.motorik.formats.table.Line;
import org.motorik.formats.table.Row;
import org.motorik.formats.table.Table;

/** Recognises tables with no usable header by the shape of their numbers. */
final class UnnamedColumns {
    static final String ASK_FOR_ORDER =
            "no header says whether the quaternion is xyzw or wxyz." + " Pass --quaternion xyzw or --quaternion wxyz.";
    /** Looser than what a pose may be off by, so that a faulty file is recognised, and then refused with the figure. */
    private static final double ROUGHLY = 0.05;

    private UnnamedColumns() {}

    static Layout layout(Table table, ReadOptions options) {
        int first = table.firstColumn();
        int width = table.width() - first;
        long line = table.sample().get(0).line();
        if (options.format == TrajectoryFormat.KITTI
                && (width < 12 || width > 13 || !holdsMatrix(table, first + 1, 4))) {
            if (width != KittiLayout.NUMBERS) {
                throw table.fault(line, "a KITTI row has 12 numbers, but these have " + width + ". Leave out --from.");
            }
            return new KittiLayout(first);
        }
        if (isKitti(table)) {
            if (options.format != null && options.format != TrajectoryFormat.KITTI) {
                throw table.fault(
                        line, "the rows are KITTI matrices, not " + options.format.id() + ". Leave out --from.");
            }
            return new KittiLayout(first);
        }
        for (int start = first; start <= first + 2; start++) {
            if (width >= 12 && (holdsMatrix(table, start, 4) || holdsMatrix(table, start, 3))) {
                throw table.fault(
                        line,
                        "the rows hold matrices in " + width + " columns, which are not read."
                                + " Save the 12 numbers of [R t] by rows, and pass the times with --times.");
            }
        }
        if (width < 8) {
            throw table.fault(
                    line,
                    "the rows have " + width + (width == 1 ? " field" : " fields")
                            + ", but TUM has 8 and KITTI 12. "
                            + (width == 7
                                    ? "For poses without time, pass their order: --columns x,y,z,qx,qy,qz,qw."
                                    : "Check that the file holds a position and a quaternion in each row."));
        }
        if (width > 8 && (!holdsQuaternion(table, first + 4) || startsWithCounter(table, first))) {
            throw table.fault(
                    line,
                    "the rows have " + width + " fields, and do not start with a time, a position and"
                            + " a unit quaternion. " + NAME_THE_COLUMNS);
        }
        int[] quaternion = {first + 4, first + 5, first + 6, first + 7};
        int[] xyzw = QuaternionLayout.xyzw(quaternion, order(table, options));
        TrajectoryFormat format = options.format != null
                ? options.format
                : table.separator().isWhiteSpace() ? TrajectoryFormat.TUM : TrajectoryFormat.CSV;
        TimeColumn time = TimeColumn.at(table, first, timeName(table), options);
        return new QuaternionLayout(format, time, new int[] {first + 1, first + 2, first + 3}, xyzw);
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

    static boolean isKitti(Table table) {
        int first = table.firstColumn();
        return table.width() - first == KittiLayout.NUMBERS && holdsMatrix(table, first, 4);
    }

    /** An index before the time shifts the quaternion by one, which its norm does not show while z and w are alike. */
    private static boolean startsWithCounter(Table table, int first) {
        for (Row row : table.sample()) {
            if (!row.isNumber(first) || row.number(first) % 1 != 0 || row.number(first) > 1e8) {
                return false;
            }
        }
        return table.width() - first == 9 && holdsQuaternion(table, first + 5);
    }

    private static boolean holdsQuaternion(Table table, int start) {
        int votes = 0;
        for (Row row : table.sample()) {
            double squared = dot(row, start, start, 4);
            votes += !(squared > 0) ? 0 : Math.abs(squared - 1) < ROUGHLY ? 1 : -1;
        }
        return votes >= 0;
    }

    /** Looks for three perpendicular rows of one length, so that scaled and mirrored matrices are recognised too. */
    private static boolean holdsMatrix(Table table, int start, int stride) {
        int votes = 0;
        for (Row row : table.sample()) {
            double scale = dot(row, start, start, 3);
            double off = 0;
            for (int i = 0; i < 3; i++) {
                int a = start + i * stride;
                off += Math.abs(dot(row, a, a, 3) - scale) + Math.abs(dot(row, a, start + (i + 1) % 3 * stride, 3));
            }
            votes += !(scale > 0) || Double.isNaN(off) ? 0 : off < ROUGHLY * scale ? 2 : -1;
        }
        return votes > 0;
    }

    /** Returns the dot product of two runs of cells, or NaN if one holds no number. */
    private static double dot(Row row, int a, int b, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += row.isNumber(a + i) && row.isNumber(b + i) ? row.number(a + i) * row.number(b + i) : Double.NaN;
        }
        return sum;
    }
}
