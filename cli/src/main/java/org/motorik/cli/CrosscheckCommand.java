package org.motorik.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.motorik.api.Backend;
import org.motorik.formats.internal.ShortestDecimal;
import org.motorik.formats.trajectory.TrajectoryReader;
import org.motorik.motion.trajectory.StampedPose;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        description = "Checks that the backends agree on a trajectory, for every strategy.",
        customSynopsis = "motorik crosscheck INPUT [--tolerance X] [OPTIONS]",
        sortOptions = false,
        footerHeading = "%nExample:%n",
        footer = "  motorik crosscheck samples/helix.tum")
@SuppressWarnings("NullAway.Init") // picocli sets the annotated fields.
final class CrosscheckCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "INPUT", description = "The trajectory, or - for standard input.")
    Path input;

    /** Two results that are each within 1e-14 of the truth are within twice that of each other. */
    @Option(
            names = "--tolerance",
            paramLabel = "X",
            converter = Converters.Finite.class,
            description = "The largest disagreement that passes. Default: 2e-14.")
    double tolerance = 2e-14;

    @Mixin
    Catalog catalog;

    @Mixin
    ReadingOptions reading;

    @Mixin
    OutputOptions output;

    @Override
    public Integer call() throws IOException {
        if (tolerance < 0) {
            throw new ParameterException(spec.commandLine(), "--tolerance is negative. Give 0 or more, as in 1e-12");
        }
        List<Backend> backends = catalog.backends();
        Crosscheck check =
                new Crosscheck(backends.stream().map(catalog::strategies).toList());
        long intervals = 0;
        try (TrajectoryReader keys = reading.open(input)) {
            StampedPose start = null;
            while (keys.hasNext()) {
                StampedPose end = keys.next();
                if (start != null) {
                    check.compare(start, end);
                    intervals++;
                }
                start = end;
            }
        }
        if (intervals == 0) {
            throw new CommandFailure(ReadingOptions.nameOf(input) + ": nothing to compare. Give two poses or more.");
        }
        boolean passes = check.largest() <= tolerance;
        try (Output out = output.open()) {
            out.print(String.format(
                    Locale.ROOT,
                    "Intervals: %d\nStrategies: %s\nBackends: %s\nLargest disagreement: %.2e\nWhere: %s\n%s %s.\n",
                    intervals,
                    String.join(", ", check.strategies()),
                    String.join(", ", backends.stream().map(Backend::name).toList()),
                    check.largest(),
                    check.where(),
                    passes ? "Passed: within the tolerance of" : "FAILED: past the tolerance of",
                    ShortestDecimal.of(tolerance)));
            out.commit();
        } catch (Output.ClosedPipe e) {
            return passes ? 0 : 1; // The verdict stands even if nobody reads the report.
        }
        return passes ? 0 : 1;
    }
}
