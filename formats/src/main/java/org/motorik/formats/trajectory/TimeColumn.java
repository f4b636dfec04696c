package org.motorik.formats.trajectory;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.motorik.formats.internal.table.Row;
import org.motorik.formats.internal.table.Table;

/**
 * Where a table keeps its time, and in what unit.
 *
 * @param column the column, from 0
 * @param nanosColumn the column of nanoseconds to add to whole seconds, or −1
 * @param dateColumn the column of the date that goes with a time of day, or −1
 * @param unit the unit of {@code column}
 * @param description the column and the unit in words, with what decided the unit
 */
record TimeColumn(int column, int nanosColumn, int dateColumn, StampUnit unit, String description) {
    static final Set<String> LONG_UNITS = Set.of("min", "mins", "minutes", "h", "hours", "d", "days");
    private static final Set<String> UNSET = Set.of("0", "-1");
    private static final Set<String> DATES = Set.of("date", "day", "datum");

    /** Returns the best-named time column, or null if no name is a time's. */
    static @Nullable TimeColumn named(Table table, Header header, ReadOptions options) {
        List<ColumnName> names = header.names;
        int best = -1;
        int bestRank = 0;
        for (int column = 0; column < names.size(); column++) {
            int nanos = nanosBeside(table, names, column);
            if (nanos >= 0 && !isUnset(table, column, nanos)) {
                String both = Table.quote(names.get(column).text()) + " and "
                        + Table.quote(names.get(nanos).text());
                return new TimeColumn(column, nanos, -1, StampUnit.SECONDS, "time in s and ns from " + both);
            }
            int rank = names.get(column).timeRank();
            // ROS leaves a header stamp at zero if the publisher does not set it, and other tools write -1.
            rank = rank == 0 || table.isEmptyColumn(column) ? 0 : isUnset(table, column, column) ? 1 : rank + 1;
            if (rank > bestRank) {
                best = column;
                bestRank = rank;
            }
        }
        return best < 0
                ? null
                : at(table, best, header.withUnitRow(table, best), options).withDate(table, header, options);
    }

    /** Joins a time of day to the column of its date. Only a date that starts with its year is beyond doubt. */
    private TimeColumn withDate(Table table, Header header, ReadOptions options) {
        Row row = table.sample().stream()
                .filter(each -> each.isClock(column))
                .findFirst()
                .orElse(null);
        // A time of day has its first colon after the hour.
        if (row == null || row.text(column).indexOf(':') > 2) {
            return this;
        }
        for (int date = 0; date < header.names.size(); date++) {
            ColumnName name = header.names.get(date);
            if (date != column && !Collections.disjoint(name.words(), DATES)) {
                String quoted = Table.quote(name.text());
                if (row.isDateAndClock(date, column)) {
                    return new TimeColumn(column, -1, date, unit, "date " + quoted + " and " + description);
                }
                options.warnings.accept(table.name() + ":" + row.line() + ": the date " + quoted
                        + " is ignored, and times count from midnight. To keep it, write it as 2023-11-14.");
            }
        }
        return this;
    }

    /** Returns the nanoseconds that go with whole seconds, or −1: a column of the same stem, else the next one. */
    private static int nanosBeside(Table table, List<ColumnName> names, int seconds) {
        ColumnName name = names.get(seconds);
        if (ColumnName.unitOf(name.last()) != StampUnit.SECONDS) {
            return -1;
        }
        int found = -1;
        for (int column = 0; column < names.size(); column++) {
            ColumnName other = names.get(column);
            if (ColumnName.unitOf(other.last()) == StampUnit.NANOSECONDS) {
                boolean twin = name.timeRank() > 0 && stem(other).equals(stem(name));
                boolean nearer = found < 0 || Math.abs(column - seconds) < Math.abs(found - seconds);
                found = (twin && nearer) || (column == seconds + 1 && (twin || found < 0)) ? column : found;
            }
        }
        return found >= 0 && isSplit(table, seconds, found) ? found : -1;
    }

