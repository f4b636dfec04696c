package org.motorik.cli;

import org.motorik.api.Backend;
import org.motorik.api.Strategies;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** Mixin: the choice of a backend. */
@SuppressWarnings("NullAway.Init") // picocli sets the annotated fields.
final class BackendOptions extends Catalog {
    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    @Option(names = "--backend", paramLabel = "NAME", description = "hamilton (the default), pga, or a plugin's.")
    String name = "hamilton";

    /** Returns the strategies of the chosen backend, which also give the backend itself. */
    Strategies chosen() {
        try {
            return strategies(Converters.choose(name, backends(), Backend::name));
        } catch (TypeConversionException e) {
            throw new ParameterException(command.commandLine(), "--backend: " + e.getMessage(), e);
        }
    }
}
