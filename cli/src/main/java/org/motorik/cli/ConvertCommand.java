package org.motorik.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.motorik.api.convention.PoseConversion;
import org.motorik.formats.trajectory.TrajectoryFormat;
import org.motorik.formats.trajectory.TrajectoryReader;
import org.motorik.motion.trajectory.ContinuousSigns;
import org.motorik.motion.trajectory.StampedPose;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        description = {
            "Writes a trajectory in another format or convention.",
            "The changes are made in the order in which they are listed here."
        },
        customSynopsis = "motorik convert INPUT [--to FORMAT] [OPTIONS]",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  motorik convert samples/helix.tum --to csv --from-frame ros --to-frame unity",
            "  motorik convert samples/helix.tum --invert --world-axes=-x,y,-z"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the annotated fields.
final class ConvertCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "INPUT", description = "The trajectory, or - for standard input.")
    Path input;

    @Mixin
    ConversionOptions changes;

    @Mixin
    WritingOptions writing;

    @Mixin
    ReadingOptions reading;

    @Override
    public Integer call() throws IOException {
        PoseConversion conversion = changes.conversion();
        Streams streams = Motorik.streams(spec);
        try (TrajectoryReader poses = reading.open(input)) {
            long written = writing.write(poses, out -> convert(poses, conversion, out));
            streams.note("Converted " + ResampleSummary.count(written, "pose") + ".");
            ResampleSummary.leftOut(poses).ifPresent(streams::note);
            TrajectoryFormat format = writing.to != null ? writing.to : poses.format();
            if (!poses.hasTime() && (format != TrajectoryFormat.KITTI || writing.timesFile != null)) {
                streams.note("warning: these poses have no times, so each row's index was written as its time in"
                        + " seconds. To give them times, pass --times FILE.");
            }
            return 0;
        }
    }

    private long convert(TrajectoryReader poses, PoseConversion conversion, Consumer<StampedPose> out) {
        ContinuousSigns signs = new ContinuousSigns();
        long count = 0;
        while (poses.hasNext()) {
            StampedPose stamped = poses.next();
            count++;
            try {
                out.accept(new StampedPose(stamped.nanos(), signs.next(conversion.apply(stamped.pose()))));
            } catch (IllegalArgumentException e) {
                throw new CommandFailure(
                        ReadingOptions.nameOf(input) + ": pose " + count + " cannot be converted: " + e.getMessage()
                                + ". Check --scale and the offsets.",
                        e);
            }
        }
        return count;
    }
}
