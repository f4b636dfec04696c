package org.example.programs;

import java.io.IOException;
import java.nio.file.Path;
import org.motorik.api.Strategies;
import org.motorik.formats.trajectory.TrajectoryFormat;
import org.motorik.formats.trajectory.TrajectoryReader;
import org.motorik.formats.trajectory.TrajectoryWriter;
import org.motorik.hamilton.HamiltonBackend;
import org.motorik.motion.trajectory.CurveStrategy;
import org.motorik.motion.trajectory.QueryTimes;
import org.motorik.motion.trajectory.ResampleReport;
import org.motorik.motion.trajectory.Resampler;

/** Resamples the trajectory file {@code args[0]} to 100 Hz along a spline, into the CSV file {@code args[1]}. */
public final class ResampleFile {
    private ResampleFile() {}

    public static void main(String[] args) throws IOException {
        CurveStrategy spline = CurveStrategy.named(Strategies.of(new HamiltonBackend()), "spline");
        try (TrajectoryReader in = TrajectoryReader.open(Path.of(args[0]));
                TrajectoryWriter out = TrajectoryWriter.open(Path.of(args[1]), TrajectoryFormat.CSV)) {
            ResampleReport report = Resampler.of(spline).resample(in, QueryTimes.rate(100), out);
            System.out.println("Read " + report.keyCount() + " poses, wrote " + report.written() + ".");
        }
    }
}
