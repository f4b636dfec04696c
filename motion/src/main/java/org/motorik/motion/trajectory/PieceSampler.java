package org.motorik.motion.trajectory;

import java.util.function.Consumer;
import org.motorik.api.Pose;
import org.motorik.motion.internal.WorldRate;

/** Works out each sample at once, from its interval's piece. */
record PieceSampler(boolean withVelocity, Consumer<Sample> out) implements Sampler {
    @Override
    public void add(long nanos, Interval interval, double fraction, boolean moving) {
        Pose pose = interval.snapped(fraction, interval.piece().pose(fraction));
        out.accept(new Sample(
                nanos, pose, withVelocity && moving ? interval.piece().velocity(fraction) : WorldRate.ZERO));
    }

    @Override
    public void flush() {}
}
