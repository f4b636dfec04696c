package org.motorik.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Spliterators;
import java.util.concurrent.Callable;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.motorik.api.EulerOrder;
import org.motorik.api.Pose;
import org.motorik.api.QuaternionOrder;
import org.motorik.api.Strategies;
import org.motorik.formats.FileFormatException;
import org.motorik.formats.trajectory.AngleUnit;
import org.motorik.formats.trajectory.StampUnit;
import org.motorik.formats.trajectory.TrajectoryFormat;
import org.motorik.formats.trajectory.TrajectoryReader;
import org.motorik.motion.diagnosis.Diagnosis;
import org.motorik.motion.diagnosis.Explanation;
import org.motorik.motion.trajectory.Resampler;
import org.motorik.motion.trajectory.StampedPose;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        description = "Finds why two files of the same motion differ, and how to mend the second.",
        customSynopsis = "motorik diagnose EXPECTED ACTUAL [OPTIONS]",
        sortOptions = false,
        footer = {
            "%nThe reading options are for ACTUAL, and --sort is for both files.",
            "%nExample:",
            "  motorik convert samples/helix.tum --invert --scale 1000 -o theirs.tum",
            "  motorik diagnose samples/helix.tum theirs.tum"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the annotated fields.
final class DiagnoseCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(index = "0", paramLabel = "EXPECTED", description = "The trajectory that is taken to be right.")
    Path expectedFile;

    @Parameters(index = "1", paramLabel = "ACTUAL", description = "The trajectory to mend.")
    Path actualFile;

    @Mixin
    ReadingOptions reading;

    @Option(
            names = "--expected-from",
            paramLabel = "FORMAT",
            converter = Converters.ReadFormat.class,
            description = "--from for EXPECTED.")
    @Nullable
    TrajectoryFormat expectedFormat;

    @Option(names = "--expected-times", paramLabel = "FILE", description = "--times for EXPECTED.")
    @Nullable
    Path expectedTimes;

    @Option(
            names = "--expected-time-unit",
            paramLabel = "UNIT",
            converter = Converters.Unit.class,
            description = "--time-unit for EXPECTED.")
    @Nullable
    StampUnit expectedUnit;

    @Option(
            names = "--expected-quaternion",
            paramLabel = "ORDER",
            converter = Converters.Order.class,
            description = "--quaternion for EXPECTED.")
    @Nullable
    QuaternionOrder expectedOrder;

    @Option(names = "--expected-columns", paramLabel = "LIST", description = "--columns for EXPECTED.")
    @Nullable
    String expectedColumns;

    @Option(
            names = "--expected-euler",
            paramLabel = "ORDER",
            converter = Converters.Euler.class,
            description = "--euler for EXPECTED.")
    @Nullable
    EulerOrder expectedEulerOrder;

    @Option(
            names = "--expected-angle-unit",
            paramLabel = "UNIT",
            converter = Converters.Angles.class,
            description = "--angle-unit for EXPECTED.")
    @Nullable
    AngleUnit expectedAngleUnit;

    @Option(names = "--expected-body", paramLabel = "NAME", description = "--body for EXPECTED.")
    @Nullable
    String expectedBody;

    @Mixin
    StrategyOptions strategy;

    @Mixin
    BackendOptions backend;

    @Override
    public Integer call() throws IOException {
        if (ReadingOptions.isStandardInput(expectedFile) && ReadingOptions.isStandardInput(actualFile)) {
            throw new ParameterException(spec.commandLine(), "only one file can be -, the standard input");
        }
        Strategies strategies = backend.chosen();
        Resampler resampler = Resampler.of(strategy.curveFrom(strategies));
        try (TrajectoryReader expected = openExpected();
                TrajectoryReader actual = reading.open(actualFile)) {
            Diagnosis diagnosis = diagnose(expected, actual, resampler);
            String pairing = expected.hasTime() && actual.hasTime() ? "stamp" : "index";
            Streams streams = Motorik.streams(spec);
            streams.progress().stop();
            streams.out().write((String.join("\n", report(diagnosis, pairing)) + "\n").getBytes(UTF_8));
            streams.out().flush();
            return diagnosis.verdict() == Diagnosis.Verdict.UNEXPLAINED ? 1 : 0;
        }
    }

    private TrajectoryReader openExpected() throws IOException {
        ReadingOptions options = new ReadingOptions();
        options.command = spec;
        options.format = expectedFormat;
        options.times = expectedTimes;
        options.timeUnit = expectedUnit;
        options.quaternionOrder = expectedOrder;
        options.columns = expectedColumns;
        options.sort = reading.sort;
        options.eulerOrder = expectedEulerOrder;
        options.angleUnit = expectedAngleUnit;
        options.body = expectedBody;
        options.wording = ExpectedAdvice::reword;
        try {
            return options.open(expectedFile);
        } catch (FileFormatException e) {
            throw ExpectedAdvice.reword(e);
        }
    }

    private Diagnosis diagnose(TrajectoryReader expected, TrajectoryReader actual, Resampler resampler) {
        Iterator<StampedPose> expectedPoses = ExpectedAdvice.rewording(expected);
        try {
            if (expected.hasTime() && actual.hasTime()) {
                return Diagnosis.byStamp(resampler, expectedPoses, actual);
            }
            Diagnosis diagnosis = Diagnosis.byIndex(poses(expectedPoses), poses(actual));
            if (expectedPoses.hasNext() || actual.hasNext()) {
                Motorik.streams(spec)
                        .note("warning: one file has more poses than the other, and they are paired by index."
                                + " To pair them by stamp, pass --times or --expected-times.");
            }
            return diagnosis;
        } catch (IllegalArgumentException e) {
            throw new CommandFailure(
                    ReadingOptions.nameOf(expectedFile) + " and " + ReadingOptions.nameOf(actualFile) + ": "
                            + e.getMessage() + ". Check that both have the same clock and unit"
                            + " (--time-unit, --expected-time-unit).",
                    e);
        }
    }

    private static Iterator<Pose> poses(Iterator<StampedPose> stamped) {
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(stamped, 0), false)
                .map(StampedPose::pose)
                .iterator();
    }

    private List<String> report(Diagnosis diagnosis, String pairing) {
        Explanation explanation = diagnosis.explanation();
        String residual = String.format(
                Locale.ROOT,
                "%.3g in position and %.3g degrees (rms of %d pairs, by %s)",
                explanation.positionResidual(),
                Math.toDegrees(explanation.rotationResidual()),
                diagnosis.pairCount(),
                pairing);
        if (diagnosis.verdict() == Diagnosis.Verdict.AGREE) {
            return List.of("The files already agree.", "Residual: " + residual);
        }
        if (diagnosis.verdict() == Diagnosis.Verdict.UNEXPLAINED) {
            return List.of(
                    "Nothing fits: no change of convention turns one file into the other.",
                    "The nearest miss leaves " + residual + ".",
                    "Check that the files record the same motion on the same clock.");
        }
        List<String> lines = new ArrayList<>();
        diagnosis.weakness().ifPresent(w -> lines.add("The motion is too poor to tell explanations apart: " + w + "."));
        lines.add("The simplest explanation:");
        explanation.causes().forEach(cause -> lines.add("  - " + cause));
        lines.add("Residual: " + residual);
        if (!diagnosis.rivals().isEmpty()) {
            lines.add("These fit as well:");
            diagnosis.rivals().forEach(rival -> lines.add("  - " + rival));
        }
        lines.add("This writes the mended poses to standard output:");
        lines.add("  " + MendingCommand.of(explanation, actualFile, reading));
        return lines;
    }
}
