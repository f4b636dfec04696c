package org.motorik.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.motorik.api.Backend;
import org.motorik.api.Strategies;
import org.motorik.api.Strategy;

/**
 * Everything that a backend has to satisfy: the group laws, agreement with matrices, a 60-digit reference table, known
 * hard cases, and the laws and batch forms of its strategies.
 *
 * <pre>{@code
 * class MyBackendTest extends BackendConformance {
 *     protected Backend backend() {
 *         return new MyBackend();
 *     }
 * }
 * }</pre>
 *
 * <p>The system property {@code motorik.reference} names a table from {@code oracle.py} to use in place of the shipped
 * one. A strategy beyond the standard ones is held only to what every strategy owes; claim laws for it with
 * {@link StrategyConformance}.
 */
public abstract class BackendConformance {
    /** For subclasses. */
    protected BackendConformance() {}

    /** Returns the backend under test. */
    protected abstract Backend backend();

    /** Returns the suite. JUnit calls this. */
    @TestFactory
    public final Stream<DynamicNode> backendConforms() {
        return testers(backend()).stream().map(Tester::toNode);
    }

    static List<Tester> testers(Backend backend) {
        List<Tester> testers = new ArrayList<>(List.of(
                PoseTester.of(backend),
                MatrixTester.of(backend),
                ProductTester.of(backend),
                ExponentialTester.of(backend),
                DualQuaternionTester.of(backend),
                GeometryTester.of(backend),
                ScrewTester.of(backend),
                MotorBatchTester.of(backend),
                PoseArrayTester.of(backend),
                ReferenceTester.of(backend),
                HardCaseTester.of(backend),
                WorkedExampleTester.of(backend),
                DefinitionTester.of(backend)));
        Strategies strategies = Strategies.of(backend);
        for (StandardStrategy standard : StandardStrategy.ALL) {
            Subject subject = new Subject(backend, standard.name(), strategies.get(standard.name()));
            testers.add(LawTester.of(subject, standard.laws()));
            testers.add(BatchFormTester.of(subject));
        }
        for (Strategy strategy : strategies.all()) {
            if (!StandardStrategy.includes(strategy)) {
                Subject subject = new Subject(backend, strategy.name(), strategy);
                testers.add(LawTester.of(subject, Set.of()));
                testers.add(BatchFormTester.of(subject));
            }
        }
        return testers;
    }
}
