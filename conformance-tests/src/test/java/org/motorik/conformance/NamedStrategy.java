package org.motorik.conformance;

import org.motorik.api.Interpolator;
import org.motorik.api.Motor;
import org.motorik.api.Segment;
import org.motorik.api.Strategy;

/** A lambda as a strategy. Every batch form is the default one. */
record NamedStrategy(String name, Interpolator interpolator) implements Strategy {
    /** Smoothstep timing along the screw, on any backend. */
    static final Strategy EASE = new NamedStrategy("ease", (start, end) -> {
        Motor relative = end.times(start.inverse());
        return t -> relative.pow(t < 0 || t > 1 ? t : t * t * (3 - 2 * t)).times(start);
    });

    @Override
    public Segment between(Motor start, Motor end) {
        return interpolator.between(start, end);
    }
}
