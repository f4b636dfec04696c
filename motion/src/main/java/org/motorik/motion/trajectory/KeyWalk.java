package org.motorik.motion.trajectory;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Walks keys and query times side by side, and decides which two keys answer each time, if any do. */
final class KeyWalk {
    private final KeyWindow window;
    private final Schedule schedule;
    private final Outside outside;
    private final long maxGapUnsigned;
    private final Sampler sampler;
    private final long firstNanos;

    private Interval interval;
    private double generated;
    private long added;
    private long inside;
    private long tooEarly;
    private long tooLate;
    private long inGaps;
    private @Nullable TimeSpan longestBridged;

    KeyWalk(
            Iterator<StampedPose> keys,
            CurveStrategy strategy,
            QueryTimes times,
            Outside outside,
            long maxGapUnsigned,
            Sampler sampler) {
        StampedPose first = Trajectory.first(keys);
        this.outside = outside;
        this.maxGapUnsigned = maxGapUnsigned;
        this.sampler = sampler;
        firstNanos = first.nanos();
        schedule = times.scheduleFrom(firstNanos);
        window = new KeyWindow(first, keys, strategy, this::limitGenerated);
        interval = window.interval();
    }

    ResampleReport run() {
        boolean more = nextInterval();
        schedule.before(firstNanos, this::early);
        Schedule.Sink sink = this::add;
        for (; more; more = nextInterval()) {
            addKey(interval.start, 0);
            if (isGap(interval.start.nanos(), interval.end.nanos())) {
                inGaps += schedule.skip(interval.start.nanos(), interval.end.nanos());
            } else {
                bridge(sink);
            }
        }
        addKey(interval.end, 1);
        schedule.after(this::late);
        sampler.flush();
        return report();
    }

    private void bridge(Schedule.Sink sink) {
        long before = added;
        schedule.between(interval.start.nanos(), interval.end.nanos(), sink);
        inside += added - before;
        if (added > before && (longestBridged == null || isLongerThan(longestBridged))) {
            longestBridged = new TimeSpan(interval.start.nanos(), interval.end.nanos());
        }
    }

    private boolean isLongerThan(TimeSpan other) {
        return Long.compareUnsigned(
                        interval.end.nanos() - interval.start.nanos(), other.endNanos() - other.startNanos())
                > 0;
    }

    private boolean isGap(long from, long to) {
        return Long.compareUnsigned(to - from, maxGapUnsigned) > 0;
    }

    private void add(long nanos, double fraction) {
        added++;
        sampler.add(nanos, interval, fraction, true);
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
                    + " is too late: the poses run from " + new TimeSpan(firstNanos, interval.end.nanos()));
        }
        addOutside(nanos, 1);
    }

    private void addOutside(long nanos, double nearerEnd) {
        if (outside == Outside.EXTRAPOLATE && interval.start.nanos() != interval.end.nanos()) {
            add(nanos, TimeSpan.fraction(interval.start.nanos(), interval.end.nanos(), nanos));
        } else if (outside != Outside.SKIP) {
            added++;
            sampler.add(nanos, interval, nearerEnd, false);
        }
    }

    /** Moves on by one key. After the last, it stays on the last interval. */
    private boolean nextInterval() {
        boolean more = window.advance();
        interval = window.interval();
        return more;
    }

    private void limitGenerated(StampedPose before, StampedPose key) {
        generated += isGap(before.nanos(), key.nanos()) ? 0 : schedule.generated(before.nanos(), key.nanos());
        if (generated > QueryTimes.MAX_GENERATED) {
            throw new IllegalArgumentException("the time from " + new TimeSpan(firstNanos, key.nanos())
                    + " would give over " + QueryTimes.MAX_GENERATED
                    + " poses, which is the limit. Ask for fewer, and check the unit of the stamps");
        }
    }

    private ResampleReport report() {
        TimeSpan keySpan = new TimeSpan(firstNanos, interval.end.nanos());
        TimeSpan querySpan = schedule.span(keySpan);
        if (added == 0) {
            throw new QueryTimeException(
                    (inGaps > 0 ? "every query time is in a gap or outside" : "no query time falls inside")
                            + " the data: the poses run from " + keySpan + ", the queries from " + querySpan);
        }
        return new ResampleReport(
                new ResampleReport.Counts(window.keysRead(), added, inside, tooEarly, tooLate, inGaps),
                keySpan,
                querySpan,
                longestBridged);
    }
}
