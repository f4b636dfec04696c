package org.example.ease;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.motorik.api.Backend;
import org.motorik.api.Strategy;
import org.motorik.conformance.Law;
import org.motorik.conformance.StrategyConformance;
import org.motorik.hamilton.HamiltonBackend;
import org.motorik.pga.PgaBackend;

class EaseTest extends StrategyConformance {
    @Override
    protected Strategy strategy(Backend backend) {
        return new Ease();
    }

    @Override
    protected List<Backend> backends() {
        return List.of(new HamiltonBackend(), new PgaBackend());
    }

    @Override
    protected Set<Law> laws() {
        return EnumSet.complementOf(EnumSet.of(Law.CONSTANT_TWIST));
    }
}
