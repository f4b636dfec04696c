package org.motorik.formats.trajectory;

import static org.motorik.formats.trajectory.ColumnLayout.number;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.motorik.api.EulerAngles;
import org.motorik.api.EulerOrder;
import org.motorik.api.Quaternion;
import org.motorik.formats.internal.table.Row;
import org.motorik.formats.internal.table.Table;

/** The columns of three Euler angles, or of a yaw alone. Their order and unit are stated, never guessed. */
final class AngleColumns implements RotationColumns {
    /** What the words roll, pitch and yaw mean in ROS and in aviation. */
    private static final EulerOrder YAW_PITCH_ROLL = EulerOrder.intrinsic("zyx");

    private final int[] columns;
    private final EulerOrder order;
    private final AngleUnit unit;

    AngleColumns(Table table, Header header, AngleNames names, ReadOptions options) {
        EulerOrder stated = options.eulerOrder != null ? options.eulerOrder : orderInName(header, names);
        if (names.isYawAlone() || (stated == null && names.kind() == AngleNames.Kind.ROLL_PITCH_YAW)) {
            stated = YAW_PITCH_ROLL;
        }
        if (stated == null) {
            throw table.fault(
                    header.line,
                    "the header does not say in which order the three angles turn. Pass --euler with the axes,"
                            + " as in --euler intrinsic-xyz or --euler extrinsic-xyz.");
        }
        order = stated;
        columns = names.inOrder(stated);
        unit = options.angleUnit != null ? options.angleUnit : unitInNames(table, header);
    }

    private static @Nullable EulerOrder orderInName(Header header, AngleNames names) {
        List<String> words =
                ColumnName.wordsOf(header.names.get(names.columns().get(2)).text());
        for (EulerOrder each : EulerOrder.all()) {
            if (words.contains(each.axes()) && words.contains(each.isIntrinsic() ? "intrinsic" : "extrinsic")) {
                return each;
            }
        }
        return null;
    }

    private AngleUnit unitInNames(Table table, Header header) {
        AngleUnit found = null;
        boolean agreed = true;
        for (int column : columns) {
            AngleUnit each =
                    column < 0 ? null : header.withUnitRow(table, column).angleUnit();
            agreed &= found == null || each == null || each == found;
            found = each != null ? each : found;
        }
        if (found == null || !agreed) {
            throw table.fault(
                    header.line,
                    "the header does not give one unit for the angles. Pass --angle-unit deg or --angle-unit rad.");
        }
        return found;
    }

    @Override
    public String description() {
        return (columns[1] < 0 ? "yaw about z" : "Euler angles " + order) + " as "
                + unit.name().toLowerCase(Locale.ROOT) + " in " + ColumnLayout.list(columns);
    }

    @Override
    public int reach() {
        return ColumnLayout.reach(columns);
    }

    @Override
    public @Nullable Quaternion read(Row row) {
        double first = radians(row, columns[0]);
        double second = radians(row, columns[1]);
        double third = radians(row, columns[2]);
        return Double.isNaN(first + second + third)
                ? null
                : new EulerAngles(order, first, second, third).toQuaternion();
    }

    private double radians(Row row, int column) {
        return unit == AngleUnit.DEGREES ? Math.toRadians(number(row, column)) : number(row, column);
    }
}
