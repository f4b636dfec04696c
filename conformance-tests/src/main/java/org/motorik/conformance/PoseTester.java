package org.motorik.conformance;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.motorik.api.Backend;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.Vec3;

/** Making motors, and what they do to points and directions. The right answers come from the pose's own matrix. */
final class PoseTester {
    private PoseTester() {}

    static Tester of(Backend backend) {
        return Tester.of(
                "poses",
                Check.forAll(
                        "a pose survives a round trip, with its sign",
                        1,
                        Samples.POSES,
                        pose -> Miss.signed(backend.motor(pose).toPose(), pose, Miss.scale(pose))),
                Check.forAll("a pose rotates a point, then translates it", 1, Samples.PAIRS, pair -> {
                    Vec3 point = pair.end().position();
                    Vec3 got = backend.motor(pair.start()).transformPoint(point);
                    return Miss.of(
                            got, rotated(pair.start(), point).plus(pair.start().position()), pair.scale());
                }),
                Check.forAll("a direction is only rotated", 1, Samples.TRIPLES, triple -> {
                    Pose pose = triple.pair().end();
                    Vec3 direction = triple.third().position();
                    Vec3 got = backend.motor(pose).transformDirection(direction);
                    return Miss.of(got, rotated(pose, direction), Miss.scale(triple.third()));
                }),
                Check.forAll(
                        "the identity is the identity pose",
                        Check.EXACT,
                        List.of(Pose.IDENTITY),
                        pose -> Miss.signed(backend.identity().toPose(), pose, 1)),
                Check.forAll("a translation only shifts", 1, Samples.POSES, pose -> {
                    Pose want = Pose.of(pose.position(), Quaternion.IDENTITY);
                    return Miss.signed(backend.translation(pose.position()).toPose(), want, Miss.scale(pose));
                }),
                Check.forAll(
                        "a rotation is counter-clockwise, about an axis of any length",
                        1,
                        List.of(0.0, 1e-9, 1.0, -1.0, Math.PI, -Math.PI, 5.0, 2 * Math.PI, 10.0),
                        angle -> Miss.signed(
                                backend.rotation(new Vec3(2, -3, 6), angle).toPose(),
                                Pose.of(Vec3.ZERO, Samples.turn(new Vec3(2 / 7.0, -3 / 7.0, 6 / 7.0), angle)),
                                1)));
    }

    private static Vec3 rotated(Pose pose, Vec3 v) {
        DMatrixRMaj column = new DMatrixRMaj(new double[] {v.x(), v.y(), v.z()});
        DMatrixRMaj image = CommonOps_DDRM.mult(pose.rotation().toMatrix(), column, null);
        return new Vec3(image.get(0), image.get(1), image.get(2));
    }
}
