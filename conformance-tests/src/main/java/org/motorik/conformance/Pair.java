package org.motorik.conformance;

import org.motorik.api.Pose;

/** One input of an interpolation, with the kind of difficulty that it stands for. */
record Pair(String kind, Pose start, Pose end, double t) {
    double scale() {
        return Miss.scale(start, end);
    }

    boolean extrapolates() {
        return t < 0 || t > 1;
    }

    Pair withT(double other) {
        return new Pair(kind, start, end, other);
    }

    @Override
    public String toString() {
        return kind + ", from " + start + " to " + end + " at t = " + t;
    }
}
