package org.motorik.conformance;

import org.motorik.api.Backend;
import org.motorik.api.Motor;
import org.motorik.api.Pose;
import org.motorik.api.Segment;
import org.motorik.api.Strategies;
import org.motorik.api.Strategy;

/** A strategy on a backend, under the name that failures call it by. */
record Subject(Backend backend, String name, Strategy strategy) {
    static Subject of(Backend backend, String name) {
        return new Subject(backend, name, Strategies.of(backend).get(name));
    }

    Segment path(Pose start, Pose end) {
        return strategy.between(backend.motor(start), backend.motor(end));
    }

    Segment path(Pair pair) {
        return path(pair.start(), pair.end());
    }

    Motor at(Pair pair) {
        return path(pair).at(pair.t());
    }

    @Override
    public String toString() {
        return name + " on " + backend.name();
    }
}
