package org.motorik.formats.trajectory;

import org.motorik.formats.internal.table.Row;
import org.motorik.formats.internal.table.Table;

/** What the numbers in a table's first rows look like. */
final class Shapes {
    /** Looser than what a pose may be off by, so that a faulty file is recognised, and then refused with the figure. */
    static final double ROUGHLY = 0.05;

    private Shapes() {}

    /** Says whether most rows have four numbers from a column on whose squares sum to 1, within a tolerance. */
    static boolean holdsQuaternion(Table table, int start, double tolerance) {
        int votes = 0;
        for (Row row : table.sample()) {
            double squared = dot(row, start, start, 4);
            votes += !(squared > 0) ? 0 : Math.abs(squared - 1) < tolerance ? 1 : -1;
        }
        return votes >= 0;
    }

    /** Looks for three perpendicular rows of one length, so that scaled and mirrored matrices are recognised too. */
    static boolean holdsMatrix(Table table, int start, int stride) {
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

    /** Says whether three columns, a stride apart, hold nothing but zeros, as a 4x4 matrix's last row starts. */
    static boolean isZero(Table table, int start, int stride) {
        for (Row row : table.sample()) {
            for (int column = start; column < start + 3 * stride; column += stride) {
                if (row.isNumber(column) && Math.abs(row.number(column)) > 1e-6) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Says whether the matrix that starts at a column has a fourth row, stored by rows or by columns. */
    static boolean isFull(Table table, int start) {
        return start + MatrixLayout.FULL <= table.width()
                && (isZero(table, start + MatrixLayout.KITTI, 1) || isZero(table, start + 3, 4))
                && table.sample().stream().anyMatch(row -> Math.abs(dot(row, start + 15, start + 15, 1) - 1) < ROUGHLY);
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
