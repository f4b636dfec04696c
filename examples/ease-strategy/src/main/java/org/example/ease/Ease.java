package org.example.ease;

import org.motorik.api.Motor;
import org.motorik.api.Segment;
import org.motorik.api.Strategies;
import org.motorik.api.Strategy;

/** Follows the screw of ScLERP, starting and ending at rest. Outside t = 0 to 1 it stays at the nearer end. */
public final class Ease implements Strategy {
    @Override
    public String name() {
        return "ease";
    }

    @Override
    public String description() {
        return "the screw, starting and ending at rest";
    }

    @Override
    public Segment between(Motor start, Motor end) {
        Segment screw = Strategies.of(start.backend()).get("sclerp").between(start, end);
        return t -> screw.at(smoothstep(Math.max(0, Math.min(1, t))));
    }

    private static double smoothstep(double t) {
        return t * t * (3 - 2 * t);
    }
}
