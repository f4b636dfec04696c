package org.motorik.conformance;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;

/** The two derivations give one answer. */
class BackendAgreementTest {
    private static final List<Pair> PAIRS = Samples.pairs(6, 100_000);

    /** The tighter, single bar: a user who swaps backends sees no more change than the error that is promised. */
    @TestFactory
    Stream<DynamicNode> theyAgreeWithinOneBarOn100000Pairs() {
        return StandardStrategy.names().stream().map(name -> {
            Subject hamilton = Subject.of(Backends.HAMILTON, name);
            Subject pga = Subject.of(Backends.PGA, name);
            return Tester.of(
                            name,
                            Check.measuring(
                                    name + " gives the same poses",
                                    1,
                                    List.of(Form.SCALAR, Form.BATCH),
                                    (form, worst) -> AgreementTester.compare(form, hamilton, pga, PAIRS, worst)),
                            AgreementTester.matrices(hamilton, pga, PAIRS))
                    .toNode();
        });
    }

    @TestFactory
    Stream<DynamicNode> theyAgreeWhereSomePairsExtrapolate() {
        List<Pair> mixed = Samples.withExtrapolation(PAIRS.subList(0, 10_000));
        return StandardStrategy.names().stream()
                .map(name -> AgreementTester.of(
                                Subject.of(Backends.HAMILTON, name), Subject.of(Backends.PGA, name), mixed)
                        .toNode());
    }
}
