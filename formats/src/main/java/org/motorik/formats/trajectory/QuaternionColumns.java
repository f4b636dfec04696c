package org.motorik.formats.trajectory;

import static org.motorik.formats.trajectory.ColumnLayout.number;

import org.jspecify.annotations.Nullable;
import org.motorik.api.Quaternion;
import org.motorik.api.QuaternionOrder;
import org.motorik.formats.internal.table.Row;

/** A quaternion's columns. A planar one may lack x and y. */
final class QuaternionColumns implements RotationColumns {
    private final int[] xyzw;

    QuaternionColumns(int[] columns, QuaternionOrder order) {
        xyzw = order == QuaternionOrder.XYZW ? columns : new int[] {columns[1], columns[2], columns[3], columns[0]};
    }

    @Override
    public String description() {
        boolean scalarFirst = xyzw[3] < xyzw[2];
        int[] shown = scalarFirst ? new int[] {xyzw[3], xyzw[0], xyzw[1], xyzw[2]} : xyzw;
        String order = scalarFirst ? "wxyz" : "xyzw";
        return "quaternion " + (xyzw[0] < 0 ? order.replace("xy", "") : order) + " in " + ColumnLayout.list(shown);
    }

    @Override
    public int reach() {
        return ColumnLayout.reach(xyzw);
    }

    @Override
    public @Nullable Quaternion read(Row row) {
        double x = number(row, xyzw[0]);
        double y = number(row, xyzw[1]);
        double z = number(row, xyzw[2]);
        double w = number(row, xyzw[3]);
        // Some trackers write zeros for a lost body.
        boolean lost = Double.isNaN(x + y + z + w) || (x == 0 && y == 0 && z == 0 && w == 0);
        return lost ? null : Quaternion.ofXyzw(x, y, z, w);
    }
}
