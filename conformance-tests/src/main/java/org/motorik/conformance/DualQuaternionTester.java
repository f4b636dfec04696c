package org.motorik.conformance;

import java.util.List;
import java.util.function.Consumer;
import org.motorik.api.Backend;
import org.motorik.api.DualNumber;
import org.motorik.api.DualQuaternion;
import org.motorik.api.Motor;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.Vec3;

/** The algebra of dual quaternions of any length. The exact cases are worked out by hand from ij = k and ε² = 0. */
final class DualQuaternionTester {
    private static final Quaternion ZERO = Quaternion.ofWxyz(0, 0, 0, 0);

    private final Backend backend;

    private DualQuaternionTester(Backend backend) {
        this.backend = backend;
    }

    static Tester of(Backend backend) {
        DualQuaternionTester tester = new DualQuaternionTester(backend);
        List<Consumer<DualQuaternion>> divisions =
                List.of(DualQuaternion::inverse, DualQuaternion::normalized, DualQuaternion::toMotor);
        return Tester.of(
                "dual quaternions",
                Check.forAll("small integers give exact answers", Check.EXACT, tester.cases(), Case::miss),
                Check.forAll("the inverse and the quotient undo a product", 4, Samples.PAIRS, tester::division),
                Check.forAll("the norm squared is Q Q*, and 1 once normalised", 3, Samples.POSES, tester::norm),
                Check.forAll("a motor is r + ε ½ t r, whatever its length", 2, Samples.POSES, tester::motor),
                Check.forAll("the combined conjugate moves points", 2, Samples.PAIRS, tester::point),
                Check.refuses(
                        "a zero real part is refused where it would divide",
                        IllegalArgumentException.class,
                        divisions,
                        call -> call.accept(backend.dualQuaternion(ZERO, Quaternion.IDENTITY)),
                        "zero"));
    }

    private record Case(String name, DualQuaternion got, DualQuaternion want) {
        double miss() {
            return distance(got, want, 1);
        }
    }

    private List<Case> cases() {
        DualQuaternion a = wxyz(1, 2, 3, 4, 5, 6, 7, 8);
        DualQuaternion b = wxyz(0, 1, 0, 0, 0, 0, 2, 0);
        DualQuaternion c = wxyz(2, 0, 0, 0, 1, 1, 0, 0);
        DualQuaternion unit = wxyz(1, 0, 0, 0, 0, 0.5, 0, 0);
        return List.of(
                new Case("sum", a.plus(b), wxyz(1, 3, 3, 4, 5, 6, 9, 8)),
                new Case("difference", a.minus(b), wxyz(1, 1, 3, 4, 5, 6, 5, 8)),
                new Case("multiple", b.scaled(-3), wxyz(0, -3, 0, 0, 0, 0, -6, 0)),
                new Case("dual multiple", b.scaled(new DualNumber(2, 3)), wxyz(0, 2, 0, 0, 0, 3, 4, 0)),
                new Case("product", a.times(b), wxyz(-2, 1, 4, -3, -12, -3, 10, -3)),
                new Case("quaternion conjugate", a.quaternionConjugate(), wxyz(1, -2, -3, -4, 5, -6, -7, -8)),
                new Case("dual conjugate", a.dualConjugate(), wxyz(1, 2, 3, 4, -5, -6, -7, -8)),
                new Case("combined conjugate", a.combinedConjugate(), wxyz(1, -2, -3, -4, -5, 6, 7, 8)),
                new Case("inverse", c.inverse(), wxyz(0.5, 0, 0, 0, -0.25, -0.25, 0, 0)),
                new Case("normalisation", c.normalized(), unit),
                new Case("normalisation of a huge one", c.scaled(0x1p700).normalized(), unit),
                new Case("normalisation of a tiny one", c.scaled(0x1p-700).normalized(), unit));
    }

    private double division(Pair pair) {
        DualQuaternion a = stretched(pair.start());
        DualQuaternion b = stretched(pair.end());
        double scale = Miss.scale(pair.start(), pair.end());
        return Math.max(
                distance(a.inverse().times(a), backend.dualQuaternion(Quaternion.IDENTITY, ZERO), scale),
                distance(a.times(b).dividedBy(b), a, scale));
    }

    private double norm(Pose pose) {
        DualQuaternion q = stretched(pose);
        DualQuaternion one = backend.dualQuaternion(Quaternion.IDENTITY, ZERO);
        double scale = Miss.scale(pose);
        return Math.max(
                distance(one.scaled(q.norm().times(q.norm())), q.times(q.quaternionConjugate()), scale),
                distance(one.scaled(q.normalized().norm()), one, scale));
    }

    private double motor(Pose pose) {
        double scale = Miss.scale(pose);
        return Math.max(
                distance(backend.motor(pose).toDualQuaternion(), unit(pose), scale),
                Miss.signed(stretched(pose).toMotor().toPose(), pose, scale));
    }

    private double point(Pair pair) {
        Motor motor = backend.motor(pair.start());
        Vec3 point = pair.end().position();
        DualQuaternion q = motor.toDualQuaternion();
        DualQuaternion moved = q.times(backend.dualQuaternion(Quaternion.IDENTITY, pure(point)))
                .times(q.combinedConjugate());
        return Miss.of(moved.dual().vector(), motor.transformPoint(point), Miss.scale(pair.start(), pair.end()));
    }

    private DualQuaternion unit(Pose pose) {
        return backend.dualQuaternion(
                pose.rotation(), pure(pose.position().scaled(0.5)).times(pose.rotation()));
    }

    private DualQuaternion stretched(Pose pose) {
        return unit(pose).scaled(new DualNumber(1.25, -0.75));
    }

    private DualQuaternion wxyz(double... numbers) {
        return backend.dualQuaternion(
                Quaternion.ofWxyz(numbers[0], numbers[1], numbers[2], numbers[3]),
                Quaternion.ofWxyz(numbers[4], numbers[5], numbers[6], numbers[7]));
    }

    private static Quaternion pure(Vec3 v) {
        return Quaternion.ofWxyz(0, v.x(), v.y(), v.z());
    }

    private static double distance(DualQuaternion got, DualQuaternion want, double scale) {
        return Math.max(
                got.real().plus(want.real().negated()).norm(),
                got.dual().plus(want.dual().negated()).norm() / scale);
    }
}
