package org.motorik.conformance;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.motorik.api.Backend;
import org.motorik.api.Line;
import org.motorik.api.Motor;
import org.motorik.api.Plane;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.Twist;
import org.motorik.api.TwistOrder;
import org.motorik.api.Vec3;

/** Moving lines, planes, twists and arrays of points, against what the motor does to single points. */
final class GeometryTester {
    private GeometryTester() {}

    /** A motor, with a point and a unit direction for it to move. */
    private record Scene(Motor motor, Vec3 point, Vec3 direction, double scale) {
        Vec3 movedPoint() {
            return motor.transformPoint(point);
        }

        Vec3 movedDirection() {
            return motor.transformDirection(direction);
        }
    }

    static Tester of(Backend backend) {
        List<Scene> scenes = Samples.TRIPLES.stream()
                .map(triple -> new Scene(
                        backend.motor(triple.pair().end()),
                        triple.third().position(),
                        triple.third().rotation().vector().normalized(),
                        triple.scale()))
                .toList();
        return Tester.of(
                "lines, planes and twists",
                Check.forAll("a line moves with its points", 2, scenes, GeometryTester::line),
                Check.forAll("a plane moves with its points", 2, scenes, GeometryTester::plane),
                Check.forAll("an array of points moves as each does, also in place", 1, scenes, GeometryTester::array),
                Check.forAll("the adjoint takes log X to log(M X M⁻¹)", 5, scenes, GeometryTester::adjoint),
                Check.forAll("translate-then-rotate is built and taken apart", 3, Samples.POSES, pose -> {
                    Motor motor = backend.translateThenRotate(pose.position(), pose.rotation());
                    Motor product = backend.motor(Pose.of(Vec3.ZERO, pose.rotation()))
                            .times(backend.translation(pose.position()));
                    return Math.max(
                            Miss.of(motor, product, Miss.scale(pose)),
                            Miss.of(motor.translationBeforeRotation(), pose.position(), Miss.scale(pose)));
                }),
                Check.refuses(
                        "an array that does not hold finite points is refused",
                        IllegalArgumentException.class,
                        List.of(new double[4], new double[] {0, Double.NaN, 0}),
                        points -> backend.motor(Pose.of(Vec3.UNIT_X, Quaternion.IDENTITY))
                                .transformPoints(points, points)));
    }

    private static double line(Scene scene) {
        Line got = scene.motor.transformLine(Line.through(scene.point, scene.direction));
        return Math.max(
                Miss.of(got.direction(), scene.movedDirection(), 1),
                Miss.of(got.moment(), scene.movedPoint().cross(scene.movedDirection()), scene.scale));
    }

    private static double plane(Scene scene) {
        Plane got = scene.motor.transformPlane(Plane.through(scene.point, scene.direction));
        return Math.max(
                Miss.of(got.normal(), scene.movedDirection(), 1),
                Math.abs(got.signedDistanceTo(scene.movedPoint())) / scene.scale);
    }

    private static double array(Scene scene) {
        double[] points = {0, 0, 0, scene.point.x(), scene.point.y(), scene.point.z()};
        scene.motor.transformPoints(points, points);
        return Math.max(
                Miss.of(new Vec3(points[0], points[1], points[2]), scene.motor.transformPoint(Vec3.ZERO), scene.scale),
                Miss.of(new Vec3(points[3], points[4], points[5]), scene.movedPoint(), scene.scale));
    }

    private static double adjoint(Scene scene) {
        Motor m = scene.motor;
        Twist twist = new Twist(scene.direction, scene.point);
        Twist want = m.times(m.backend().exp(twist)).times(m.inverse()).log();
        double miss = Miss.of(m.transformTwist(twist), want, scene.scale);
        for (TwistOrder order : TwistOrder.values()) {
            DMatrixRMaj column = new DMatrixRMaj(6, 1);
            order.write(twist, column.data, 0);
            Twist got = order.read(CommonOps_DDRM.mult(m.adjoint(order), column, null).data, 0);
            miss = Math.max(miss, Miss.of(got, want, scene.scale));
        }
        return miss;
    }
}
