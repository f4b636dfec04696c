package org.motorik.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.motorik.api.Backend;
import org.motorik.api.Strategies;
import org.motorik.api.Strategy;
import org.motorik.hamilton.HamiltonBackend;
import org.motorik.motion.trajectory.CurveStrategy;
import org.motorik.pga.PgaBackend;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Mixin: the backends and strategies that a command may choose from. The only place that names a backend. */
@Command
class Catalog {
    @Option(names = "--plugin", paramLabel = "JAR", description = "Add a jar's strategies and backends. Repeatable.")
    List<Path> jars = new ArrayList<>();

    private @Nullable List<Plugin> plugins;

    /** Returns every backend, the default first. */
    List<Backend> backends() {
        List<Backend> backends = builtIn();
        for (Plugin plugin : plugins()) {
            for (Backend backend : plugin.backends()) {
                String name = backend.name();
                if (name == null || name.isBlank()) {
                    throw plugin.refusal(backend.getClass().getName() + " has no name. Return one from name()");
                }
                if (backends.stream().map(Backend::name).anyMatch(name::equalsIgnoreCase)) {
                    throw plugin.refusal(backend.getClass().getName() + " is named '" + name
                            + "', which is taken. Choose a name other than " + names(backends));
                }
                backends.add(backend);
            }
        }
        return backends;
    }

    Strategies strategies(Backend backend) {
        Strategies strategies = Strategies.of(backend);
        for (Plugin plugin : plugins()) {
            for (Strategy strategy : plugin.strategies()) {
                try {
                    strategies = strategies.with(strategy);
                    // This refuses a spline's name.
                    CurveStrategy.descriptions(strategies);
                } catch (IllegalArgumentException e) {
                    throw plugin.refusal(String.valueOf(e.getMessage()));
                }
            }
        }
        return strategies;
    }

    private List<Plugin> plugins() {
        if (plugins == null) {
            try {
                plugins = jars.stream().distinct().map(Plugin::load).toList();
            } catch (CommandFailure e) {
                List<Backend> backends = builtIn();
                List<String> strategies = Strategies.of(backends.get(0)).all().stream()
                        .map(Strategy::name)
                        .toList();
                throw new CommandFailure(
                        e.getMessage() + "\nBuilt in are the backends " + names(backends) + ", and the strategies "
                                + String.join(", ", strategies) + ".",
                        e);
            }
        }
        return plugins;
    }

    private static List<Backend> builtIn() {
        return new ArrayList<>(List.of(new HamiltonBackend(), new PgaBackend()));
    }

    private static String names(List<Backend> backends) {
        return String.join(", ", backends.stream().map(Backend::name).toList());
    }
}
