package org.motorik.formats.trajectory;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.motorik.api.QuaternionOrder;

/** What a reader is told beyond the file's content. Immutable: each {@code with} method returns a changed copy. */
public final class ReadOptions {
    private static final ReadOptions DEFAULTS =
            new ReadOptions(null, null, null, null, null, List.of(), false, text -> {});

    final @Nullable TrajectoryFormat format;
    final @Nullable Path times;
    final @Nullable StampUnit timeUnit;
    final @Nullable StampUnit likelyTimeUnit;
    final @Nullable QuaternionOrder quaternionOrder;
    final List<String> columns;
    final boolean sort;
    final Consumer<String> warnings;

    private ReadOptions(
            @Nullable TrajectoryFormat format,
            @Nullable Path times,
            @Nullable StampUnit timeUnit,
            @Nullable StampUnit likelyTimeUnit,
            @Nullable QuaternionOrder quaternionOrder,
            List<String> columns,
            boolean sort,
            Consumer<String> warnings) {
        this.format = format;
        this.times = times;
        this.timeUnit = timeUnit;
        this.likelyTimeUnit = likelyTimeUnit;
        this.quaternionOrder = quaternionOrder;
        this.columns = columns;
        this.sort = sort;
        this.warnings = warnings;
    }

    /** Returns the options that find everything from the content, do not sort, and discard warnings. */
    public static ReadOptions defaults() {
        return DEFAULTS;
    }

    /** States the format ({@code --from}). Columns that a header names are still found by their names. */
    public ReadOptions withFormat(TrajectoryFormat format) {
        Objects.requireNonNull(format, "format");
        return new ReadOptions(format, times, timeUnit, likelyTimeUnit, quaternionOrder, columns, sort, warnings);
    }

    /** Names a file with one time for each row, for poses that have no time of their own ({@code --times}). */
    public ReadOptions withTimes(Path times) {
        Objects.requireNonNull(times, "times");
        return new ReadOptions(format, times, timeUnit, likelyTimeUnit, quaternionOrder, columns, sort, warnings);
    }

    /** States the unit of the times, whatever their header and magnitude say ({@code --time-unit}). */
    public ReadOptions withTimeUnit(StampUnit timeUnit) {
        Objects.requireNonNull(timeUnit, "timeUnit");
        return new ReadOptions(format, times, timeUnit, likelyTimeUnit, quaternionOrder, columns, sort, warnings);
    }

    /**
     * Suggests a unit for times whose header and magnitude leave doubt. Give a trajectory's unit when reading the times
     * at which to sample it: a file that is clearly in another unit is still read in its own.
     */
    public ReadOptions withLikelyTimeUnit(StampUnit likelyTimeUnit) {
        Objects.requireNonNull(likelyTimeUnit, "likelyTimeUnit");
        return new ReadOptions(format, times, timeUnit, likelyTimeUnit, quaternionOrder, columns, sort, warnings);
    }

    /** States the order of quaternion columns whose names do not give it ({@code --quaternion}). */
    public ReadOptions withQuaternionOrder(QuaternionOrder quaternionOrder) {
        Objects.requireNonNull(quaternionOrder, "quaternionOrder");
        return new ReadOptions(format, times, timeUnit, likelyTimeUnit, quaternionOrder, columns, sort, warnings);
    }

    /**
     * Names the columns from the left, in place of any header ({@code --columns}): {@code t}, {@code x}, {@code y},
     * {@code z}, {@code qx}, {@code qy}, {@code qz}, {@code qw}, and {@code _} for one to ignore.
     */
    public ReadOptions withColumns(List<String> columns) {
        return new ReadOptions(
                format, times, timeUnit, likelyTimeUnit, quaternionOrder, List.copyOf(columns), sort, warnings);
    }

    /** Sorts the poses by time, in memory, where time going back would be refused ({@code --sort}). */
    public ReadOptions withSort(boolean sort) {
        return new ReadOptions(format, times, timeUnit, likelyTimeUnit, quaternionOrder, columns, sort, warnings);
    }

    /** Sends each warning, a line that starts {@code name:line:}, to a consumer on the reading thread. */
    public ReadOptions withWarnings(Consumer<String> warnings) {
        Objects.requireNonNull(warnings, "warnings");
        return new ReadOptions(format, times, timeUnit, likelyTimeUnit, quaternionOrder, columns, sort, warnings);
    }
}
