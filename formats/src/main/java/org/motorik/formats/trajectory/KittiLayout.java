package org.motorik.formats.trajectory;

import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.motorik.api.Pose;
import org.motorik.formats.table.Row;

/** The twelve numbers of [R t] by rows, with no time. */
final class KittiLayout implements Layout {
    static final int NUMBERS = 12;

    private final DMatrixRMaj matrix = new DMatrixRMaj(3, 4);
    private final int first;

    KittiLayout(int first) {
        this.first = first;
    }

    @Override
    public TrajectoryFormat format() {
        return TrajectoryFormat.KITTI;
    }

    @Override
    public String description() {
        return "a 3x4 matrix by rows";
    }

    @Override
    public @Nullable TimeColumn time() {
        return null;
    }

    @Override
    public int reach() {
        return first + NUMBERS;
    }

    @Override
    public @Nullable Pose pose(Row row) {
        double size = 0;
        for (int i = 0; i < NUMBERS; i++) {
            matrix.data[i] = row.number(first + i);
            size += Math.abs(matrix.data[i]);
        }
        return size > 0 ? Pose.fromMatrix(matrix) : null;
    }
}
