package org.motorik.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.motorik.api.Strategies;
import org.motorik.formats.trajectory.TrajectoryReader;
import org.motorik.motion.evaluation.Evaluation;
import org.motorik.motion.trajectory.Trajectory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        description = "Finds the strategy that best rebuilds dropped poses.",
        customSynopsis = "motorik evaluate INPUT --keep-every N [--json] [OPTIONS]",
        sortOptions = false,
        footerHeading = "%nExample:%n",
        footer = "  motorik evaluate samples/helix.tum --keep-every 2")
@SuppressWarnings("NullAway.Init") // picocli sets the annotated fields.
final class EvaluateCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "INPUT", description = "The trajectory, or - for standard input. It is held in memory.")
    Path input;

    @Option(
            names = "--keep-every",
            paramLabel = "N",
            required = true,
            converter = Converters.Count.class,
            description = "Keep poses 0, N, 2N and so on, and rebuild the rest. At least 2.")
    int keepEvery;

    @Option(names = "--json", description = "Print the scores as a JSON list.")
    boolean json;

    @Mixin
    BackendOptions backend;

    @Mixin
    ReadingOptions reading;

    @Mixin
    OutputOptions output;

    @Override
    public Integer call() throws IOException {
        if (keepEvery < 2) {
            throw new ParameterException(spec.commandLine(), "--keep-every 1 drops no pose. Give 2 or more");
        }
        Strategies strategies = backend.chosen();
        String name = ReadingOptions.nameOf(input);
        Evaluation evaluation;
        try (TrajectoryReader keys = reading.open(input)) {
            if (!keys.hasTime()) {
                Motorik.streams(spec)
                        .note(name + ": these poses have no times, so they are taken as evenly spaced."
                                + " If they are not, pass --times FILE.");
            }
            evaluation = Evaluation.of(strategies, Trajectory.of(keys), keepEvery);
        } catch (IllegalArgumentException e) {
            throw new CommandFailure(name + ": " + e.getMessage() + ".", e);
        }
        try (Output out = output.open()) {
            out.print(json ? ScoreReport.json(evaluation) : ScoreReport.table(evaluation));
            out.commit();
        }
        if (json) {
            ScoreReport.advice(evaluation).forEach(Motorik.streams(spec)::note);
        }
        return 0;
    }
}
