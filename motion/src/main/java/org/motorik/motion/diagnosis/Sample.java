package org.motorik.motion.diagnosis;

import java.util.ArrayList;
import java.util.List;

/** An evenly spaced, bounded sample of a stream of unknown length. */
final class Sample<T> {
    /** Half of this still gives a hundred equations for each of the 13 numbers that are fitted. */
    static final int LIMIT = 512;

    private final List<T> kept = new ArrayList<>();
    private long seen;
    private long stride = 1;

    void add(T item) {
        if (seen++ % stride != 0) {
            return;
        }
        kept.add(item);
        if (kept.size() > LIMIT) {
            for (int i = 0; i <= LIMIT / 2; i++) {
                kept.set(i, kept.get(2 * i));
            }
            kept.subList(LIMIT / 2 + 1, kept.size()).clear();
            stride *= 2;
        }
    }

    List<T> kept() {
        return kept;
    }

    long seen() {
        return seen;
    }
}
