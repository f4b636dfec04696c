package org.motorik.conformance;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.motorik.api.Segment;

/** Each strategy's analytic twist against the difference that any segment has by default. */
class VelocityTest {
    static Stream<Subject> subjects() {
        return Backends.subjects();
    }

    /** The fourth-order difference is off by a step⁴ of 1e-12 times the fifth derivative, under 1e4 for all of them. */
    @ParameterizedTest
    @MethodSource("subjects")
    void theTwistIsTheDerivativeOfThePath(Subject subject) {
        Worst worst = new Worst();
        for (Pair pair : Samples.PAIRS) {
            Segment path = subject.path(pair);
            Segment plain = path::at;
            worst.add(pair, Miss.of(path.twistAt(pair.t()), plain.twistAt(pair.t()), pair.scale()));
        }
        worst.require(subject + ": the twist is the derivative", 1e-8);
    }
}
