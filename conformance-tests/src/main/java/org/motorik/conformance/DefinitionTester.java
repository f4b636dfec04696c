package org.motorik.conformance;

import java.util.ArrayList;
import java.util.List;
import org.motorik.api.Backend;
import org.motorik.api.Motor;

/** How the standard strategies relate to powers and to each other, and the t that they refuse. */
final class DefinitionTester {
    private DefinitionTester() {}

    static Tester of(Backend backend) {
        Subject scLerp = Subject.of(backend, "sclerp");
        List<Check> checks = new ArrayList<>(List.of(
                Check.forAll("sclerp is A (A⁻¹B)ᵗ and (BA⁻¹)ᵗ A", 4, Samples.PAIRS, pair -> {
                    Motor a = backend.motor(pair.start());
                    Motor b = backend.motor(pair.end());
                    Motor got = scLerp.at(pair);
                    return Math.max(
                            Miss.of(got, a.times(a.inverse().times(b).pow(pair.t())), pair.scale()),
                            Miss.of(got, b.times(a.inverse()).pow(pair.t()).times(a), pair.scale()));
                }),
                same(backend, "kenlerp:0", "sep"),
                same(backend, "kenlerp:1", "sclerp"),
                same(backend, "kenlerp", "kenlerp:0.5")));
        for (String name : StandardStrategy.names()) {
            checks.add(Check.refuses(
                    name + " refuses a t that is not finite",
                    IllegalArgumentException.class,
                    BatchFormTester.NOT_FINITE,
                    t -> Subject.of(backend, name).at(Samples.PAIRS.get(0).withT(t))));
        }
        return new Tester("definitions", checks);
    }

    private static Check same(Backend backend, String name, String other) {
        Subject subject = Subject.of(backend, name);
        Subject expected = Subject.of(backend, other);
        return Check.measuring(
                name + " is " + other,
                2,
                List.of(Form.values()),
                (form, worst) -> AgreementTester.compare(form, subject, expected, Samples.PAIRS, worst));
    }
}
