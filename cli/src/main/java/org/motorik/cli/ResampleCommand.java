package org.motorik.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.motorik.api.Strategies;
import org.motorik.formats.trajectory.StampUnit;
import org.motorik.formats.trajectory.TimesReader;
import org.motorik.formats.trajectory.TrajectoryReader;
import org.motorik.motion.trajectory.Outside;
import org.motorik.motion.trajectory.QueryTimeException;
import org.motorik.motion.trajectory.QueryTimes;
import org.motorik.motion.trajectory.ResampleReport;
import org.motorik.motion.trajectory.Resampler;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        description = "Writes a trajectory's poses at other times.",
        customSynopsis = "motorik resample INPUT (--rate HZ | --at FILE | --steps N) [OPTIONS]",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  motorik resample samples/helix.tum --rate 100",
            "  motorik resample samples/helix.tum --steps 4 --strategy kenlerp:0.5 --to csv",
            "  motorik resample samples/helix.tum --rate 50 --strategy spline --velocity"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the annotated fields.
final class ResampleCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "INPUT", description = "The trajectory, or - for standard input.")
    Path input;

    @Option(
            names = "--rate",
            paramLabel = "HZ",
            converter = Converters.Finite.class,
            description = "This many poses a second, from the first stamp on.")
    @Nullable
    Double rate;

    @Option(names = "--at", paramLabel = "FILE", description = "At the times in the first column of a text table.")
    @Nullable
    Path at;

    @Option(
            names = "--steps",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "Cut each interval into N equal parts.")
    @Nullable
    Integer steps;

    @Mixin
    StrategyOptions strategy;

    @Mixin
    BackendOptions backend;

    @Option(
            names = "--outside",
            paramLabel = "RULE",
            converter = Converters.OutsideRule.class,
            description = "For times outside the data: skip (the default), clamp, extrapolate or fail.")
    Outside outside = Outside.SKIP;

    @Option(names = "--max-gap", paramLabel = "SECONDS", description = "Drop the times inside any longer interval.")
    @Nullable
    String maxGap;

    @Option(
            names = "--velocity",
            description = "Add the columns vx vy vz wx wy wz: the velocity along the world's axes, per second.")
    boolean velocity;

    @Mixin
    WritingOptions writing;

    @Mixin
    ReadingOptions reading;

    @Option(
            names = "--at-unit",
            paramLabel = "s|ms|us|ns",
            converter = Converters.Unit.class,
            description = "The unit of the times of --at alone.")
    @Nullable
    StampUnit atUnit;

    @Override
    public Integer call() throws IOException {
        QueryTimes generated = generatedTimes();
        Resampler resampler = resampler();
        String name = ReadingOptions.nameOf(input);
        try (TrajectoryReader keys = reading.open(input);
                QueryFile queries = new QueryFile()) {
            if (!keys.hasTime() && (steps == null || maxGap != null || velocity)) {
                throw new CommandFailure(name + ": these poses have no times, which "
                        + (rate != null ? "--rate" : at != null ? "--at" : velocity ? "--velocity" : "--max-gap")
                        + " needs. Pass --times FILE with one time for each pose, or use only --steps.");
            }
            QueryTimes times = generated != null ? generated : givenTimes(queries, keys.timeUnit());
            ResampleReport report = velocity
                    ? writing.writeWithVelocity(keys, out -> resampler.resampleWithVelocity(keys, times, out))
                    : writing.write(keys, out -> resampler.resample(keys, times, out));
            ResampleSummary.lines(report, keys, outside).forEach(Motorik.streams(spec)::note);
            return 0;
        } catch (QueryTimeException e) {
            throw new CommandFailure(name + ": " + e.getMessage() + ". " + advice(), e);
        } catch (IllegalArgumentException e) {
            throw new CommandFailure(name + ": " + e.getMessage() + ".", e);
        }
    }

    private String advice() {
        return "Check that both have the same clock and unit (--time-unit, --at-unit), or change --outside"
                + (maxGap == null ? "." : " or --max-gap.");
    }

    /** Returns the times of --rate or --steps, or null for --at. */
    private @Nullable QueryTimes generatedTimes() {
        if (Stream.of(rate, at, steps).filter(Objects::nonNull).count() != 1) {
            throw wrongCall("give exactly one of --rate HZ, --at FILE and --steps N");
        }
        if (at == null && atUnit != null) {
            throw wrongCall("--at-unit needs --at. For the input's own unit, pass --time-unit");
        }
        try {
            return rate != null ? QueryTimes.rate(rate) : steps != null ? QueryTimes.steps(steps) : null;
        } catch (IllegalArgumentException e) {
            throw wrongCall("--rate: " + e.getMessage());
        }
    }

    private QueryTimes givenTimes(QueryFile queries, StampUnit ofPoses) throws IOException {
        Path file = Objects.requireNonNull(at);
        String name = ReadingOptions.nameOf(file);
        try (TimesReader times = reading.openTimes(file, atUnit, ofPoses)) {
            Motorik.streams(spec).note(name + ": " + times.description());
            return queries.read(times, name);
        }
    }

    private Resampler resampler() {
        Strategies strategies = backend.chosen();
        Resampler resampler = Resampler.of(strategy.curveFrom(strategies)).withOutside(outside);
        try {
            return maxGap == null ? resampler : resampler.withMaxGap(Duration.ofNanos(StampUnit.SECONDS.parse(maxGap)));
        } catch (IllegalArgumentException e) {
            throw wrongCall("--max-gap: '" + maxGap + "' is not a number of seconds from 0 to 9e9");
        }
    }

    private ParameterException wrongCall(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
