package org.motorik.motion.trajectory;

import java.util.Arrays;
import java.util.PrimitiveIterator;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** The times at which a {@link Resampler} is asked for poses. Immutable and reusable, except as noted. */
public final class QueryTimes {
    /** The most times that {@link #rate} and {@link #steps} may yield in one run: about 150 GB of text. */
    static final long MAX_GENERATED = 1_000_000_000L;

    private final LongFunction<Schedule> scheduleFromFirstKey;
    private final @Nullable Reordering reordering;

    private QueryTimes(LongFunction<Schedule> scheduleFromFirstKey, @Nullable Reordering reordering) {
        this.scheduleFromFirstKey = scheduleFromFirstKey;
        this.reordering = reordering;
    }

    /**
     * Returns the times first key + i / hertz, as far as the last key. Each is rounded to the nearest nanosecond from
     * its exact value, so nothing drifts. The rate counts as the decimal that it prints as, such as 29.97.
     *
     * @throws IllegalArgumentException unless the rate is above 0 and at most 1e9, which is one pose a nanosecond
     */
    public static QueryTimes rate(double hertz) {
        if (!(hertz > 0 && hertz <= 1e9)) {
            throw new IllegalArgumentException("a rate is above 0 and at most 1e9 Hz, but this one is " + hertz);
        }
        return new QueryTimes(first -> new RateSchedule(first, hertz), null);
    }

    /**
     * Returns the times that cut each interval between keys into equal parts, and the keys' own times. Poses are taken
     * at the exact fractions i / parts; only their stamps are rounded to nanoseconds.
     *
     * @throws IllegalArgumentException if there is less than one part
     */
    public static QueryTimes steps(int parts) {
        if (parts < 1) {
            throw new IllegalArgumentException("an interval is cut into at least 1 step, not " + parts);
        }
        return new QueryTimes(first -> new StepSchedule(parts), null);
    }

    /**
     * Returns a copy of these times, in nanoseconds. They may repeat and come in any order, which the results keep.
     * Unless they ascend, all results are held until the end, at about 100 bytes each.
     */
    public static QueryTimes at(long... nanos) {
        long[] asked = nanos.clone();
        long[] sorted = asked.clone();
        Arrays.sort(sorted);
        return new QueryTimes(
                first -> new GivenSchedule(Arrays.stream(sorted).iterator()),
                Arrays.equals(asked, sorted) ? null : new Reordering(asked, sorted));
    }

    /**
     * Returns times, in nanoseconds, that are read as they are needed and so take no memory. They may repeat, but one
     * that goes back is refused when it is reached. The result serves one run, which uses the iterator up.
     */
    public static QueryTimes ascending(PrimitiveIterator.OfLong nanos) {
        return new QueryTimes(first -> new GivenSchedule(nanos), null);
    }

    Schedule scheduleFrom(long firstKey) {
        return scheduleFromFirstKey.apply(firstKey);
    }

    /** Returns the way back to the order that was asked for, or null if that is the order of time. */
    @Nullable
    Reordering reordering() {
        return reordering;
    }
}
