package org.motorik.conformance;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.motorik.api.Backend;
import org.motorik.api.Motor;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.Twist;
import org.motorik.api.Vec3;

/** exp, log and powers. */
final class ExponentialTester {
    /** For an angle up to π, the first term left out is below π⁴⁰ / 40! = 1e-28. */
    private static final int TERMS = 40;

    /** The rotation vectors of the sample poses, from 0 to just under π, beside their positions. */
    private static final List<Twist> TWISTS = Samples.POSES.stream()
            .map(pose -> new Twist(rotationVector(pose.rotation()).scaled(1 - 1e-9), pose.position()))
            .toList();

    private ExponentialTester() {}

    static Tester of(Backend backend) {
        return Tester.of(
                "exp, log and powers",
                Check.forAll(
                        "exp is the matrix exponential",
                        2,
                        TWISTS,
                        twist -> Miss.of(backend.exp(twist).toMatrix(), series(twist), scale(twist))),
                Check.forAll(
                        "log undoes exp below a half turn",
                        2,
                        TWISTS,
                        twist -> Miss.of(backend.exp(twist).log(), twist, scale(twist))),
                Check.forAll(
                        "exp undoes log",
                        2,
                        Samples.POSES,
                        pose -> Miss.of(backend.exp(backend.motor(pose).log()).toPose(), pose, Miss.scale(pose))),
                Check.forAll(
                        "log goes the short way, and at a half turn the way of the sign",
                        1,
                        Samples.POSES,
                        pose -> Miss.of(backend.motor(pose).log().angular(), rotationVector(pose.rotation()), 1)),
                Check.forAll("whole powers are products", 4, Samples.POSES, pose -> {
                    Motor m = backend.motor(pose);
                    double scale = Miss.scale(pose);
                    return Math.max(
                            Math.max(
                                    Miss.of(m.pow(0), backend.identity(), scale),
                                    Miss.of(m.pow(-1), m.inverse(), scale)),
                            Miss.of(m.pow(3), m.times(m).times(m), scale));
                }),
                Check.forAll("the power ½ is a square root", 3, Samples.POSES, pose -> {
                    Motor root = backend.motor(pose).pow(0.5);
                    return Miss.of(root.times(root).toPose(), pose, Miss.scale(pose));
                }),
                Check.refuses(
                        "an exponent that is not finite is refused",
                        IllegalArgumentException.class,
                        BatchFormTester.NOT_FINITE,
                        exponent -> backend.identity().pow(exponent)));
    }

    private static double scale(Twist twist) {
        return Miss.scale(Pose.of(twist.linear(), Quaternion.IDENTITY));
    }

    private static Vec3 rotationVector(Quaternion rotation) {
        Quaternion q = rotation.w() < -1e-12 ? rotation.negated() : rotation;
        double sine = q.vector().norm();
        return sine == 0 ? Vec3.ZERO : q.vector().scaled(2 * Math.atan2(sine, q.w()) / sine);
    }

    /** I + X (I + X/2 (I + X/3 ...)), for the twist's 4x4 matrix X. */
    private static DMatrixRMaj series(Twist twist) {
        Vec3 w = twist.angular();
        Vec3 v = twist.linear();
        DMatrixRMaj x = new DMatrixRMaj(new double[][] {
            {0, -w.z(), w.y(), v.x()}, {w.z(), 0, -w.x(), v.y()}, {-w.y(), w.x(), 0, v.z()}, {0, 0, 0, 0}
        });
        DMatrixRMaj sum = CommonOps_DDRM.identity(4);
        for (int k = TERMS - 1; k >= 1; k--) {
            DMatrixRMaj next = CommonOps_DDRM.identity(4);
            CommonOps_DDRM.multAdd(1.0 / k, x, sum, next);
            sum = next;
        }
        return sum;
    }
}
