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
import org.motorik.formats.ShortestDecimal;
import org.motorik.motion.trajectory.ContinuousSigns;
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

    /** The accuracy of the strategies: a result this near to an end differs from it by rounding alone. */
    private static final double ROUNDING = 1e-14;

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
        ContinuousSigns signs = new ContinuousSigns();
        StringBuilder lines = new StringBuilder();
        try (Output out = output.open()) {
            for (int i = 0; i < (steps == 0 ? given.size() : steps + 1); i++) {
                double t = steps == 0 ? given.get(i) : (double) i / steps;
                appendLine(lines, t, signs.next(poseAt(path, t)));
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

    /** An end that the path meets to rounding is given back as it was typed. */
    private Pose poseAt(Segment path, double t) {
        Pose pose = path.at(t).toPose();
        if (t != 0 && t != 1) {
            return pose;
        }
        Pose key = t == 0 ? start : end;
        double scale =
                Math.max(1, Math.max(start.position().norm(), end.position().norm()));
        boolean agrees = pose.position().minus(key.position()).norm() <= ROUNDING * scale
                && pose.rotation().angleTo(key.rotation()) <= ROUNDING;
        return agrees ? key : pose;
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
