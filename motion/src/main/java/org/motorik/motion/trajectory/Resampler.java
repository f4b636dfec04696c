package org.motorik.motion.trajectory;

import java.time.Duration;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.Consumer;
import org.motorik.api.Backend;
import org.motorik.api.Interpolator;

/**
 * Turns a stream of key poses into poses at other times, through a backend's batch kernels. Immutable and thread-safe.
 *
 * <pre>{@code
 * Resampler resampler = Resampler.of(backend, Strategies.of(backend).get("sclerp"));
 * ResampleReport report = resampler.resample(keys.iterator(), QueryTimes.rate(100), results::add);
 * }</pre>
 *
 * <p>Memory is constant as long as the query times ascend. A query at a key's time gives that key's own numbers,
 * provided that the interpolator passes through it to rounding. The results' quaternion signs are made
 * {@linkplain ContinuousSigns continuous}; the keys' signs are used as they come.
 */
public final class Resampler {
    /** As an unsigned number, this is the greatest distance between two stamps. */
    private static final long NO_LIMIT = -1;

    private static final Duration LONGEST_INTERVAL = new TimeSpan(Long.MIN_VALUE, Long.MAX_VALUE).duration();

    private final Backend backend;
    private final Interpolator interpolator;
    private final Outside outside;
    private final long maxGapUnsigned;

    private Resampler(Backend backend, Interpolator interpolator, Outside outside, long maxGapUnsigned) {
        this.backend = Objects.requireNonNull(backend, "backend");
        this.interpolator = Objects.requireNonNull(interpolator, "interpolator");
        this.outside = Objects.requireNonNull(outside, "outside");
        this.maxGapUnsigned = maxGapUnsigned;
    }

    /** Returns a resampler that skips times outside the keys and bridges every gap. */
    public static Resampler of(Backend backend, Interpolator interpolator) {
        return new Resampler(backend, interpolator, Outside.SKIP, NO_LIMIT);
    }

    /** Returns a resampler that treats times before the first key and after the last in another way. */
    public Resampler withOutside(Outside outside) {
        return new Resampler(backend, interpolator, outside, maxGapUnsigned);
    }

    /**
     * Returns a resampler that drops the times strictly between two keys that are further apart than this.
     *
     * @throws IllegalArgumentException if the gap is negative
     */
    public Resampler withMaxGap(Duration maxGap) {
        if (maxGap.isNegative()) {
            throw new IllegalArgumentException("the longest gap to bridge cannot be negative");
        }
        long unsigned = maxGap.compareTo(LONGEST_INTERVAL) >= 0 ? NO_LIMIT : unsignedNanos(maxGap);
        return new Resampler(backend, interpolator, outside, unsigned);
    }

    private static long unsignedNanos(Duration duration) {
        return duration.toSeconds() * 1_000_000_000L + duration.toNanosPart();
    }

    /**
     * Reads all the keys, and hands a pose for each query time to {@code out}, in the order of the queries and on the
     * calling thread. Results may already have been handed on when an exception is thrown.
     *
     * @param keys at least one pose, with strictly increasing stamps
     * @throws QueryTimeException if no query time gets a pose, or one lies outside under {@link Outside#FAIL}
     * @throws IllegalArgumentException if there are no keys or no times, the stamps do not increase, or a rate or
     *     steps would give over {@link QueryTimes#MAX_GENERATED} poses
     */
    public ResampleReport resample(Iterator<StampedPose> keys, QueryTimes times, Consumer<? super StampedPose> out) {
        ContinuousSigns signs = new ContinuousSigns();
        Consumer<StampedPose> signed = result -> out.accept(new StampedPose(result.nanos(), signs.next(result.pose())));
        Sweep sweep = results ->
                new KeyWalk(keys, times, outside, maxGapUnsigned, new Chunk(backend, interpolator, results)).run();
        Reordering reordering = times.reordering();
        return reordering == null ? sweep.run(signed) : reordering.run(sweep, signed);
    }
}
