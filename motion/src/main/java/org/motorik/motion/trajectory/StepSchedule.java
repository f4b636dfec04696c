package org.motorik.motion.trajectory;

/** Every key, and the times that cut each interval into equal parts. */
final class StepSchedule implements Schedule {
    private final int parts;

    StepSchedule(int parts) {
        this.parts = parts;
    }

    @Override
    public long at(long key) {
        return 1;
    }

    @Override
    public void between(long from, long to, Sink sink) {
        // Read as unsigned, the length is right even where the subtraction overflows.
        long whole = Long.divideUnsigned(to - from, parts);
        long rest = Long.remainderUnsigned(to - from, parts);
        if (whole == 0) {
            throw new IllegalArgumentException("the interval from " + new TimeSpan(from, to) + " is too short for "
                    + parts + " steps of at least a nanosecond. Use fewer steps");
        }
        for (int i = 1; i < parts; i++) {
            sink.accept(from + whole * i + (rest * i + parts / 2) / parts, (double) i / parts);
        }
    }

    @Override
    public long skip(long from, long to) {
        return parts - 1L;
    }

    @Override
    public double generated(long from, long to) {
        return parts;
    }

    @Override
    public TimeSpan span(TimeSpan keys) {
        return keys;
    }
}
