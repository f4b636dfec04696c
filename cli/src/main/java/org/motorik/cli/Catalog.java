package org.motorik.cli;

import java.util.List;
import org.motorik.api.Backend;
import org.motorik.api.Strategies;
import org.motorik.hamilton.HamiltonBackend;
import org.motorik.pga.PgaBackend;
import picocli.CommandLine.Command;

/** Mixin: the backends and strategies that a command may choose from. The only place that names a backend. */
@Command
class Catalog {
    /** Returns every backend, the default first. */
    List<Backend> backends() {
        return List.of(new HamiltonBackend(), new PgaBackend());
    }

    Strategies strategies(Backend backend) {
        return Strategies.of(backend);
    }
}
