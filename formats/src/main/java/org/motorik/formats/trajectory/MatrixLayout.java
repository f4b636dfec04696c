package org.motorik.formats.trajectory;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;
import org.motorik.api.Pose;
import org.motorik.formats.internal.table.Row;
import org.motorik.formats.internal.table.Table;

/** A 3x4 or 4x4 matrix in a run of 12 or 16 columns. */
final class MatrixLayout implements Layout {
    static final int KITTI = 12;
    static final int FULL = 16;

    private final TrajectoryFormat format;
    private final @Nullable TimeColumn time;
    private final DMatrixRMaj matrix;
    private final int first;
    private final boolean byColumns;

    MatrixLayout(Table table, TrajectoryFormat format, @Nullable TimeColumn time, int first, int numbers) {
        this.format = format;
        this.time = time;
        this.first = first;
        this.matrix = new DMatrixRMaj(numbers / 4, 4);
        this.byColumns =
                numbers == FULL && Shapes.isZero(table, first + 3, 4) && !Shapes.isZero(table, first + KITTI, 1);
    }

    static TrajectoryFormat formatOf(@Nullable TimeColumn time, int numbers) {
        return time != null
                ? TrajectoryFormat.TIMED_MATRIX
                : numbers == FULL ? TrajectoryFormat.MATRIX : TrajectoryFormat.KITTI;
    }

    @Override
    public TrajectoryFormat format() {
        return format;
    }

    @Override
    public String description() {
        return "a " + matrix.numRows + "x4 matrix by " + (byColumns ? "columns" : "rows");
    }

    @Override
    public @Nullable TimeColumn time() {
        return time;
    }

    @Override
    public int reach() {
        return Math.max(first + matrix.data.length, time == null ? 0 : time.reach());
    }

    @Override
    public @Nullable Pose pose(Row row) {
        double size = 0;
        for (int i = 0; i < matrix.data.length; i++) {
            matrix.data[i] = row.number(first + i);
            size += i == FULL - 1 ? 0 : Math.abs(matrix.data[i]);
        }
        if (byColumns) {
            CommonOps_DDRM.transpose(matrix);
        }
        return size > 0 ? Pose.fromMatrix(matrix) : null;
    }
}
