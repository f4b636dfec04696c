package org.motorik.motion.internal;

/** A function's value and first two derivatives at one point. Arithmetic on jets applies the rules of calculus. */
record Jet(double value, double first, double second) {
    static Jet constant(double value) {
        return new Jet(value, 0, 0);
    }

    /** The function a + b u. */
    static Jet linear(double a, double b, double u) {
        return new Jet(a + b * u, b, 0);
    }

    Jet plus(Jet g) {
        return new Jet(value + g.value, first + g.first, second + g.second);
    }

    Jet scaled(double factor) {
        return new Jet(factor * value, factor * first, factor * second);
    }

    Jet times(Jet g) {
        return new Jet(
                value * g.value,
                first * g.value + value * g.first,
                second * g.value + 2 * first * g.first + value * g.second);
    }

    Jet dividedBy(Jet g) {
        double quotient = value / g.value;
        double slope = (first - quotient * g.first) / g.value;
        return new Jet(quotient, slope, (second - 2 * slope * g.first - quotient * g.second) / g.value);
    }
}
