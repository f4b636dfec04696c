package org.motorik.conformance;

import org.motorik.api.Strategies;
import org.motorik.api.Strategy;

/** A strategy can join a backend's registry. */
final class RegistrationTester {
    private RegistrationTester() {}

    static Tester of(Subject subject) {
        String law = subject + " has a well-formed name of its own";
        return Tester.of(subject + ": registry", new Check(law, () -> {
            Strategies registry = Strategies.of(subject.backend());
            Strategy strategy = subject.strategy();
            boolean registered = registry.all().stream()
                    .anyMatch(own -> own.name().equals(strategy.name()) && own.getClass() == strategy.getClass());
            RuntimeException refusal = registered ? null : Check.thrownBy(() -> registry.with(strategy));
            if (refusal != null) {
                throw new AssertionError(Check.broken(law, strategy.name()) + "\n  threw: " + refusal, refusal);
            }
        }));
    }
}
