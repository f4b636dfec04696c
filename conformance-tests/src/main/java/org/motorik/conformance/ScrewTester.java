package org.motorik.conformance;

import java.util.List;
import org.motorik.api.Backend;
import org.motorik.api.Line;
import org.motorik.api.Motor;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.Screw;
import org.motorik.api.Vec3;

/** Screw parameters, to and from a motor. */
final class ScrewTester {
    private record Known(Pose pose, Screw screw) {}

    /** The identity, a pure translation, and the Unity article's half turn about the x axis through (0, 5, 5). */
    private static final List<Known> KNOWN = List.of(
            new Known(Pose.IDENTITY, new Screw(Line.through(Vec3.ZERO, Vec3.UNIT_Z), 0, 0)),
            new Known(
                    Pose.of(new Vec3(3, 0, -4), Quaternion.IDENTITY),
                    new Screw(Line.through(Vec3.ZERO, new Vec3(3, 0, -4)), 0, 5)),
            new Known(
                    Pose.of(new Vec3(-10, 10, 10), Quaternion.ofWxyz(0, 1, 0, 0)),
                    new Screw(Line.through(new Vec3(0, 5, 5), Vec3.UNIT_X), Math.PI, -10)));

    private ScrewTester() {}

    static Tester of(Backend backend) {
        return Tester.of(
                "screws",
                Check.forAll("known motions have their screws", 1, KNOWN, known -> {
                    Screw got = backend.motor(known.pose).toScrew();
                    Line axis = known.screw.axis();
                    double scale = Miss.scale(known.pose);
                    return Math.max(
                            Miss.of(got.toTwist(), known.screw.toTwist(), scale),
                            Math.max(
                                    Miss.of(got.axis().direction(), axis.direction(), 1),
                                    Miss.of(got.axis().moment(), axis.moment(), scale)));
                }),
                Check.forAll(
                        "a motor's screw gives it back",
                        3,
                        Samples.POSES,
                        pose -> Miss.of(
                                backend.motor(backend.motor(pose).toScrew()).toPose(), pose, Miss.scale(pose))),
                Check.forAll("a screw is a turn about a point of its axis, then a slide", 4, Samples.PAIRS, pair -> {
                    Vec3 point = pair.start().position();
                    Line axis = Line.through(point, pair.end().position());
                    double angle = 12 * pair.t() - 6;
                    Motor turn = backend.translation(point)
                            .times(backend.rotation(axis.direction(), angle))
                            .times(backend.translation(point.negated()));
                    Motor slide = backend.translation(axis.direction().scaled(1.5));
                    double scale = Miss.scale(pair.start());
                    return Math.max(
                            Miss.of(backend.rotation(axis, angle), turn, scale),
                            Miss.of(backend.motor(new Screw(axis, angle, 1.5)), slide.times(turn), scale));
                }));
    }
}
