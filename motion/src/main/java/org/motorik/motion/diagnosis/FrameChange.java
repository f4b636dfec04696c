package org.motorik.motion.diagnosis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.Vec3;
import org.motorik.api.convention.Axes;
import org.motorik.api.convention.Frame;

/**
 * Turns a fit of {@link Alignment} into axes, a scale and offsets, and prices them: a fault without parameters costs
 * 1, and whatever has more freedom to fit by chance costs more.
 */
record FrameChange(Quaternion world, Quaternion body, Alignment.Shift shift) {
    private static final Map<Axes, Quaternion> ROTATIONS =
            Axes.all().stream().collect(Collectors.toUnmodifiableMap(axes -> axes, Rotations::of));
    private static final Map<Axes, List<String>> NAMES = names();

    /** Rotations closer than this, in radians, differ by rounding alone. */
    private static final double SAME = 1e-12;

    /** Appends the steps of this change. */
    Steps after(Steps before) {
        Axes worldAxes = nearestAxes(world);
        Axes bodyAxes = nearestAxes(body.conjugate());
        boolean worldIsAxes = rotation(worldAxes).angleTo(world) < SAME;
        boolean bodyIsAxes = rotation(bodyAxes).angleTo(body.conjugate()) < SAME;
        // An offset that turns can absorb any axes, so its side follows the other side, or stays as it is.
        if (!worldIsAxes && !bodyIsAxes) {
            if (!worldAxes.equals(bodyAxes) || !NAMES.containsKey(worldAxes)) {
                worldAxes = shift.scale() < 0 ? Axes.parse("x,y,-z") : Axes.IDENTITY;
                bodyAxes = worldAxes;
            }
        } else if (!worldIsAxes) {
            worldAxes = follow(bodyAxes, worldAxes);
        } else if (!bodyIsAxes) {
            bodyAxes = follow(worldAxes, bodyAxes);
        }
        Steps steps = withScale(withAxes(before, worldAxes, bodyAxes), Math.abs(shift.scale()));
        steps = withOffset(
                steps,
                true,
                world.rotate(shift.world()),
                world.times(rotation(worldAxes).conjugate()));
        return withOffset(
                steps,
                false,
                rotation(bodyAxes).rotate(shift.body()),
                rotation(bodyAxes).times(body));
    }

    private static Axes follow(Axes otherSide, Axes nearest) {
        return nearest.equals(Axes.IDENTITY) ? nearest : otherSide;
    }

    private Axes nearestAxes(Quaternion rotation) {
        return Axes.all().stream()
                .filter(axes -> axes.determinant() * shift.scale() > 0)
                .max(Comparator.comparingDouble(axes -> Math.abs(rotation(axes).dot(rotation))))
                .orElseThrow();
    }

    private static Quaternion rotation(Axes axes) {
        return Objects.requireNonNull(ROTATIONS.get(axes));
    }

    private static Steps withAxes(Steps steps, Axes world, Axes body) {
        List<String> options = new ArrayList<>();
        List<String> causes = new ArrayList<>();
        if (!world.equals(Axes.IDENTITY)) {
            options.add("--world-axes=" + world);
            causes.add((world.equals(body) ? "world and body" : "world") + " axes differ: " + named(world));
        }
        if (!body.equals(Axes.IDENTITY)) {
            options.add("--body-axes=" + body);
            if (!world.equals(body)) {
                causes.add("body axes differ: " + named(body));
            }
        }
        double cost = 0.3 + 0.7 * causes.size() + (NAMES.containsKey(world) && NAMES.containsKey(body) ? 0 : 0.1);
        return options.isEmpty()
                ? steps
                : steps.then(c -> c.axes(world, body), cost, String.join("; ", causes), options.toArray(String[]::new));
    }

    private static Steps withScale(Steps steps, double scale) {
        if (scale == 1) {
            return steps;
        }
        String exact = BigDecimal.valueOf(scale).stripTrailingZeros().toPlainString();
        String cause = "lengths need scaling by "
                + new BigDecimal(exact)
                        .round(new MathContext(6))
                        .stripTrailingZeros()
                        .toPlainString();
        return steps.then(c -> c.scaled(scale), scale == roundScale(scale) ? 1 : 1.2, cause, "--scale", exact);
    }

    /** Returns the nearest factor that someone would choose: two digits, an inch or a foot, or one over those. */
    static double roundScale(double scale) {
        MathContext digits = new MathContext(2);
        double direct = BigDecimal.valueOf(scale).round(digits).doubleValue();
        double inverse = 1 / BigDecimal.valueOf(1 / scale).round(digits).doubleValue();
        double best = direct;
        for (double factor : new double[] {inverse, 0.0254, 0.3048, 2.54, 25.4, 1 / 0.0254, 1 / 0.3048, 1 / 2.54}) {
            best = Math.abs(factor - scale) < Math.abs(best - scale) ? factor : best;
        }
        return best;
    }

    private static Steps withOffset(Steps steps, boolean ofWorld, Vec3 position, Quaternion turn) {
        double angle = turn.angleTo(Quaternion.IDENTITY);
        boolean turns = angle >= SAME;
        boolean moves = position.norm() > 0;
        if (!turns && !moves) {
            return steps;
        }
        Quaternion q = !turns ? Quaternion.IDENTITY : turn.w() < 0 ? turn.negated() : turn;
        Pose offset = Pose.of(position, q);
        String side = ofWorld ? "world" : "body";
        String cause = "a constant " + side + " offset:"
                + (moves ? String.format(Locale.ROOT, " %.6g in length", position.norm()) : "")
                + (turns && moves ? " and" : "")
                + (turns ? String.format(Locale.ROOT, " %.4g degrees", Math.toDegrees(angle)) : "");
        // Twelve decimals of a quaternion hold a point at the Earth's radius to a hundredth of a millimetre.
        String text = DoubleStream.of(position.x(), position.y(), position.z(), q.x(), q.y(), q.z(), q.w())
                .mapToObj(v -> BigDecimal.valueOf(v)
                        .setScale(12, RoundingMode.HALF_EVEN)
                        .stripTrailingZeros()
                        .toPlainString())
                .collect(Collectors.joining(" "));
        double cost = 1 + (moves ? 0.4 : 0) + (turns ? 1.1 : 0) + (ofWorld ? 0 : 0.05);
        return steps.then(
                c -> ofWorld ? c.worldOffset(offset) : c.bodyOffset(offset),
                cost,
                cause,
                "--" + side + "-offset=" + text);
    }

    private static String named(Axes axes) {
        List<String> names = NAMES.get(axes);
        return names == null ? axes.toString() : axes + " (" + String.join(", or ", names) + ")";
    }

    private static Map<Axes, List<String>> names() {
        Map<Axes, List<String>> names = new HashMap<>();
        for (Frame from : Frame.values()) {
            for (Frame to : Frame.values()) {
                names.computeIfAbsent(Axes.between(from, to), axes -> new ArrayList<>())
                        .add((from.name() + " to " + to.name())
                                .toLowerCase(Locale.ROOT)
                                .replace('_', '-'));
            }
        }
        return names;
    }
}
