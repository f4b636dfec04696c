package org.motorik.formats.trajectory;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.motorik.formats.internal.table.Line;
import org.motorik.formats.internal.table.Row;
import org.motorik.formats.internal.table.Table;

/** The first column in which R and pandas name the rows. The header gives it an empty name, or none at all. */
final class RowNames {
    /** Larger whole numbers are times. */
    private static final double MAX_ROW = 1e8;

    private RowNames() {}

    /** Returns a line's header. If it is one name short, the column that lacks one is the first or the last. */
    static Header header(Table table, Line line, List<String> names) {
        Header plain = new Header(line.number(), names, table);
        if (line.isComment()
                || line.number() == 0
                || names.isEmpty()
                || names.size() != table.width() - 1
                || !table.sample().stream().allMatch(RowNames::mayStartWithName)) {
            return plain;
        }
        List<String> longer = new ArrayList<>(names);
        longer.add(0, "");
        Header shifted = new Header(line.number(), longer, table);
        boolean shiftedFits = fits(table, shifted);
        if (shiftedFits != fits(table, plain)) {
            return shiftedFits ? shifted : plain;
        }
        if (table.sample().stream().anyMatch(Row::startsQuoted)) {
            return shifted;
        }
        if (shiftedFits && (plain.namesPose() || plain.names.get(0).timeRank() > 0)) {
            throw table.fault(
                    line.number(),
                    "the header has one name fewer than the rows have fields, and either the first column holds row"
                            + " names or the last has no name. Add the missing name to the header.");
        }
        return plain;
    }

    /** Says whether a first column with no name holds quoted names, or counts the rows from 0 or 1. */
    static boolean fillFirstColumn(Table table, Header header) {
        List<Row> rows = table.sample();
        int first = rows.get(0).text(0).equals("1") ? 1 : 0;
        return header.names.get(0).words().isEmpty()
                && (rows.stream().allMatch(row -> row.startsQuoted() && mayStartWithName(row))
                        || IntStream.range(0, rows.size())
                                .allMatch(i -> rows.get(i).text(0).equals(Integer.toString(first + i))));
    }

    private static boolean mayStartWithName(Row row) {
        return row.isNumber(0)
                ? row.text(0).chars().allMatch(Character::isDigit) && row.number(0) < MAX_ROW
                : !row.isMissing(0) && !row.isClock(0);
    }

    /** Says whether the rows hold what the names promise: no text as the time or x, and a unit quaternion. */
    private static boolean fits(Table table, Header header) {
        int votes = 0;
        for (Row row : table.sample()) {
            for (int column = 0; column < header.names.size(); column++) {
                boolean numeric = header.names.get(column).timeRank() > 1
                        || (!header.positions.isEmpty() && header.positions.get(0)[0] == column);
                if (numeric && !row.isNumber(column) && !row.isClock(column) && !row.isMissing(column)) {
                    return false;
                }
            }
            double squared = squaredNorm(row, header);
            votes += !(squared > 0) ? 0 : Math.abs(squared - 1) < Shapes.ROUGHLY ? 1 : -1;
        }
        return votes >= 0;
    }

    /** Returns 0 if the header names no quaternion, and NaN for a dropout. */
    private static double squaredNorm(Row row, Header header) {
        List<int[]> quaternions = header.quaternions.isEmpty() ? header.numberedQuaternions : header.quaternions;
        double sum = 0;
        for (int column : quaternions.isEmpty() ? new int[0] : quaternions.get(0)) {
            if (column >= 0 && !row.isNumber(column) && !row.isMissing(column)) {
                return Double.POSITIVE_INFINITY;
            }
            sum += Math.pow(ColumnLayout.number(row, column), 2);
        }
        return sum;
    }
}
