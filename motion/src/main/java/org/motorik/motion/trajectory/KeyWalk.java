package org.motorik.motion.trajectory;

import java.util.ArrayDeque;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Walks keys and query times side by side, and decides which two keys answer each time, if any do. */
final class KeyWalk {
    /** Keys are read this far ahead, so that an absurd rate is refused before its output is written. */
    private static final int READ_AHEAD = 4096;

    private final Iterator<StampedPose> keys;
    private final ArrayDeque<StampedPose> ahead = new ArrayDeque<>();
    private final Schedule schedule;
    private final Outside outside;
    private final long maxGapUnsigned;
    private final Chunk chunk;
    private final long firstNanos;

    private StampedPose start;
    private StampedPose end;
    private long lastReadNanos;
    private long read = 1;
    private double generated;
    private long inside;
    private long tooEarly;
    private long tooLate;
    private long inGaps;
    private @Nullable TimeSpan longestBridged;

    KeyWalk(Iterator<StampedPose> keys, QueryTimes times, Outside outside, long maxGapUnsigned, Chunk chunk) {
        if (!keys.hasNext()) {
            throw new IllegalArgumentException("there are no poses to resample. Give at least one");
        }
        this.keys = keys;
        this.outside = outside;
        this.maxGapUnsigned = maxGapUnsigned;
        this.chunk = chunk;
        start = keys.next();
        end = start;
        firstNanos = start.nanos();
        lastReadNanos = firstNanos;
        schedule = times.scheduleFrom(firstNanos);
    }

    ResampleReport run() {
        boolean more = nextInterval();
        schedule.before(firstNanos, this::early);
        Schedule.Sink sink = this::add;
        for (; more; more = nextInterval()) {
            addKey(start, 0);
            if (isGap(start.nanos(), end.nanos())) {
                inGaps += schedule.skip(start.nanos(), end.nanos());
            } else {
                bridge(sink);
            }
        }
        addKey(end, 1);
        schedule.after(this::late);
        chunk.flush();
        return report();
    }

    private void bridge(Schedule.Sink sink) {
        long before = chunk.added();
        schedule.between(start.nanos(), end.nanos(), sink);
        inside += chunk.added() - before;
        if (chunk.added() > before && (longestBridged == null || isLongerThan(longestBridged))) {
            longestBridged = new TimeSpan(start.nanos(), end.nanos());
        }
    }

    private boolean isLongerThan(TimeSpan other) {
        return Long.compareUnsigned(end.nanos() - start.nanos(), other.endNanos() - other.startNanos()) > 0;
    }

    private boolean isGap(long from, long to) {
        return Long.compareUnsigned(to - from, maxGapUnsigned) > 0;
    }

    private void add(long nanos, double fraction) {
        chunk.add(nanos, start.pose(), end.pose(), fraction);
    }

    private void addKey(StampedPose key, double fraction) {
        for (long hits = schedule.at(key.nanos()); hits > 0; hits--) {
            inside++;
            add(key.nanos(), fraction);
        }
    }

    private void early(long nanos) {
        tooEarly++;
        if (outside == Outside.FAIL) {
            throw new QueryTimeException("the query time " + TimeSpan.seconds(nanos)
                    + " is too early: the poses start at " + TimeSpan.seconds(firstNanos));
        }
        addOutside(nanos, 0);
    }

    private void late(long nanos) {
        tooLate++;
        if (outside == Outside.FAIL) {
            throw new QueryTimeException("the query time " + TimeSpan.seconds(nanos)
                    + " is too late: the poses run from " + new TimeSpan(firstNanos, end.nanos()));
        }
        addOutside(nanos, 1);
    }

    private void addOutside(long nanos, double nearerEnd) {
        if (outside == Outside.EXTRAPOLATE && start.nanos() != end.nanos()) {
            add(nanos, TimeSpan.fraction(start.nanos(), end.nanos(), nanos));
        } else if (outside != Outside.SKIP) {
            add(nanos, nearerEnd);
        }
    }

    /** Moves on by one key. After the last, it stays on the last interval. */
    private boolean nextInterval() {
        if (ahead.isEmpty()) {
            readAhead();
        }
        StampedPose next = ahead.poll();
        if (next == null) {
            return false;
        }
        start = end;
        end = next;
        return true;
    }

    private void readAhead() {
        while (ahead.size() < READ_AHEAD && keys.hasNext()) {
            StampedPose key = keys.next();
            if (key.nanos() <= lastReadNanos) {
                throw new IllegalArgumentException("the pose at index " + read + " is at "
                        + TimeSpan.seconds(key.nanos()) + ", not after the one before it at "
                        + TimeSpan.seconds(lastReadNanos) + ". Sort the poses and drop repeated stamps");
            }
            generated += isGap(lastReadNanos, key.nanos()) ? 0 : schedule.generated(lastReadNanos, key.nanos());
            if (generated > QueryTimes.MAX_GENERATED) {
                throw new IllegalArgumentException("the time from " + new TimeSpan(firstNanos, key.nanos())
                        + " would give over " + QueryTimes.MAX_GENERATED
                        + " poses, which is the limit. Ask for fewer, and check the unit of the stamps");
            }
            lastReadNanos = key.nanos();
            read++;
            ahead.add(key);
        }
    }

    private ResampleReport report() {
        TimeSpan keySpan = new TimeSpan(firstNanos, end.nanos());
        TimeSpan querySpan = schedule.span(keySpan);
        if (chunk.added() == 0) {
            throw new QueryTimeException(
                    (inGaps > 0 ? "every query time is in a gap or outside" : "no query time falls inside")
                            + " the data: the poses run from " + keySpan + ", the queries from " + querySpan);
        }
        return new ResampleReport(
                new ResampleReport.Counts(read, chunk.added(), inside, tooEarly, tooLate, inGaps),
                keySpan,
                querySpan,
                longestBridged);
    }
}
