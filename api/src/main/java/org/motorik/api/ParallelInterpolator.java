package org.motorik.api;

import java.util.Objects;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.motorik.api.internal.Blocks;
import org.motorik.api.internal.Checks;

/** Shares the indices of a batch among threads. See {@link Interpolator#parallel}. */
record ParallelInterpolator(Interpolator serial, Executor executor, int threads) implements Interpolator {
    /** Indices to a share: whole blocks, and some tens of microseconds of a kernel, which pays for waking a thread. */
    private static final int SHARE = 16 * Blocks.SIZE;

    ParallelInterpolator {
        Objects.requireNonNull(executor, "executor");
        if (threads < 1) {
            throw new IllegalArgumentException("the number of threads is " + threads + ", but must be at least 1");
        }
    }

    @Override
    public Segment between(Motor start, Motor end) {
        return serial.between(start, end);
    }

    @Override
    public Motor interpolate(Motor start, Motor end, double t) {
        return serial.interpolate(start, end, t);
    }

    @Override
    public void interpolate(MotorBatch starts, MotorBatch ends, double[] t, MotorBatch out, int from, int to) {
        Checks.range(starts, ends, t, out, from, to);
        if (threads == 1 || to - from < 2 * SHARE) {
            serial.interpolate(starts, ends, t, out, from, to);
            return;
        }
        new Job(from, to, (low, high) -> Checks.fractions(t, low, high)).share(executor, threads);
        new Job(from, to, (low, high) -> serial.interpolate(starts, ends, t, out, low, high)).share(executor, threads);
    }

    private interface Work {
        void on(int from, int to);
    }

    /**
     * Each thread takes the next share until none is left. The caller waits for shares, not for threads, so an executor
     * that is busy, or is the caller's own, cannot hold it up.
     */
    private static final class Job implements Runnable {
        private final int from;
        private final int to;
        private final Work work;
        private final int shares;
        private final AtomicInteger next = new AtomicInteger();
        private final Semaphore done = new Semaphore(0);
        private final ConcurrentSkipListMap<Integer, Throwable> failures = new ConcurrentSkipListMap<>();

        Job(int from, int to, Work work) {
            this.from = from;
            this.to = to;
            this.work = work;
            shares = (to - 1) / SHARE - from / SHARE + 1;
        }

        void share(Executor executor, int threads) {
            try {
                for (int helper = 1; helper < Math.min(threads, shares); helper++) {
                    executor.execute(this);
                }
            } catch (RejectedExecutionException full) {
                // What no other thread takes, this one does.
            } finally {
                // Also if the executor fails: a thread that it did start must not write after the call has ended.
                run();
                done.acquireUninterruptibly(shares);
            }
            for (Throwable first : failures.values()) {
                if (first instanceof Error error) {
                    throw error;
                }
                throw first instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(first);
            }
        }

        @Override
        public void run() {
            for (int share = next.getAndIncrement(); share < shares; share = next.getAndIncrement()) {
                long first = (long) (from / SHARE + share) * SHARE;
                try {
                    work.on((int) Math.max(first, from), (int) Math.min(first + SHARE, to));
                } catch (Throwable failure) {
                    failures.put(share, failure);
                } finally {
                    done.release();
                }
            }
        }
    }
}
