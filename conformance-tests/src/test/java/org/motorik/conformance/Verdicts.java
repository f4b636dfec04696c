package org.motorik.conformance;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;

/** Assertions on the kit's own checks. */
final class Verdicts {
    private Verdicts() {}

    /** The suite has this law, and it fails with a message that names it and the input. */
    static void assertBroken(List<Tester> suite, String law) {
        Check check = suite.stream()
                .flatMap(tester -> tester.checks().stream())
                .filter(candidate -> candidate.law().equals(law))
                .findFirst()
                .orElseThrow();
        assertThatThrownBy(check::run)
                .isInstanceOf(AssertionError.class)
                .hasMessageStartingWith("Broken law: " + law + "\n  input: ");
    }
}