    private static List<String> stem(ColumnName name) {
        return name.words().subList(0, name.words().size() - 1);
    }

    private static boolean isSplit(Table table, int column, int nanos) {
        for (Row row : table.sample()) {
            if (row.isNumber(column) && row.isNumber(nanos)) {
                if (row.number(column) % 1 != 0 || row.number(nanos) >= 1e9) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean isUnset(Table table, int first, int last) {
        for (Row row : table.sample()) {
            if (!UNSET.contains(row.text(first))
                    || !UNSET.contains(row.text(last))
                    || !row.text(first).equals(table.sample().get(0).text(first))) {
                return false;
            }
        }
        return table.sample().size() > 1;
    }

    /** Finds the unit of a column: from the options, else its name, else the magnitude of its first values. */
    static TimeColumn at(Table table, int column, @Nullable ColumnName name, ReadOptions options) {
        String where = name == null ? "time" : "time " + Table.quote(name.text());
        double[] stamps = new double[table.sample().size()];
        int count = 0;
        for (Row row : table.sample()) {
            if (row.isNumber(column)) {
                stamps[count++] = row.number(column);
            } else if (count == 0 && row.isClock(column)) {
                return new TimeColumn(column, -1, -1, StampUnit.SECONDS, where + " as ISO 8601 (UTC unless it says)");
            }
        }
        if (options.timeUnit != null) {
            return of(column, options.timeUnit, where, "as given");
        }
        long line = table.sample().get(0).line();
        if (name != null && (LONG_UNITS.contains(name.unit()) || LONG_UNITS.contains(name.last()))) {
            throw table.fault(line, where + " is not in s, ms, us or ns. Convert the column to one of them.");
        }
        UnitGuess guess = UnitGuess.of(Arrays.copyOf(stamps, count), options.likelyTimeUnit);
        StampUnit stated = name == null ? null : name.timeUnit();
        if (stated != null) {
            if (guess.sure() && guess.unit() != stated && stamps[0] >= UnitGuess.EPOCH_FROM) {
                options.warnings.accept(table.name() + ":" + line + ": the times are read as " + stated.symbol()
                        + ", as the header says, but look like " + guess.unit().symbol()
                        + ". If so, pass --time-unit.");
            }
            return of(column, stated, where, "from the header");
        }
        if (!guess.sure()) {
            options.warnings.accept(table.name() + ":" + line + ": nothing states the unit of the times, and their"
                    + " size leaves doubt. They are read as " + guess.unit().symbol()
                    + "; if that is wrong, pass --time-unit.");
        }
        return of(column, guess.unit(), where, guess.sure() ? "from the magnitude" : "a guess");
    }

    private static TimeColumn of(int column, StampUnit unit, String where, String source) {
        return new TimeColumn(column, -1, -1, unit, where + " in " + unit.symbol() + " (" + source + ")");
    }

    long nanos(Row row) {
        if (dateColumn >= 0) {
            return row.dateAndClock(dateColumn, column);
        }
        long nanos = row.nanos(column, unit.nanos());
        if (nanosColumn < 0) {
            return nanos;
        }
        long rest = row.nanos(nanosColumn, 1);
        if (rest < 0 || rest >= 1_000_000_000 || nanos > Long.MAX_VALUE - rest) {
            throw row.fault(rest + " in column " + (nanosColumn + 1) + " is not the nanoseconds within a second."
                    + " Correct it, or name the one time column with --columns.");
        }
        return nanos + rest;
    }

    /** Returns the finest unit in which the file writes. */
    StampUnit fileUnit() {
        return nanosColumn < 0 ? unit : StampUnit.NANOSECONDS;
    }

    /** Returns the number of cells that a row must have. */
    int reach() {
        return Math.max(column, Math.max(nanosColumn, dateColumn)) + 1;
    }
}
