package org.motorik.conformance;

import java.util.Locale;

/** The largest miss so far, and its input. NaN is larger than any number. */
final class Worst {
    private double miss;
    private Object input = "none";
    private int count;

    void add(Object input, double miss) {
        if (count++ == 0 || Double.compare(miss, this.miss) > 0) {
            this.miss = miss;
            this.input = input;
        }
    }

    double miss() {
        return miss;
    }

    Object input() {
        return input;
    }

    void require(String law, double allowed) {
        if (count == 0) {
            throw new AssertionError("Nothing was measured for the law: " + law);
        }
        if (!(miss <= allowed)) {
            throw new AssertionError(Check.broken(law, input)
                    + String.format(
                            Locale.ROOT, "\n  miss: %.2e, the worst of %d; allowed: %.0e", miss, count, allowed));
        }
    }
}
