package org.motorik.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.motorik.api.EulerOrder;
import org.motorik.api.QuaternionOrder;
import org.motorik.formats.trajectory.AngleUnit;
import org.motorik.formats.trajectory.ReadOptions;
import org.motorik.formats.trajectory.StampUnit;
import org.motorik.formats.trajectory.TimesReader;
import org.motorik.formats.trajectory.TrajectoryFormat;
import org.motorik.formats.trajectory.TrajectoryReader;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Mixin: how trajectories are read. The file {@code -} is standard input. */
@SuppressWarnings("NullAway.Init") // picocli sets the annotated fields.
final class ReadingOptions {
    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    @Option(
            names = "--from",
            paramLabel = "FORMAT",
            converter = Converters.ReadFormat.class,
            description = "The input's format. Default: found from the content.")
    @Nullable
    TrajectoryFormat format;

    @Option(names = "--times", paramLabel = "FILE", description = "One time for each pose, where poses have none.")
    @Nullable
    Path times;

    @Option(
            names = "--time-unit",
            paramLabel = "s|ms|us|ns",
            converter = Converters.Unit.class,
            description = "The unit of the poses' times. Default: from the header, else from their size.")
    @Nullable
    StampUnit timeUnit;

    @Option(
            names = "--quaternion",
            paramLabel = "xyzw|wxyz",
            converter = Converters.Order.class,
            description = "The order of quaternion columns that no header names.")
    @Nullable
    QuaternionOrder quaternionOrder;

    @Option(
            names = "--columns",
            paramLabel = "LIST",
            description = "The columns from the left, as in t,x,y,z,_,qw,qx,qy,qz. _ is one to ignore.")
    @Nullable
    String columns;

    @Option(
            names = "--euler",
            paramLabel = "ORDER",
            converter = Converters.Euler.class,
            description = "The order of Euler-angle columns, as in intrinsic-zyx or extrinsic-xyz.")
    @Nullable
    EulerOrder eulerOrder;

    @Option(
            names = "--angle-unit",
            paramLabel = "deg|rad",
            converter = Converters.Angles.class,
            description = "The unit of yaw or Euler-angle columns whose header gives none.")
    @Nullable
    AngleUnit angleUnit;

    @Option(names = "--body", paramLabel = "NAME", description = "The rigid body to read from a Motive export.")
    @Nullable
    String body;

    @Option(names = "--sort", description = "Sort the poses by time, in memory.")
    boolean sort;

    /** Rewords the warnings, for a command that has other names for these options. */
    UnaryOperator<String> wording = UnaryOperator.identity();

    private boolean standardInputTaken;

    static boolean isStandardInput(Path file) {
        return file.toString().equals("-");
    }

    /** Returns what messages call a file. */
    static String nameOf(Path file) {
        return isStandardInput(file) ? "standard input" : file.toString();
    }

    /** Opens a trajectory, and says how it was understood. */
    TrajectoryReader open(Path file) throws IOException {
        Streams streams = Motorik.streams(command);
        ReadOptions options = options();
        check(file);
        TrajectoryReader reader = TrajectoryReader.open(watched(file, streams), nameOf(file), options);
        streams.note(nameOf(file) + ": " + wording.apply(reader.description()));
        return reader;
    }

    private static InputStream watched(Path file, Streams streams) throws IOException {
        Progress progress = streams.progress();
        if (isStandardInput(file)) {
            return progress.watch(streams.in(), Progress.UNKNOWN_SIZE);
        }
        long size = Files.isRegularFile(file) ? Files.size(file) : Progress.UNKNOWN_SIZE;
        return progress.watch(Files.newInputStream(file), size);
    }

    /** Opens the table of {@code --at}. Its unit is the given one, else its own, else, in doubt, the poses'. */
    TimesReader openTimes(Path file, @Nullable StampUnit unit, StampUnit ofPoses) throws IOException {
        Streams streams = Motorik.streams(command);
        ReadOptions options = withUnit(unit)
                .withLikelyTimeUnit(ofPoses)
                .withWarnings(warning -> streams.note(warning.replace("--time-unit", "--at-unit")));
        check(file);
        return isStandardInput(file)
                ? TimesReader.open(streams.in(), nameOf(file), options)
                : TimesReader.open(file, options);
    }

    private void check(Path file) {
        if (isStandardInput(file)) {
            if (standardInputTaken) {
                throw new ParameterException(command.commandLine(), "only one file can be -, the standard input");
            }
            standardInputTaken = true;
        } else if (Files.isDirectory(file)) {
            throw new CommandFailure(file + ": this is a directory. Name a file in it.");
        }
    }

    private ReadOptions withUnit(@Nullable StampUnit unit) {
        Streams streams = Motorik.streams(command);
        ReadOptions options = ReadOptions.defaults().withWarnings(warning -> streams.note(wording.apply(warning)));
        return unit == null ? options : options.withTimeUnit(unit);
    }

    private ReadOptions options() {
        ReadOptions options = withUnit(timeUnit).withSort(sort);
        if (format != null) {
            options = options.withFormat(format);
        }
        if (times != null) {
            check(times);
            options = options.withTimes(isStandardInput(times) ? Path.of("/dev/stdin") : times);
        }
        if (quaternionOrder != null) {
            options = options.withQuaternionOrder(quaternionOrder);
        }
        if (eulerOrder != null) {
            options = options.withEulerOrder(eulerOrder);
        }
        if (angleUnit != null) {
            options = options.withAngleUnit(angleUnit);
        }
        if (body != null) {
            options = options.withBody(body);
        }
        try {
            return columns == null
                    ? options
                    : options.withColumns(List.of(columns.strip().split("\\s*,\\s*", -1)));
        } catch (IllegalArgumentException e) {
            throw new ParameterException(command.commandLine(), wording.apply("bad --columns: ") + e.getMessage(), e);
        }
    }
}
