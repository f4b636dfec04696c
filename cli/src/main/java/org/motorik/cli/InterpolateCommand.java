package org.motorik.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.motorik.api.Backend;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.Segment;
import org.motorik.api.Strategies;
import org.motorik.api.Vec3;
import org.motorik.formats.internal.ShortestDecimal;
import org.motorik.motion.trajectory.ContinuousSigns;
import org.motorik.motion.trajectory.Curve;
import org.motorik.motion.trajectory.StampedPose;
import org.motorik.motion.trajectory.Trajectory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        description = "Prints poses between two, as lines of t x y z qx qy qz qw.",
        customSynopsis = {
            "motorik interpolate --start POSE --end POSE (--t LIST | --steps N)",
            "                           [OPTIONS]"
        },
        sortOptions = false,
        footerHeading = "%nExample:%n",
        footer = "  motorik interpolate --start \"2 0 0 0 0 0 1\" --end \"-2 0 0 0 0 1 0\" --t 0.5")
@SuppressWarnings("NullAway.Init") // picocli sets the annotated fields.
final class InterpolateCommand implements Callable<Integer> {
    private static final int FLUSH_AT = 1 << 16;

    @Spec
    CommandSpec spec;

    @Option(
            names = "--start",
            required = true,
            paramLabel = "POSE",
            converter = Converters.PoseText.class,
            description = "The pose at t = 0, as \"x y z qx qy qz qw\".")
    Pose start;

    @Option(
            names = "--end",
            required = true,
            paramLabel = "POSE",
            converter = Converters.PoseText.class,
            description = "The pose at t = 1.")
    Pose end;

    @Option(
            names = "--t",
            paramLabel = "LIST",
            split = ",",
            hideParamSyntax = true,
            converter = Converters.Finite.class,
            description = "Comma-separated values of t. Those outside 0 to 1 extrapolate.")
    @Nullable
    List<Double> fractions;

    @Option(
            names = "--steps",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "The N + 1 values t = 0, 1/N, ..., 1.")
    int steps;

    @Mixin
    StrategyOptions strategy;

    @Mixin
    BackendOptions backend;

    @Mixin
    OutputOptions output;

    @Override
    public Integer call() throws IOException {
        List<Double> given = fractions == null ? List.of() : fractions;
        if (given.isEmpty() == (steps == 0)) {
            throw new ParameterException(spec.commandLine(), "give exactly one of --t LIST and --steps N");
        }
        Strategies strategies = backend.chosen();
        Backend algebra = strategies.backend();
        Segment path = strategy.chooseFrom(strategies).between(algebra.motor(start), algebra.motor(end));
        // A curve gives back a key that it meets to rounding as it was typed.
        Curve ends = Trajectory.of(List.of(new StampedPose(0, start), new StampedPose(1, end)))
                .curve(strategy.curveFrom(strategies));
        ContinuousSigns signs = new ContinuousSigns();
        StringBuilder lines = new StringBuilder();
        try (Output out = output.open()) {
            for (int i = 0; i < (steps == 0 ? given.size() : steps + 1); i++) {
                double t = steps == 0 ? given.get(i) : (double) i / steps;
                Pose pose = t == 0 || t == 1
                        ? ends.posesAt(new long[] {(long) t}).get(0)
                        : path.at(t).toPose();
                appendLine(lines, t, signs.next(pose));
                if (lines.length() >= FLUSH_AT) {
                    out.print(lines);
                    lines.setLength(0);
                }
            }
            out.print(lines);
            out.commit();
        }
        return 0;
    }

    private static void appendLine(StringBuilder lines, double t, Pose pose) {
        Vec3 p = pose.position();
        Quaternion q = pose.rotation();
        lines.append(ShortestDecimal.of(t));
        for (double number : new double[] {p.x(), p.y(), p.z(), q.x(), q.y(), q.z(), q.w()}) {
            lines.append(' ').append(ShortestDecimal.of(number));
        }
        lines.append('\n');
    }
}
