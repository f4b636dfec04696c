package org.motorik.motion.trajectory;

import java.util.PrimitiveIterator;
import java.util.function.LongConsumer;

/** Times from an ascending iterator. */
final class GivenSchedule implements Schedule {
    private final PrimitiveIterator.OfLong times;
    private final long first;
    private long current;
    private boolean ended;

    GivenSchedule(PrimitiveIterator.OfLong times) {
        if (!times.hasNext()) {
            throw new IllegalArgumentException("there are no query times. Give at least one");
        }
        this.times = times;
        first = times.nextLong();
        current = first;
    }

    @Override
    public void before(long firstKey, LongConsumer sink) {
        for (; !ended && current < firstKey; advance()) {
            sink.accept(current);
        }
    }

    @Override
    public long at(long key) {
        long count = 0;
        for (; !ended && current == key; advance()) {
            count++;
        }
        return count;
    }

    @Override
    public void between(long from, long to, Sink sink) {
        for (; !ended && current < to; advance()) {
            sink.accept(current, TimeSpan.fraction(from, to, current));
        }
    }

    @Override
    public long skip(long from, long to) {
        long count = 0;
        for (; !ended && current < to; advance()) {
            count++;
        }
        return count;
    }

    @Override
    public void after(LongConsumer sink) {
        for (; !ended; advance()) {
            sink.accept(current);
        }
    }

    @Override
    public TimeSpan span(TimeSpan keys) {
        return new TimeSpan(first, current);
    }

    private void advance() {
        ended = !times.hasNext();
        if (!ended) {
            long next = times.nextLong();
            if (next < current) {
                throw new IllegalArgumentException("the query times go back from " + TimeSpan.seconds(current) + " to "
                        + TimeSpan.seconds(next) + ". Sort them, or use QueryTimes.at");
            }
            current = next;
        }
    }
}
