package org.motorik.formats.trajectory;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.PrimitiveIterator;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.motorik.formats.internal.table.Line;
import org.motorik.formats.internal.table.Row;
import org.motorik.formats.internal.table.Table;

/**
 * Streams the first column of any text table as nanoseconds, in file order: times may repeat and go back. If a header
 * shows that the first column only counts the rows, the column that it names as the time is read.
 *
 * <p>Of the options, only the time units and the warnings apply. Errors are as in {@link TrajectoryReader}. Not
 * thread-safe.
 */
public final class TimesReader implements PrimitiveIterator.OfLong, Closeable {
    private static final Set<String> COUNTERS =
            Set.of("", "0", "i", "n", "no", "num", "id", "idx", "index", "frame", "seq");

    private final Table table;
    private final TimeColumn time;
    private @Nullable Row ahead;

    private TimesReader(Table table, ReadOptions options) {
        this.table = table;
        this.time = columnOf(table, options);
    }

    /** Opens a file, plain or gzipped, and reads enough of it to know its unit. */
    public static TimesReader open(Path file, ReadOptions options) throws IOException {
        return open(Table.bytesOf(file), file.toString(), options);
    }

    /** Opens a stream, called {@code name} in messages. It is closed with the reader, or at once if this fails. */
    public static TimesReader open(InputStream in, String name, ReadOptions options) throws IOException {
        try {
            return new TimesReader(Table.open(in, name), options);
        } catch (IOException | RuntimeException e) {
            try (in) {
                throw e;
            }
        }
    }

    private static TimeColumn columnOf(Table table, ReadOptions options) {
        int first = table.firstColumn();
        List<Line> preamble = table.preamble();
        for (int i = preamble.size() - 1; i >= 0; i--) {
            Line line = preamble.get(i);
            Header header = RowNames.header(table, line, table.names(line));
            if (header.names.size() <= first) {
                continue;
            }
            ColumnName name = header.names.get(first);
            boolean splitStamp = ColumnName.unitOf(name.last()) == StampUnit.SECONDS
                    && header.names.size() > first + 1
                    && ColumnName.unitOf(header.names.get(first + 1).last()) == StampUnit.NANOSECONDS;
            splitStamp |= table.sample().get(0).isDateAndClock(first, first + 1);
            if (header.names.size() >= table.width() && (COUNTERS.contains(name.last()) || splitStamp)) {
                TimeColumn named = TimeColumn.named(table, header, options);
                if (named != null) {
                    return named;
                }
            }
            if (name.timeRank() > 0) {
                // Above a single column, "time in ms" is one name.
                ColumnName whole = table.width() == 1 ? ColumnName.of(String.join(" ", table.names(line))) : name;
                return TimeColumn.at(
                        table, first, whole.timeUnit() != null ? whole : header.withUnitRow(table, first), options);
            }
        }
        return TimeColumn.at(table, first, null, options);
    }

    /** Returns the unit in which the file writes its times: seconds for dates. */
    public StampUnit timeUnit() {
        return time.fileUnit();
    }

    /** Returns how the file was understood, in one line without the file's name. */
    public String description() {
        return time.description();
    }

    String name() {
        return table.name();
    }

    @Override
    public boolean hasNext() {
        if (ahead == null) {
            ahead = table.next();
        }
        return ahead != null;
    }

    @Override
    public long nextLong() {
        Row row = hasNext() ? ahead : null;
        if (row == null) {
            throw new NoSuchElementException("no more times in " + name());
        }
        ahead = null;
        return time.nanos(row);
    }

    @Override
    public void close() throws IOException {
        table.close();
    }
}
