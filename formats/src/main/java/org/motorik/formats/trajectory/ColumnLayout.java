package org.motorik.formats.trajectory;

import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.Vec3;
import org.motorik.formats.internal.table.Row;

/** A position and a rotation in columns of their own. A column of −1, as a planar pose has for z, stands for zero. */
final class ColumnLayout implements Layout {
    private final TrajectoryFormat format;
    private final @Nullable TimeColumn time;
    private final int[] position;
    private final RotationColumns rotation;

    ColumnLayout(TrajectoryFormat format, @Nullable TimeColumn time, int[] position, RotationColumns rotation) {
        this.format = format;
        this.time = time;
        this.position = position;
        this.rotation = rotation;
    }

    static double number(Row row, int column) {
        return column < 0 ? 0 : row.number(column);
    }

    static int reach(int[] columns) {
        return Arrays.stream(columns).max().orElse(-1) + 1;
    }

    /** Returns columns as users count them: 2-4, or 8 5 6 7. */
    static String list(int[] given) {
        int[] columns = Arrays.stream(given).filter(column -> column >= 0).toArray();
        StringJoiner all = new StringJoiner(" ");
        boolean run = columns.length > 1;
        for (int i = 0; i < columns.length; i++) {
            all.add(Integer.toString(columns[i] + 1));
            run &= columns[i] == columns[0] + i;
        }
        return run ? (columns[0] + 1) + "-" + (columns[0] + columns.length) : all.toString();
    }

    @Override
    public TrajectoryFormat format() {
        return format;
    }

    @Override
    public String description() {
        return (position[2] < 0 ? "planar position (z = 0)" : "position") + " in columns " + list(position) + ", "
                + rotation.description();
    }

    @Override
    public @Nullable TimeColumn time() {
        return time;
    }

    @Override
    public int reach() {
        return Math.max(time == null ? 0 : time.reach(), Math.max(reach(position), rotation.reach()));
    }

    @Override
    public @Nullable Pose pose(Row row) {
        double x = number(row, position[0]);
        double y = number(row, position[1]);
        double z = number(row, position[2]);
        Quaternion quaternion = rotation.read(row);
        return quaternion == null || Double.isNaN(x + y + z) ? null : Pose.of(new Vec3(x, y, z), quaternion);
    }
}
