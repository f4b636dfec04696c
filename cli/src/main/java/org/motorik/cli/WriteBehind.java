package org.motorik.cli;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/**
 * Hands items on in order, on a second thread, so that printing numbers overlaps with reading them. It holds a few
 * batches at most, and a short job starts no thread. A failure is thrown, as it was, from a later call.
 */
final class WriteBehind<T> implements Consumer<T>, AutoCloseable {
    private static final int BATCH = 2048;
    private static final int WAITING = 4;

    private final Consumer<T> target;
    private final ExecutorService thread = Executors.newSingleThreadExecutor();
    private final Deque<CompletableFuture<?>> underWay = new ArrayDeque<>();
    private CompletableFuture<?> last = CompletableFuture.completedFuture(null);
    private List<T> batch = new ArrayList<>();

    WriteBehind(Consumer<T> target) {
        this.target = target;
    }

    @Override
    public void accept(T item) {
        batch.add(item);
        if (batch.size() == BATCH) {
            handOver();
        }
    }

    private void handOver() {
        List<T> full = batch;
        batch = new ArrayList<>(BATCH);
        // Once one batch has failed, those after it fail too, without running.
        last = last.thenRunAsync(() -> full.forEach(target), thread);
        underWay.add(last);
        if (underWay.size() > WAITING) {
            await(underWay.remove());
        }
    }

    /** Returns when every item has been handed on. */
    void finish() {
        await(last);
        batch.forEach(target);
        batch.clear();
    }

    private static void await(CompletableFuture<?> done) {
        try {
            done.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Returns when the target is no longer in use, so that it can be closed. */
    @Override
    public void close() {
        last.handle((result, failure) -> this).join();
        thread.shutdown();
    }
}
