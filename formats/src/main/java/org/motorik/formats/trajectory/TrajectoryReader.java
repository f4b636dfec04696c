package org.motorik.formats.trajectory;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;
import org.motorik.formats.FileFormatException;
import org.motorik.formats.internal.table.Table;
import org.motorik.motion.trajectory.StampedPose;

/**
 * Streams the poses of a trajectory file, with strictly increasing stamps and in constant memory. The format is found
 * from the content. Of rows with one time the last wins, and rows with no pose are skipped; both are counted.
 *
 * <p>Bad content throws {@link FileFormatException}, from {@code open} or while iterating; so does a file with no pose
 * at all. A failure to read is an {@link IOException} from {@code open}, and an {@link java.io.UncheckedIOException}
 * later. Not thread-safe.
 */
public final class TrajectoryReader implements Iterator<StampedPose>, Closeable {
    /** A pose held for sorting takes about 160 bytes, so this leaves over a third of the heap free. */
    private static final int HEAP_PER_SORTED_POSE = 256;

    private static final int MAX_SORTED_POSES = 20_000_000;

    private record Located(StampedPose pose, long line) {}

    private final PoseRows rows;
    private final boolean sort;
    private final Warnings repeatWarnings;
    private @Nullable Iterator<Located> sorted;
    private @Nullable StampedPose ahead;
    private boolean started;
    private long line;
    private long repeats;

    private TrajectoryReader(Table table, ReadOptions options) throws IOException {
        this.rows = new PoseRows(table, options);
        this.sort = options.sort;
        this.repeatWarnings = new Warnings(table.name(), options.warnings);
    }

    /** Opens a file with the {@linkplain ReadOptions#defaults default options}. */
    public static TrajectoryReader open(Path file) throws IOException {
        return open(file, ReadOptions.defaults());
    }

    /** Opens a file, plain or gzipped, and reads enough of it to know its layout. */
    public static TrajectoryReader open(Path file, ReadOptions options) throws IOException {
        return open(Table.bytesOf(file), file.toString(), options);
    }

    /** Opens a stream, called {@code name} in messages. It is closed with the reader, or at once if this fails. */
    public static TrajectoryReader open(InputStream in, String name, ReadOptions options) throws IOException {
        try {
            return new TrajectoryReader(Table.open(in, name), options);
        } catch (IOException | RuntimeException e) {
            try (in) {
                throw e;
            }
        }
    }

    /** Returns the format that was given or found. */
    public TrajectoryFormat format() {
        return rows.layout.format();
    }

    /** Returns the unit in which the file writes its times: seconds for dates, and if it has no times. */
    public StampUnit timeUnit() {
        return rows.timeUnit();
    }

    /** Returns whether the poses have times. If not, each stamp is the row's index, from 0, in seconds. */
    public boolean hasTime() {
        return rows.hasTime();
    }

    /** Returns how the file was understood, in one line without the file's name. */
    public String description() {
        return rows.description();
    }

    /** Returns the rows read so far, repeats and dropouts included. The reader is one pose ahead of its caller. */
    public long rowsRead() {
        return rows.count;
    }

    /** Returns the rows so far that a later one of the same time has replaced. */
    public long repeats() {
        return repeats;
    }

    /** Returns the rows so far that were skipped because their pose is empty, NaN or all zeros. */
    public long dropouts() {
        return rows.dropouts;
    }

    @Override
    public boolean hasNext() {
        if (!started) {
            sorted = sort ? readSorted() : null;
            ahead = read();
            started = true;
        }
        return ahead != null;
    }

    @Override
    public StampedPose next() {
        StampedPose pose = hasNext() ? ahead : null;
        if (pose == null) {
            throw new NoSuchElementException("no more poses in " + rows.table.name());
        }
        StampedPose following = read();
        while (following != null && following.nanos() == pose.nanos()) {
            repeats++;
            repeatWarnings.warn(line, "the time is repeated, and the later row wins.");
            pose = following;
            following = read();
        }
        if (following != null && following.nanos() < pose.nanos()) {
            throw rows.table.fault(
                    line,
                    "time goes back from " + seconds(pose) + " s to " + seconds(following)
                            + " s. Split the file there, or pass --sort.");
        }
        ahead = following;
        return pose;
    }

    private @Nullable StampedPose read() {
        if (sorted == null) {
            StampedPose pose = rows.next();
            line = rows.line;
            return pose;
        }
        if (!sorted.hasNext()) {
            return null;
        }
        Located located = sorted.next();
        line = located.line();
        return located.pose();
    }

    /** The sort is stable, so the last of the rows with one time stays the last. */
    private Iterator<Located> readSorted() {
        long limit = sortLimit();
        List<Located> all = new ArrayList<>();
        for (StampedPose pose = rows.next(); pose != null; pose = rows.next()) {
            if (all.size() == limit) {
                throw rows.table.fault(
                        rows.line,
                        "--sort holds at most " + limit + " poses here. Sort the file first"
                                + (limit < MAX_SORTED_POSES ? ", or give Java a larger heap with -Xmx." : "."));
            }
            all.add(new Located(pose, rows.line));
        }
        all.sort(Comparator.comparingLong(located -> located.pose().nanos()));
        return all.iterator();
    }

    static long sortLimit() {
        return Math.min(MAX_SORTED_POSES, Runtime.getRuntime().maxMemory() / HEAP_PER_SORTED_POSE);
    }

    private static String seconds(StampedPose pose) {
        return BigDecimal.valueOf(pose.nanos(), 9).stripTrailingZeros().toPlainString();
    }

    @Override
    public void close() throws IOException {
        rows.close();
    }
}
