package org.motorik.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.motorik.formats.trajectory.StampUnit;
import org.motorik.formats.trajectory.TimesWriter;
import org.motorik.formats.trajectory.TrajectoryFormat;
import org.motorik.formats.trajectory.TrajectoryReader;
import org.motorik.formats.trajectory.TrajectoryWriter;
import org.motorik.motion.trajectory.StampedPose;
import org.motorik.motion.trajectory.Velocity;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** Mixin: how and where a trajectory is written. */
final class WritingOptions extends OutputOptions {
    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            converter = Converters.WriteFormat.class,
            description = "The output's format, from 'motorik list'. Default: the input's format and time unit.")
    @Nullable
    TrajectoryFormat to;

    @Option(
            names = "--times-out",
            paramLabel = "FILE",
            description = "Also write the output's times here, in seconds. For formats that have none, such as kitti.")
    @Nullable
    Path timesFile;

    /** Writes the poses that a job hands to its argument, and returns its result. If it fails, no file changes. */
    <R> R write(TrajectoryReader source, Function<Consumer<StampedPose>, R> job) throws IOException {
        return write(source, TrajectoryFormat::isWritable, (writer, times) -> {
            try (WriteBehind<StampedPose> behind = new WriteBehind<>(writer.andThen(times))) {
                R result = job.apply(behind);
                behind.finish();
                return result;
            }
        });
    }

    /** As {@link #write}, in a format that has a place for velocities. */
    <R> R writeWithVelocity(TrajectoryReader source, Function<BiConsumer<StampedPose, Velocity>, R> job)
            throws IOException {
        if (to != null && !to.hasVelocity()) {
            throw new ParameterException(
                    command.commandLine(),
                    "--velocity: the " + to.id() + " format has no place for it. Pass --to tum, csv, euroc or jsonl");
        }
        return write(
                source,
                TrajectoryFormat::hasVelocity,
                (writer, times) -> job.apply((pose, velocity) -> {
                    writer.accept(pose, velocity);
                    times.accept(pose);
                }));
    }

    /** The job hands each pose both to the writer and to what keeps its time. */
    private <R> R write(
            TrajectoryReader source,
            Predicate<TrajectoryFormat> suitable,
            BiFunction<TrajectoryWriter, Consumer<StampedPose>, R> job)
            throws IOException {
        boolean asSource = to == null && suitable.test(source.format());
        TrajectoryFormat format = to != null ? to : asSource ? source.format() : TrajectoryFormat.TUM;
        if (to == null) {
            warnOfMisleadingName(format);
        }
        try (Output out = open()) {
            TrajectoryWriter poses = asSource
                    ? TrajectoryWriter.open(out, format, source.timeUnit())
                    : TrajectoryWriter.open(out, format);
            if (timesFile != null) {
                return writeWithTimes(out, poses, timesFile, job);
            }
            R result = job.apply(poses, pose -> {});
            poses.flush();
            out.commit();
            if (!format.hasTime() && source.hasTime()) {
                Motorik.streams(command)
                        .note("warning: the " + format.id() + " format has no times, so they were not written."
                                + " To keep them, pass --times-out FILE or --to tum.");
            }
            return result;
        }
    }

    /** A file's name never chooses its format, which would otherwise surprise whoever writes -o poses.csv. */
    private void warnOfMisleadingName(TrajectoryFormat format) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        for (TrajectoryFormat named : TrajectoryFormat.values()) {
            boolean fits = named == format || (named == TrajectoryFormat.CSV && format == TrajectoryFormat.EUROC);
            if (named.isWritable() && !fits && name.endsWith("." + named.id())) {
                Motorik.streams(command)
                        .note("warning: " + file + " is written as " + format.id() + ", whatever its name. For "
                                + named.id() + ", pass --to " + named.id() + ".");
            }
        }
    }

    private <R> R writeWithTimes(
            Output out,
            TrajectoryWriter poses,
            Path timesPath,
            BiFunction<TrajectoryWriter, Consumer<StampedPose>, R> job)
            throws IOException {
        try (Output timesOut = Output.open(timesPath, Motorik.streams(command))) {
            if (timesOut.isSameAs(out)) {
                throw new ParameterException(
                        command.commandLine(), "--times-out is where the poses go. Name another file");
            }
            TimesWriter times = TimesWriter.open(timesOut, StampUnit.SECONDS);
            R result = job.apply(poses, pose -> times.accept(pose.nanos()));
            poses.flush();
            times.flush();
            timesOut.commit();
            out.commit();
            return result;
        }
    }
}
