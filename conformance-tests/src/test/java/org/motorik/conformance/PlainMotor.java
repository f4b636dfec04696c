package org.motorik.conformance;

import org.motorik.api.Motor;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.Twist;
import org.motorik.api.Vec3;

/** The dual quaternion real + ε dual of a {@link PlainBackend}. */
record PlainMotor(PlainBackend backend, Quaternion real, Quaternion dual) implements Motor {
    @Override
    public Motor times(Motor first) {
        boolean reversed = backend.fault() == Fault.PRODUCT_REVERSED;
        PlainMotor a = reversed ? (PlainMotor) first : this;
        PlainMotor b = reversed ? this : (PlainMotor) first;
        Quaternion d = sum(1, a.real.times(b.dual), 1, a.dual.times(b.real));
        PlainMotor product = new PlainMotor(backend, a.real.times(b.real), d);
        return backend.fault() == Fault.PRODUCTS_DRIFT ? product : product.normalized(true);
    }

    @Override
    public Motor inverse() {
        return new PlainMotor(backend, real.conjugate(), dual.conjugate());
    }

    @Override
    public Twist log() {
        Pose pose = toPose();
        Quaternion q = backend.flips(real.w()) ? pose.rotation().negated() : pose.rotation();
        Vec3 p = pose.position();
        double half = Math.atan2(q.vector().norm(), q.w());
        Twist twist = new Twist(Vec3.ZERO, p);
        if (!backend.isStraight(2 * half) && q.vector().norm() > 0) {
            Vec3 w = q.vector().normalized().scaled(2 * half);
            double c = 2 * half < PlainBackend.SMALL_ANGLE ? 1 / 12.0 : (1 - half / Math.tan(half)) / w.dot(w);
            twist = new Twist(
                    w, p.minus(w.cross(p).scaled(0.5)).plus(w.cross(w.cross(p)).scaled(c)));
        }
        return twist.scaled(backend.fault() == Fault.HALF_ANGLE_LOG ? 0.5 : 1);
    }

    @Override
    public Vec3 transformPoint(Vec3 point) {
        return transformDirection(point)
                .plus(dual.times(real.conjugate()).vector().scaled(2));
    }

    @Override
    public Vec3 transformDirection(Vec3 v) {
        Quaternion pure = Quaternion.ofWxyz(0, v.x(), v.y(), v.z());
        return real.times(pure).times(real.conjugate()).vector();
    }

    @Override
    public Pose toPose() {
        Quaternion half =
                backend.fault() == Fault.HALF_R_T ? real.conjugate().times(dual) : dual.times(real.conjugate());
        return Pose.of(half.vector().scaled(2), backend.stored(real));
    }

    Motor blend(PlainMotor end, double t) {
        double weight = backend.flips(real.dot(end.real)) ? -t : t;
        return new PlainMotor(backend, sum(1 - t, real, weight, end.real), sum(1 - t, dual, weight, end.dual))
                .normalized(backend.fault() != Fault.DLB_REAL_NORM);
    }

    private PlainMotor normalized(boolean byDualNorm) {
        double scale = 1 / real.norm();
        double along = byDualNorm ? real.dot(dual) / real.dot(real) : 0;
        return new PlainMotor(backend, sum(scale, real, 0, real), sum(scale, dual, -scale * along, real));
    }

    private static Quaternion sum(double s, Quaternion a, double t, Quaternion b) {
        return a.scaled(s).plus(b.scaled(t));
    }
}
