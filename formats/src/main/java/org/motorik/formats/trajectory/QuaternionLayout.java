package org.motorik.formats.trajectory;

import org.jspecify.annotations.Nullable;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.QuaternionOrder;
import org.motorik.api.Vec3;
import org.motorik.formats.table.Row;

/** A position and a quaternion in seven columns: TUM, EuRoC and named tables. */
final class QuaternionLayout implements Layout {
    private final TrajectoryFormat format;
    private final @Nullable TimeColumn time;
    private final int[] position;
    private final int[] xyzw;

    QuaternionLayout(TrajectoryFormat format, @Nullable TimeColumn time, int[] position, int[] xyzw) {
        this.format = format;
        this.time = time;
        this.position = position;
        this.xyzw = xyzw;
    }

    /** Returns the columns of x, y, z and w, given four columns and the order in which they hold those. */
    static int[] xyzw(int[] columns, QuaternionOrder order) {
        return order == QuaternionOrder.XYZW ? columns : new int[] {columns[1], columns[2], columns[3], columns[0]};
    }

    @Override
    public TrajectoryFormat format() {
        return format;
    }

    @Override
    public String description() {
        boolean scalarFirst = xyzw[3] < xyzw[0];
        int[] shown = scalarFirst ? new int[] {xyzw[3], xyzw[0], xyzw[1], xyzw[2]} : xyzw;
        return "position in columns " + list(position) + ", quaternion " + (scalarFirst ? "wxyz" : "xyzw") + " in "
                + list(shown);
    }

    private static String list(int[] columns) {
        StringBuilder all = new StringBuilder();
        boolean run = true;
        for (int i = 0; i < columns.length; i++) {
            all.append(i == 0 ? "" : " ").append(columns[i] + 1);
            run &= columns[i] == columns[0] + i;
        }
        return run ? (columns[0] + 1) + "-" + (columns[0] + columns.length) : all.toString();
    }

    @Override
    public @Nullable TimeColumn time() {
        return time;
    }

    @Override
    public int reach() {
        int last = time == null ? 0 : Math.max(time.column(), time.nanosColumn());
        for (int i = 0; i < 4; i++) {
            last = Math.max(last, Math.max(xyzw[i], position[i % 3]));
        }
        return last + 1;
    }

    @Override
    public @Nullable Pose pose(Row row) {
        double x = row.number(position[0]);
        double y = row.number(position[1]);
        double z = row.number(position[2]);
        double qx = row.number(xyzw[0]);
        double qy = row.number(xyzw[1]);
        double qz = row.number(xyzw[2]);
        double qw = row.number(xyzw[3]);
        // Some trackers write zeros for a lost body.
        if (Double.isNaN(x + y + z + qx + qy + qz + qw) || (qx == 0 && qy == 0 && qz == 0 && qw == 0)) {
            return null;
        }
        return Pose.of(new Vec3(x, y, z), Quaternion.ofXyzw(qx, qy, qz, qw));
    }
}
