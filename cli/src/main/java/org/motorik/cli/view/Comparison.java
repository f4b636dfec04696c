package org.motorik.cli.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.motorik.api.Backend;
import org.motorik.api.Motor;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.Screw;
import org.motorik.api.Segment;
import org.motorik.api.Strategies;
import org.motorik.api.Strategy;
import org.motorik.api.Vec3;

/** Two poses, and the samples of every strategy between them. */
final class Comparison {
    static final int MOST_STEPS = 1000;

    private final List<Strategies> registries;
    private final Strategies chosen;
    private final State state;
    private final Pose start;
    private final Pose end;
    private final double[] times;
    private final Screw screw;

    Comparison(List<Strategies> registries, Strategies chosen, State state) {
        this.registries = registries;
        this.chosen = chosen;
        this.state = state;
        start = Preset.pose(state, "s");
        end = Preset.pose(state, "e");
        int steps = state.whole("steps", 1, MOST_STEPS);
        // The page never interpolates, so a t that falls between the steps is a sample of its own.
        times = DoubleStream.concat(
                        IntStream.rangeClosed(0, steps).mapToDouble(i -> (double) i / steps),
                        DoubleStream.of(state.number("t", 0, 1) + 0.0))
                .sorted()
                .distinct()
                .toArray();
        Backend backend = chosen.backend();
        screw = backend.motor(end).times(backend.motor(start).inverse()).toScrew();
    }

    Json json() {
        List<Json> paths = new ArrayList<>();
        for (Strategy strategy : chosen.all()) {
            String label = state.withBeta(strategy.name()
                    + strategy.parameterName().map(name -> "[:" + name + "]").orElse(""));
            Json path = new Json().with("name", strategy.name()).with("label", label);
            paths.add(Viewer.orFailure(path, () -> path.with("samples", samples(strategy.name(), label))));
        }
        return new Json()
                .with("times", times)
                .with("start", placed(chosen.backend().motor(start)))
                .with("end", placed(chosen.backend().motor(end)))
                .with("screw", json(screw))
                .with("paths", paths);
    }

    private List<Json> samples(String name, String label) {
        Segment path = segment(chosen, label);
        List<Segment> others = registries.stream()
                .filter(other -> !other.equals(chosen))
                .filter(other ->
                        other.all().stream().anyMatch(each -> each.name().equals(name)))
                .map(other -> segment(other, label))
                .toList();
        List<Json> samples = new ArrayList<>();
        for (double t : times) {
            Motor motor = path.at(t);
            Pose pose = motor.toPose();
            Quaternion r = motor.toDualQuaternion().real();
            Quaternion d = motor.toDualQuaternion().dual();
            samples.add(placed(motor)
                    .with("dualQuaternion", new double[] {r.w(), r.x(), r.y(), r.z(), d.w(), d.x(), d.y(), d.z()})
                    .with("motor", new double[] {r.w(), -r.x(), -r.y(), -r.z(), -d.x(), -d.y(), -d.z(), -d.w()})
                    .with("screw", json(motor.toScrew()))
                    .with("distance", screw.axis().distanceTo(pose.position()))
                    .with("speed", path.twistAt(t).linear().norm())
                    .with(
                            "disagreement",
                            others.stream()
                                    .mapToDouble(
                                            other -> error(pose, other.at(t).toPose()))
                                    .max()
                                    .orElse(Double.NaN)));
        }
        return samples;
    }

    private Segment segment(Strategies registry, String label) {
        Backend backend = registry.backend();
        return registry.get(label).between(backend.motor(start), backend.motor(end));
    }

    /** What it takes to draw a body, and its perpendicular to the screw axis. */
    private Json placed(Motor motor) {
        Vec3 position = motor.transformPoint(Vec3.ZERO);
        return new Json()
                .with("position", position)
                .with("axes", axes(motor::transformDirection))
                .with("foot", screw.axis().pointNearest(position));
    }

    /** Returns the images of x, y and z, which are the columns of the rotation's matrix. */
    static List<Vec3> axes(UnaryOperator<Vec3> rotation) {
        return Stream.of(Vec3.UNIT_X, Vec3.UNIT_Y, Vec3.UNIT_Z).map(rotation).toList();
    }

    private static Json json(Screw screw) {
        return new Json()
                .with("degrees", Math.toDegrees(screw.angle()))
                .with("slide", screw.distance())
                .with("direction", screw.axis().direction())
                .with("point", screw.axis().pointNearest(Vec3.ZERO));
    }

    /** The error measure of docs/accuracy.md. */
    private double error(Pose a, Pose b) {
        double scale = Math.max(1, Math.max(largest(start.position()), largest(end.position())));
        Quaternion apart = a.rotation().plus(b.rotation().scaled(a.rotation().dot(b.rotation()) < 0 ? 1 : -1));
        return Math.max(
                largest(a.position().minus(b.position())) / scale,
                Math.max(Math.abs(apart.w()), largest(apart.vector())));
    }

    private static double largest(Vec3 v) {
        return Math.max(Math.abs(v.x()), Math.max(Math.abs(v.y()), Math.abs(v.z())));
    }
}
