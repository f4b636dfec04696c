package org.motorik.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.motorik.api.Backend;
import org.motorik.api.Strategy;

/**
 * Holds a strategy to the {@linkplain Law laws} that it claims, and to what every strategy owes: a name that can be
 * registered, unit results, batch forms equal to the scalar one, thread safety, and one path on every backend.
 *
 * <pre>{@code
 * class EaseTest extends StrategyConformance {
 *     protected Strategy strategy(Backend backend) {
 *         return new Ease();
 *     }
 *
 *     protected List<Backend> backends() {
 *         return List.of(new HamiltonBackend(), new PgaBackend());
 *     }
 *
 *     protected Set<Law> laws() {
 *         return Set.of(Law.HITS_ENDPOINTS, Law.SYMMETRIC);
 *     }
 * }
 * }</pre>
 *
 * <p>The test report lists the laws that are not claimed.
 */
public abstract class StrategyConformance {
    /** For subclasses. */
    protected StrategyConformance() {}

    /** Returns the strategy under test, for one of the backends. A strategy on the public API ignores the argument. */
    protected abstract Strategy strategy(Backend backend);

    /** Returns the backends to run on, at least one. */
    protected abstract List<Backend> backends();

    /** Returns the laws that the strategy claims. */
    protected abstract Set<Law> laws();

    /** Returns the suite. JUnit calls this. */
    @TestFactory
    public final Stream<DynamicNode> strategyConforms() {
        return testers().stream().map(Tester::toNode);
    }

    final List<Tester> testers() {
        List<Subject> subjects = new ArrayList<>();
        for (Backend backend : backends()) {
            Strategy strategy = strategy(backend);
            subjects.add(new Subject(backend, strategy.name(), strategy));
        }
        if (subjects.isEmpty()) {
            throw new IllegalStateException("backends() is empty, so nothing would be tested. Return at least one");
        }
        List<Tester> testers = new ArrayList<>();
        for (Subject subject : subjects) {
            testers.add(RegistrationTester.of(subject));
            testers.add(LawTester.of(subject, laws()));
            testers.add(BatchFormTester.of(subject));
        }
        for (Subject other : subjects.subList(1, subjects.size())) {
            testers.add(AgreementTester.of(subjects.get(0), other, Samples.PAIRS));
        }
        return testers;
    }
}
