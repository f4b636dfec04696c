package org.motorik.formats.trajectory;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The time unit that the size of some stamps, and of the steps between them, suggests.
 *
 * @param unit the likeliest unit
 * @param sure false if another unit is plausible too
 */
record UnitGuess(StampUnit unit, boolean sure) {
    /** Unix and GPS seconds from 1989 to 2103. */
    static final double EPOCH_FROM = 6e8;

    private static final double EPOCH_TO = 4.2e9;
    /** A long of nanoseconds holds this many seconds. */
    private static final double MOST_SECONDS = 9.2e9;
    /** Poses further apart than this, in seconds, are rare enough to raise doubt. */
    private static final double LONG_STEP = 5;
    /** Poses closer than this, in seconds, are taken as a sign of the wrong unit. */
    private static final double SHORT_STEP = 1e-4;

    /** Judges some stamps. Where they leave doubt, the {@code likely} unit is taken if it makes sense of them. */
    static UnitGuess of(double[] stamps, @Nullable StampUnit likely) {
        double size = 0;
        boolean whole = true;
        for (double stamp : stamps) {
            size = Math.max(size, Math.abs(stamp));
            whole &= stamp == Math.rint(stamp);
        }
        double step = medianStep(stamps);
        UnitGuess guess = of(size, step, whole);
        boolean open = !guess.sure || (whole && size < EPOCH_FROM);
        if (likely != null && open && seconds(size, likely) < MOST_SECONDS) {
            if (seconds(step > 0 ? step : size, likely) >= SHORT_STEP) {
                return new UnitGuess(likely, true);
            }
        }
        return guess;
    }

    private static UnitGuess of(double size, double step, boolean whole) {
        for (StampUnit unit : StampUnit.values()) {
            double seconds = seconds(size, unit);
            if (seconds >= EPOCH_FROM && seconds <= EPOCH_TO) {
                // A clock that counts a finer unit from boot passes through these values too, with far longer steps.
                boolean only = unit == StampUnit.NANOSECONDS || (unit == StampUnit.SECONDS && !whole);
                if (only || seconds(step, unit) < 1000) {
                    return new UnitGuess(unit, only || seconds(step, unit) < LONG_STEP);
                }
            }
        }
        if (size >= MOST_SECONDS * 1e6) {
            return new UnitGuess(StampUnit.NANOSECONDS, true);
        }
        if (step >= 1e6 || (step == 0 && size >= MOST_SECONDS)) {
            return new UnitGuess(StampUnit.NANOSECONDS, false);
        }
        if ((step >= 1000 && size >= 1e5) || size >= MOST_SECONDS * 1e3) {
            return new UnitGuess(StampUnit.MICROSECONDS, false);
        }
        if ((step >= LONG_STEP && whole && size >= 1e6) || size >= MOST_SECONDS) {
            return new UnitGuess(StampUnit.MILLISECONDS, false);
        }
        return new UnitGuess(StampUnit.SECONDS, step < LONG_STEP);
    }

    private static double seconds(double value, StampUnit unit) {
        return value * (double) unit.nanos() / 1e9;
    }

    /** Returns the median distance between neighbours in time, or 0 if all stamps are equal. */
    private static double medianStep(double[] stamps) {
        double[] sorted = stamps.clone();
        Arrays.sort(sorted);
        double[] steps = new double[sorted.length];
        int count = 0;
        for (int i = 1; i < sorted.length; i++) {
            if (sorted[i] > sorted[i - 1]) {
                steps[count++] = sorted[i] - sorted[i - 1];
            }
        }
        Arrays.sort(steps, 0, count);
        return count == 0 ? 0 : steps[(count - 1) / 2];
    }
}
