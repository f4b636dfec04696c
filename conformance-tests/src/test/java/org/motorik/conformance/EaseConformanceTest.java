package org.motorik.conformance;

import java.util.List;
import java.util.Set;
import org.motorik.api.Backend;
import org.motorik.api.Strategy;
import org.motorik.hamilton.HamiltonBackend;
import org.motorik.pga.PgaBackend;

class EaseConformanceTest extends StrategyConformance {
    @Override
    protected Strategy strategy(Backend backend) {
        return NamedStrategy.EASE;
    }

    @Override
    protected List<Backend> backends() {
        return List.of(new HamiltonBackend(), new PgaBackend());
    }

    @Override
    protected Set<Law> laws() {
        return Set.of(Law.HITS_ENDPOINTS, Law.SYMMETRIC, Law.LEFT_INVARIANT, Law.RIGHT_INVARIANT, Law.SIGN_INVARIANT);
    }
}
