package org.motorik.formats.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.motorik.formats.FileFormatException;

/** What the first lines of a table tell: its separator and decimal mark, where its data starts, and how wide it is. */
final class Head {
    final Separator separator;
    final char decimalMark;
    /** The titles, comments and headers above the data. */
    final List<Line> preamble = new ArrayList<>();
    /** The first rows of data. */
    final List<Row> sample = new ArrayList<>();
    /** The line of the first row, which may be a dropout above the sample. */
    final long firstLine;
    /** The usual number of cells in a row, without empty ones at its end. */
    final int width;

    Head(String file, List<Line> lines) {
        List<Line> content = new ArrayList<>();
        for (Line line : lines) {
            if (!line.isComment()) {
                content.add(line);
            }
        }
        separator = separatorOf(file, content, lines);
        List<Row> rows = split(file, content, separator, '.');
        Row typical = typical(file, rows);
        width = typical.filled();
        int first = firstDataRow(rows, typical);
        decimalMark = decimalMarkOf(rows.subList(first, rows.size()));
        firstLine = rows.get(first).line();
        List<Row> marked = decimalMark == '.' ? rows : split(file, content, separator, decimalMark);
        for (Row row : marked.subList(first, marked.size())) {
            if (values(row) > 0) {
                sample.add(row);
            }
        }
        for (Line line : lines) {
            if (line.number() == firstLine) {
                break;
            }
            preamble.add(line);
        }
    }

    private static List<Row> split(String file, List<Line> lines, Separator separator, char mark) {
        List<Row> rows = new ArrayList<>();
        for (Line line : lines) {
            Row row = new Row(file, separator, mark).split(line);
            if (row.filled() > 0) {
                rows.add(row);
            }
        }
        return rows;
    }

    /** The separator is the one that sets the most numbers free. */
    private static Separator separatorOf(String file, List<Line> content, List<Line> lines) {
        Separator best = Separator.BLANKS;
        int most = 0;
        for (Separator candidate : Separator.values()) {
            boolean occurs = candidate == Separator.BLANKS;
            for (Line line : content) {
                occurs |= line.text().indexOf(candidate.character) >= 0;
            }
            int count = 0;
            for (Row row : occurs ? split(file, content, candidate, '.') : List.<Row>of()) {
                count += values(row);
            }
            if (count > most) {
                best = candidate;
                most = count;
            }
        }
        if (best == Separator.TAB && tabsOnlyAlign(split(file, content, best, '.'))) {
            return Separator.BLANKS;
        }
        return best == Separator.COMMA && isOneColumn(file, content, lines) ? Separator.BLANKS : best;
    }

    /** Runs of tabs line columns up, and mark no empty cells, if every row and header has as many entries. */
    private static boolean tabsOnlyAlign(List<Row> rows) {
        int entries = -1;
        boolean runs = false;
        for (Row row : rows) {
            int count = 0;
            for (int cell = 0; cell < row.size(); cell++) {
                count += row.isBlank(cell) ? 0 : 1;
            }
            if (row.size() > 1 && entries >= 0 && count != entries) {
                return false;
            }
            entries = row.size() > 1 ? count : entries;
            runs |= count < row.filled();
        }
        return runs;
    }

    /** Rows like 12,5 are one number or two. A header settles it, or a first part too long for a time's seconds. */
    private static boolean isOneColumn(String file, List<Line> content, List<Line> lines) {
        Row example = null;
        for (Row row : split(file, content, Separator.BLANKS, ',')) {
            int comma = row.text(0).indexOf(',');
            if (row.size() == 1 && row.isPlain(0, ',') && comma <= 10) {
                example = example == null && comma >= 0 ? row : example;
            } else if (example != null) {
                return false;
            }
        }
        if (example == null) {
            return false;
        }
        Line header = null;
        for (Line line : lines) {
            if (line.number() < example.line() && !Character.isDigit(line.text().charAt(0))) {
                header = line;
            }
        }
        if (header == null) {
            throw example.fault(Table.quote(example.text(0)) + " may be one number with a decimal comma, or two"
                    + " columns. Put a header line above it, such as 'time' or 'time,id'.");
        }
        return header.text().indexOf(',') < 0;
    }

    /** Returns the fullest row of the width that holds the most numbers. */
    private static Row typical(String file, List<Row> rows) {
        Map<Integer, Integer> weights = new HashMap<>();
        for (Row row : rows) {
            weights.put(row.filled(), weights.getOrDefault(row.filled(), 0) + values(row));
        }
        Row best = null;
        long most = 0;
        for (Row row : rows) {
            long weight = (long) weights.getOrDefault(row.filled(), 0) * Row.MAX_CELLS + values(row);
            if (values(row) > 0 && weight >= most) {
                best = row;
                most = weight;
            }
        }
        if (best == null) {
            throw new FileFormatException(
                    file, 0, "found no rows of numbers, only text or comments. Check that this is the right file.");
        }
        return best;
    }

    /** Data starts at the first row like the typical one, or at the short rows and dropouts just above that. */
    private static int firstDataRow(List<Row> rows, Row typical) {
        int lead = 0;
        while (!isValue(typical, lead)) {
            lead++;
        }
        int usual = values(typical);
        int first = 0;
        while (!resembles(rows.get(first), typical, lead, usual)) {
            first++;
        }
        while (first > 0
                && (isPartial(rows.get(first - 1), typical, lead) || isLost(rows.get(first - 1), typical, lead))) {
            first--;
        }
        return first;
    }

    private static boolean resembles(Row row, Row typical, int lead, int usual) {
        int values = values(row);
        return isValue(row, lead)
                ? 2 * values > usual && (values >= 3 || row.filled() == typical.filled())
                : values >= 3 && values >= usual - 1 && row.filled() == typical.filled();
    }

    /** A row with numbers, and with words only where the data has words too. */
    private static boolean isPartial(Row row, Row typical, int lead) {
        for (int cell = 0; cell < row.size(); cell++) {
            if (isValue(typical, cell) && !isValue(row, cell) && !row.isMissing(cell)) {
                return false;
            }
        }
        return isValue(row, lead);
    }

    /** A full row that starts with NaN or the like. It counts where the poses have no time. Dashes are only a rule. */
    private static boolean isLost(Row row, Row typical, int lead) {
        for (int cell = 0; cell < row.filled(); cell++) {
            if (!row.isMissing(cell) && !isValue(row, cell)) {
                return false;
            }
        }
        return row.filled() == typical.filled()
                && !row.isBlank(lead)
                && !row.text(lead).endsWith("-");
    }

    private static char decimalMarkOf(List<Row> rows) {
        int commas = 0;
        for (Row row : rows) {
            for (int cell = 0; cell < row.size(); cell++) {
                commas += (row.isPlain(cell, ',') ? 1 : 0) - (row.isPlain(cell, '.') ? 1 : 0);
            }
        }
        return commas > 0 ? ',' : '.';
    }

    private static int values(Row row) {
        int count = 0;
        for (int cell = 0; cell < row.size(); cell++) {
            count += isValue(row, cell) ? 1 : 0;
        }
        return count;
    }

    private static boolean isValue(Row row, int cell) {
        return row.isNumber(cell) || row.isClock(cell);
    }
}
