package org.motorik.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.motorik.api.Backend;

/** Prints the figures of docs/accuracy.md, and holds them to the bar. */
class AccuracyTest {
    @Test
    void everyFormOfBothBackendsIsWithinTheBar() {
        List<Answer> table = ReferenceTable.load();
        List<Worst> all = new ArrayList<>();
        System.out.printf(
                Locale.ROOT,
                "Worst error over %d rows%n%-26s%12s%14s%n",
                table.size(),
                "",
                "t in [0, 1]",
                "extrapolating");
        for (Backend backend : Backends.both()) {
            for (Form form : Form.values()) {
                Worst inside = new Worst();
                Worst outside = new Worst();
                Answer.measure(
                        backend,
                        form,
                        table.stream().filter(row -> !row.pair().extrapolates()).toList(),
                        inside);
                Answer.measure(
                        backend,
                        form,
                        table.stream().filter(row -> row.pair().extrapolates()).toList(),
                        outside);
                System.out.printf(
                        Locale.ROOT,
                        "%-26s%12.1e%14.1e%n",
                        backend.name() + ", " + form,
                        inside.miss(),
                        outside.miss());
                all.addAll(List.of(inside, outside));
            }
        }
        all.forEach(worst -> worst.require("every reference row is met", Check.BAR));
    }
}
