package org.motorik.conformance;

import java.util.List;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;

/** The checks of one operation. To cover a new operation, write a tester and list it in the suite. */
record Tester(String name, List<Check> checks) {
    static Tester of(String name, Check... checks) {
        return new Tester(name, List.of(checks));
    }

    DynamicNode toNode() {
        return DynamicContainer.dynamicContainer(
                name, checks.stream().map(check -> DynamicTest.dynamicTest(check.law(), check::run)));
    }
}
