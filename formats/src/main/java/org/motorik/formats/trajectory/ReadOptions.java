package org.motorik.formats.trajectory;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.motorik.api.EulerOrder;
import org.motorik.api.QuaternionOrder;

/** What a reader is told beyond the file's content. Immutable: each {@code with} method returns a changed copy. */
public final class ReadOptions {
    private static final ReadOptions DEFAULTS = new ReadOptions(new Draft());

    final @Nullable TrajectoryFormat format;
    final @Nullable Path times;
    final @Nullable StampUnit timeUnit;
    final @Nullable StampUnit likelyTimeUnit;
    final @Nullable QuaternionOrder quaternionOrder;
    final @Nullable EulerOrder eulerOrder;
    final @Nullable AngleUnit angleUnit;
    final @Nullable String body;
    final List<String> columns;
    final boolean sort;
    final Consumer<String> warnings;

    /** The options while one of them is being changed. */
    private static final class Draft {
        @Nullable
        TrajectoryFormat format;

        @Nullable
        Path times;

        @Nullable
        StampUnit timeUnit;

        @Nullable
        StampUnit likelyTimeUnit;

        @Nullable
        QuaternionOrder quaternionOrder;

        @Nullable
        EulerOrder eulerOrder;

        @Nullable
        AngleUnit angleUnit;

        @Nullable
        String body;

        List<String> columns = List.of();
        boolean sort;
        Consumer<String> warnings = text -> {};
    }

    private ReadOptions(Draft draft) {
        format = draft.format;
        times = draft.times;
        timeUnit = draft.timeUnit;
        likelyTimeUnit = draft.likelyTimeUnit;
        quaternionOrder = draft.quaternionOrder;
        eulerOrder = draft.eulerOrder;
        angleUnit = draft.angleUnit;
        body = draft.body;
        columns = draft.columns;
        sort = draft.sort;
        warnings = draft.warnings;
    }

    private Draft draft() {
        Draft draft = new Draft();
        draft.format = format;
        draft.times = times;
        draft.timeUnit = timeUnit;
        draft.likelyTimeUnit = likelyTimeUnit;
        draft.quaternionOrder = quaternionOrder;
        draft.eulerOrder = eulerOrder;
        draft.angleUnit = angleUnit;
        draft.body = body;
        draft.columns = columns;
        draft.sort = sort;
        draft.warnings = warnings;
        return draft;
    }

    /** Returns the options that find everything from the content, do not sort, and discard warnings. */
    public static ReadOptions defaults() {
        return DEFAULTS;
    }

    /** States the format ({@code --from}). Columns that a header names are still found by their names. */
    public ReadOptions withFormat(TrajectoryFormat format) {
        Draft draft = draft();
        draft.format = Objects.requireNonNull(format, "format");
        return new ReadOptions(draft);
    }

    /** Names a file with one time for each row, for poses that have no time of their own ({@code --times}). */
    public ReadOptions withTimes(Path times) {
        Draft draft = draft();
        draft.times = Objects.requireNonNull(times, "times");
        return new ReadOptions(draft);
    }

    /** States the unit of the times, whatever their header and magnitude say ({@code --time-unit}). */
    public ReadOptions withTimeUnit(StampUnit timeUnit) {
        Draft draft = draft();
        draft.timeUnit = Objects.requireNonNull(timeUnit, "timeUnit");
        return new ReadOptions(draft);
    }

    /**
     * Suggests a unit for times whose header and magnitude leave doubt. Give a trajectory's unit when reading the times
     * at which to sample it: a file that is clearly in another unit is still read in its own.
     */
    public ReadOptions withLikelyTimeUnit(StampUnit likelyTimeUnit) {
        Draft draft = draft();
        draft.likelyTimeUnit = Objects.requireNonNull(likelyTimeUnit, "likelyTimeUnit");
        return new ReadOptions(draft);
    }

    /** States the order of quaternion columns whose names do not give it ({@code --quaternion}). */
    public ReadOptions withQuaternionOrder(QuaternionOrder quaternionOrder) {
        Draft draft = draft();
        draft.quaternionOrder = Objects.requireNonNull(quaternionOrder, "quaternionOrder");
        return new ReadOptions(draft);
    }

    /**
     * Names the columns from the left, in place of any header ({@code --columns}): {@code t}, {@code x}, {@code y},
     * {@code z}, {@code qx}, {@code qy}, {@code qz}, {@code qw}, or any other name that a header could have, such as
     * {@code yaw_deg}, and {@code _} for one to ignore.
     */
    public ReadOptions withColumns(List<String> columns) {
        Draft draft = draft();
        draft.columns = List.copyOf(columns);
        return new ReadOptions(draft);
    }

    /** Sorts the poses by time, in memory, where time going back would be refused ({@code --sort}). */
    public ReadOptions withSort(boolean sort) {
        Draft draft = draft();
        draft.sort = sort;
        return new ReadOptions(draft);
    }

    /** Sends each warning, a line that starts {@code name:line:}, to a consumer on the reading thread. */
    public ReadOptions withWarnings(Consumer<String> warnings) {
        Draft draft = draft();
        draft.warnings = Objects.requireNonNull(warnings, "warnings");
        return new ReadOptions(draft);
    }

    /** States the order of Euler angles ({@code --euler}). Columns named roll, pitch and yaw turn about x, y and z. */
    public ReadOptions withEulerOrder(EulerOrder eulerOrder) {
        Draft draft = draft();
        draft.eulerOrder = Objects.requireNonNull(eulerOrder, "eulerOrder");
        return new ReadOptions(draft);
    }

    /** States the unit of a yaw or of Euler angles, whatever their header says ({@code --angle-unit}). */
    public ReadOptions withAngleUnit(AngleUnit angleUnit) {
        Draft draft = draft();
        draft.angleUnit = Objects.requireNonNull(angleUnit, "angleUnit");
        return new ReadOptions(draft);
    }

    /** Picks a rigid body or bone of a Motive export by its name ({@code --body}). */
    public ReadOptions withBody(String body) {
        Draft draft = draft();
        draft.body = Objects.requireNonNull(body, "body");
        return new ReadOptions(draft);
    }
}
