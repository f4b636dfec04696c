package org.motorik.formats.trajectory;

import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.motorik.formats.internal.table.Line;
import org.motorik.formats.internal.table.Row;
import org.motorik.formats.internal.table.Table;

/**
 * Rewrites 4x4 matrices in blocks of four lines as a matrix a row. A line between blocks is a label, such as Open3D's
 * three indices; if it is a single number, that is the time.
 */
final class MatrixBlocks {
    private final Table file;
    private final boolean timed;

    private MatrixBlocks(Table file, boolean timed) {
        this.file = file;
        this.timed = timed;
    }

    /** Every fourth of the rows of four numbers ends in 1, and it or the last column is otherwise zero. */
    static boolean recognises(Table file) {
        List<Row> rows = file.sample().stream()
                .filter(MatrixBlocks::isMatrixRow)
                .dropWhile(MatrixBlocks::isLastRow)
                .toList();
        if (file.width() != 4 || rows.size() < 4 || rows.get(3).number(3) != 1) {
            return false;
        }
        double row = 0;
        double column = 0;
        for (int i = 0; i < 3; i++) {
            row += Math.abs(rows.get(3).number(i));
            column += Math.abs(rows.get(i).number(3));
        }
        return Math.min(row, column) < 1e-6;
    }

    static Layouts.Found read(Table file, ReadOptions options) {
        boolean timed = file.sample().get(0).filled() == 1 && options.times == null;
        Table table = file.rewritten(new MatrixBlocks(file, timed)::nextLine);
        TimeColumn time = timed ? TimeColumn.at(table, 0, null, options) : null;
        TrajectoryFormat format = timed ? TrajectoryFormat.TIMED_MATRIX : TrajectoryFormat.OPEN3D;
        return new Layouts.Found(table, new MatrixLayout(table, format, time, timed ? 1 : 0, MatrixLayout.FULL));
    }

    private static boolean isMatrixRow(Row row) {
        return row.filled() == 4 && row.isNumber(0) && row.isNumber(1) && row.isNumber(2) && row.isNumber(3);
    }

    /** A lost pose may keep this row under three of NaN. */
    private static boolean isLastRow(Row row) {
        return row.number(0) == 0 && row.number(1) == 0 && row.number(2) == 0 && row.number(3) == 1;
    }

    private @Nullable Line nextLine() {
        Row row = file.next();
        if (row == null) {
            return null;
        }
        long line = row.line();
        StringJoiner cells = new StringJoiner(";");
        if (timed && row.filled() != 1) {
            throw row.fault("the blocks before start with their time, but this one does not. Add it.");
        }
        if (row.filled() < 4 || !(row.isNumber(0) || row.isMissing(0))) {
            if (timed) {
                cells.add(time(row, 0));
            }
            row = file.next();
        }
        for (int i = 0; i < 4; i++) {
            row = i == 0 ? row : file.next();
            if (row == null) {
                throw file.fault(line, "the file ends after " + i + " of this matrix's 4 rows. Complete or remove it.");
            }
            if (row.filled() != 4) {
                throw row.fault("row " + (i + 1) + " of the matrix at line " + line + " has " + row.filled()
                        + " fields, but 4 are expected. Correct the block, or remove it.");
            }
            for (int cell = 0; cell < 4; cell++) {
                cells.add(Double.toString(row.number(cell)));
            }
        }
        return new Line(line, cells.toString());
    }

    private static String time(Row row, int cell) {
        if (!row.isNumber(cell) && !row.isClock(cell)) {
            throw row.fault(Table.quote(row.text(cell)) + " is not a time. Correct it, or remove the block.");
        }
        return row.text(cell).replace(',', '.');
    }
}
