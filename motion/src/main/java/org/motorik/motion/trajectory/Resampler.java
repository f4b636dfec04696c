package org.motorik.motion.trajectory;

import java.time.Duration;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * Turns a stream of key poses into poses at other times. Immutable and thread-safe.
 *
 * <pre>{@code
 * Resampler resampler = Resampler.of(CurveStrategy.named(Strategies.of(backend), "sclerp"));
 * ResampleReport report = resampler.resample(keys.iterator(), QueryTimes.rate(100), results::add);
 * }</pre>
 *
 * <p>Memory is constant as long as the query times ascend. A query at a key's time gives that key's own numbers,
 * provided that the strategy passes through it to rounding. The results' quaternion signs are made
 * {@linkplain ContinuousSigns continuous}; the keys' signs are used as they come.
 *
 * <p>Two-pose strategies go through the backend's batch kernels. A spline is fitted on a window that reaches 64 keys to
 * either side, and differs from the {@link Curve} of the whole trajectory by rounding alone.
 */
public final class Resampler {
    /** As an unsigned number, this is the greatest distance between two stamps. */
    private static final long NO_LIMIT = -1;

    private static final Duration LONGEST_INTERVAL = new TimeSpan(Long.MIN_VALUE, Long.MAX_VALUE).duration();

    private final CurveStrategy strategy;
    private final Outside outside;
    private final long maxGapUnsigned;

    private Resampler(CurveStrategy strategy, Outside outside, long maxGapUnsigned) {
        this.strategy = Objects.requireNonNull(strategy, "strategy");
        this.outside = Objects.requireNonNull(outside, "outside");
        this.maxGapUnsigned = maxGapUnsigned;
    }

    /** Returns a resampler that skips times outside the keys and bridges every gap. */
    public static Resampler of(CurveStrategy strategy) {
        return new Resampler(strategy, Outside.SKIP, NO_LIMIT);
    }

    /** Returns a resampler that treats times before the first key and after the last in another way. */
    public Resampler withOutside(Outside outside) {
        return new Resampler(strategy, outside, maxGapUnsigned);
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
        return new Resampler(strategy, outside, unsigned);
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
     *     steps would give over a billion poses
     */
    public ResampleReport resample(Iterator<StampedPose> keys, QueryTimes times, Consumer<? super StampedPose> out) {
        return run(keys, times, false, (pose, velocity) -> out.accept(pose));
    }

    /**
     * As {@link #resample}, and each pose comes with its velocity along the world's axes, as {@link Curve} defines it.
     * A clamped pose is at rest.
     */
    public ResampleReport resampleWithVelocity(
            Iterator<StampedPose> keys, QueryTimes times, BiConsumer<? super StampedPose, ? super Velocity> out) {
        return run(keys, times, true, out);
    }

    private ResampleReport run(
            Iterator<StampedPose> keys,
            QueryTimes times,
            boolean withVelocity,
            BiConsumer<? super StampedPose, ? super Velocity> out) {
        ContinuousSigns signs = new ContinuousSigns();
        Consumer<Sample> signed = sample -> out.accept(
                new StampedPose(sample.nanos(), signs.next(sample.pose())),
                new Velocity(sample.velocity().angular(), sample.velocity().linear()));
        Sweep sweep = results -> new KeyWalk(
                        keys, strategy, times, outside, maxGapUnsigned, strategy.sampler(withVelocity, results))
                .run();
        Reordering reordering = times.reordering();
        return reordering == null ? sweep.run(signed) : reordering.run(sweep, signed);
    }
}
