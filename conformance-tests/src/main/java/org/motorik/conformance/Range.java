package org.motorik.conformance;

import java.util.List;

/** The indices from one up to, not including, another. */
record Range(int from, int to) {
    /** Empty, single, aligned and unaligned ranges, for a size over 1024. */
    static List<Range> within(int size) {
        return List.of(
                new Range(0, 0),
                new Range(size, size),
                new Range(5, 6),
                new Range(0, 129),
                new Range(127, 257),
                new Range(256, 512),
                new Range(3, 1030),
                new Range(1023, size));
    }

    static List<Range> outside(int size) {
        return List.of(new Range(-1, size), new Range(0, size + 1), new Range(2, 1));
    }

    boolean contains(int index) {
        return index >= from && index < to;
    }

    @Override
    public String toString() {
        return "the range [" + from + ", " + to + ")";
    }
}
