package org.motorik.cli;

import java.util.function.Supplier;
import org.motorik.api.Strategies;
import org.motorik.api.Strategy;
import org.motorik.motion.trajectory.CurveStrategy;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Mixin: the choice of a strategy. */
@SuppressWarnings("NullAway.Init") // picocli sets the annotated fields.
final class StrategyOptions {
    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    @Option(
            names = "--strategy",
            paramLabel = "NAME",
            description = "sclerp (the default), sep, dlb, kenlerp:BETA, or another from 'motorik list'.")
    String name = "sclerp";

    Strategy chooseFrom(Strategies strategies) {
        return choose(command, () -> {
            String bare = name.replaceFirst(":.*", "");
            if (strategies.all().stream().noneMatch(each -> each.name().equals(bare))
                    && CurveStrategy.descriptions(strategies).keySet().stream()
                            .anyMatch(each -> each.replaceFirst("\\[.*", "").equals(bare))) {
                throw new IllegalArgumentException(
                        "'" + bare + "' needs a whole trajectory. Use it with 'motorik resample'");
            }
            return strategies.get(name);
        });
    }

    /** Splines are among the choices too. */
    CurveStrategy curveFrom(Strategies strategies) {
        return curve(command, strategies, name);
    }

    /** Serves a command whose --strategy has another default. */
    static CurveStrategy curve(CommandSpec command, Strategies strategies, String name) {
        return choose(command, () -> CurveStrategy.named(strategies, name));
    }

    private static <T> T choose(CommandSpec command, Supplier<T> lookup) {
        try {
            return lookup.get();
        } catch (IllegalArgumentException e) {
            throw new ParameterException(command.commandLine(), "--strategy: " + e.getMessage(), e);
        }
    }
}
