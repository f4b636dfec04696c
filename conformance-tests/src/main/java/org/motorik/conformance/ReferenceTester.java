package org.motorik.conformance;

import org.motorik.api.Backend;

/** Every row of the reference table, in every form. */
final class ReferenceTester {
    private ReferenceTester() {}

    static Tester of(Backend backend) {
        return new Tester(
                "reference table", Answer.checks("every reference row is met", backend, ReferenceTable.load()));
    }
}
