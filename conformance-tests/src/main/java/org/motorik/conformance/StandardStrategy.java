package org.motorik.conformance;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.motorik.api.Strategy;

/** A strategy that every backend has, by its registry name, with the laws that follow from its definition. */
record StandardStrategy(String name, Set<Law> laws) {
    /** A straight line is straight for the body's origin alone, so what uses one is not right-invariant. */
    private static final Set<Law> DECOUPLED =
            EnumSet.of(Law.HITS_ENDPOINTS, Law.SYMMETRIC, Law.LEFT_INVARIANT, Law.SIGN_INVARIANT);

    static final List<StandardStrategy> ALL = List.of(
            new StandardStrategy("sclerp", EnumSet.allOf(Law.class)),
            new StandardStrategy("sep", DECOUPLED),
            new StandardStrategy("dlb", EnumSet.complementOf(EnumSet.of(Law.CONSTANT_TWIST))),
            new StandardStrategy("kenlerp:0.35", DECOUPLED),
            new StandardStrategy("kenlerp:1.5", DECOUPLED),
            new StandardStrategy(
                    "relative-sep", EnumSet.of(Law.HITS_ENDPOINTS, Law.RIGHT_INVARIANT, Law.SIGN_INVARIANT)));

    static List<String> names() {
        return ALL.stream().map(StandardStrategy::name).toList();
    }

    static boolean includes(Strategy strategy) {
        return names().stream().anyMatch(name -> (name + ":").startsWith(strategy.name() + ":"));
    }
}
