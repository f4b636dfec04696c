package org.motorik.formats.trajectory;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.motorik.api.Pose;
import org.motorik.formats.internal.table.Row;
import org.motorik.formats.internal.table.Separator;
import org.motorik.formats.internal.table.Table;
import org.motorik.motion.trajectory.StampedPose;

/** A file's poses in file order, each with its time. Checks the rows' widths, and skips and counts dropouts. */
final class PoseRows implements Closeable {
    final Table table;
    final Layout layout;
    private final @Nullable TimeColumn time;
    private final @Nullable TimesReader times;
    private final Warnings dropoutWarnings;
    private final int reach;
    private final int width;

    long count;
    long dropouts;
    /** The line of the latest pose. */
    long line;

    PoseRows(Table file, ReadOptions options) throws IOException {
        Layouts.Found found = Layouts.of(file, options);
        this.table = found.table();
        this.layout = found.layout();
        this.time = layout.time();
        this.reach = layout.reach();
        this.width = Math.max(table.width(), reach);
        this.dropoutWarnings = new Warnings(table.name(), options.warnings);
        if (time != null && options.times != null) {
            throw table.fault(
                    0, "the rows have their own times. Leave out --times, or skip that column with --columns.");
        }
        this.times = options.times == null ? null : TimesReader.open(options.times, options);
    }

    boolean hasTime() {
        return time != null || times != null;
    }

    StampUnit timeUnit() {
        return time != null ? time.fileUnit() : times != null ? times.timeUnit() : StampUnit.SECONDS;
    }

    String description() {
        String when = time != null
                ? time.description()
                : times != null
                        ? times.description() + " from " + times.name()
                        : "no time, so each pose's index counts as seconds";
        return layout.format().id() + ", " + when + ", " + layout.description();
    }

    @Nullable
    StampedPose next() {
        for (Row row = table.next(); row != null; row = table.next()) {
            if (row.size() != width) {
                checkWidth(row);
            }
            Pose pose = pose(row);
            count++;
            long nanos = times != null ? nextTime(times, row) : (count - 1) * StampUnit.SECONDS.nanos();
            if (pose != null) {
                line = row.line();
                return new StampedPose(time != null ? time.nanos(row) : nanos, pose);
            }
            dropouts++;
            dropoutWarnings.warn(
                    row.line(), "the pose is empty, NaN, infinite or zero, so the row is skipped as a dropout.");
        }
        if (times != null && times.hasNext()) {
            long total = count;
            for (; times.hasNext(); times.nextLong()) {
                total++;
            }
            throw table.fault(
                    0,
                    "it has " + count + " rows, but " + times.name() + " has " + total
                            + " times. Pass the --times file that belongs to it.");
        }
        if (count == dropouts) {
            throw table.fault(0, "none of its " + count + " rows has a pose. Check for an empty or NaN column.");
        }
        return null;
    }

    private @Nullable Pose pose(Row row) {
        try {
            return layout.pose(row);
        } catch (IllegalArgumentException e) {
            throw row.fault(e.getMessage() + ".");
        }
    }

    private long nextTime(TimesReader from, Row row) {
        if (!from.hasNext()) {
            throw row.fault("this is row " + count + ", but " + from.name() + " has only " + (count - 1)
                    + " times. Pass the --times file that belongs to it.");
        }
        return from.nextLong();
    }

    /** A lost or added number may have shifted the rest. Notes and optional cells at a row's end shift nothing. */
    private void checkWidth(Row row) {
        boolean harmless;
        if (row.size() < width) {
            harmless = row.size() >= reach && isOptional(row.size());
        } else {
            harmless = !row.isNumber(width)
                    || (table.separator() != Separator.BLANKS
                            && row.size() <= table.sample().get(0).size());
        }
        if (!harmless) {
            throw row.fault("the row has " + row.size() + (row.size() == 1 ? " field" : " fields") + ", but " + width
                    + " are expected. Correct it, or remove it.");
        }
    }

    private boolean isOptional(int column) {
        int numbers = 0;
        for (Row row : table.sample()) {
            numbers += row.isNumber(column) ? 1 : -1;
        }
        return numbers < 0;
    }

    @Override
    public void close() throws IOException {
        try (table) {
            if (times != null) {
                times.close();
            }
        }
    }
}
