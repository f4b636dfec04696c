package org.motorik.motion.trajectory;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * The times first + round(i · period). The period is kept as an exact fraction of nanoseconds, so stepping with a carry
 * gives the same time as computing it from i.
 */
final class RateSchedule implements Schedule {
    private final long first;
    private final double hertz;
    private final BigInteger numerator;
    private final long denominator;
    private final long wholePeriod;
    private final long periodRest;
    private final boolean periodFits;

    private long index;
    private long current;
    private long rest;
    private long latest;
    private boolean ended;

    RateSchedule(long first, double hertz) {
        BigDecimal rate = BigDecimal.valueOf(hertz);
        this.first = first;
        this.hertz = hertz;
        // A rate of at most 1e9 has a scale of at least −9, and a double prints with at most 18 digits.
        numerator = BigInteger.TEN.pow(9 + rate.scale());
        denominator = rate.unscaledValue().longValueExact();
        BigInteger[] period = numerator.divideAndRemainder(rate.unscaledValue());
        periodFits = period[0].bitLength() < Long.SIZE - 1;
        wholePeriod = period[0].longValue();
        periodRest = period[1].longValue();
        moveTo(0);
    }

    @Override
    public long at(long key) {
        if (ended || current != key) {
            return 0;
        }
        advance();
        return 1;
    }

    @Override
    public void between(long from, long to, Sink sink) {
        for (; !ended && current < to; advance()) {
            sink.accept(current, TimeSpan.fraction(from, to, current));
        }
    }

    /** Jumps, because a gap may be years long. */
    @Override
    public long skip(long from, long to) {
        if (ended || current >= to) {
            return 0;
        }
        long before = index;
        BigInteger lastInside = BigInteger.valueOf(to)
                .subtract(BigInteger.valueOf(first))
                .multiply(BigInteger.valueOf(denominator))
                .subtract(BigInteger.valueOf(denominator / 2 + 1))
                .divide(numerator);
        moveTo(lastInside.longValueExact());
        advance();
        return index - before;
    }

    @Override
    public double generated(long from, long to) {
        return TimeSpan.nanosBetween(from, to) * hertz / 1e9;
    }

    @Override
    public TimeSpan span(TimeSpan keys) {
        return new TimeSpan(first, latest);
    }

    private void advance() {
        latest = current;
        if (!periodFits) {
            moveTo(index + 1);
            return;
        }
        index++;
        current += wholePeriod;
        rest += periodRest;
        if (rest >= denominator) {
            rest -= denominator;
            current++;
        }
        ended = current < latest;
    }

    private void moveTo(long newIndex) {
        BigInteger[] offset = numerator
                .multiply(BigInteger.valueOf(newIndex))
                .add(BigInteger.valueOf(denominator / 2))
                .divideAndRemainder(BigInteger.valueOf(denominator));
        BigInteger time = offset[0].add(BigInteger.valueOf(first));
        index = newIndex;
        current = time.longValue();
        rest = offset[1].longValue();
        ended = time.bitLength() >= Long.SIZE;
    }
}
