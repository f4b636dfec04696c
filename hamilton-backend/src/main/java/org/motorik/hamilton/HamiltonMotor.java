package org.motorik.hamilton;

import org.motorik.api.Backend;
import org.motorik.api.DualQuaternion;
import org.motorik.api.Motor;
import org.motorik.api.Pose;
import org.motorik.api.Twist;
import org.motorik.api.Vec3;
import org.motorik.api.internal.Checks;

/** A rigid motion as a unit dual quaternion. */
record HamiltonMotor(DualQuat unit) implements Motor {
    /** Rounding leaves a half turn's dot product near ±1e-16, so only a clearly negative one flips the sign. */
    static final double FLIP_BELOW = -1e-12;

    /** A product is normalised again once its squared norm is this far from 1, so exact products stay exact. */
    private static final double DRIFT = 1e-15;

    /** r + ε ½ t r. */
    static HamiltonMotor of(Quat rotation, Quat translation) {
        return new HamiltonMotor(
                new DualQuat(rotation, translation.times(rotation).scaled(0.5)));
    }

    static HamiltonMotor exp(Quat real, Quat dual) {
        return new HamiltonMotor(ScrewLog.ofPure(real, dual).exp(1));
    }

    static HamiltonMotor cast(Motor motor) {
        if (motor instanceof HamiltonMotor own) {
            return own;
        }
        throw Checks.foreign("motor", motor.backend(), HamiltonBackend.INSTANCE);
    }

    /** The sign that takes the short way, for the dot product of two rotations. */
    static double shortWay(double dot) {
        return dot < FLIP_BELOW ? -1 : 1;
    }

    /** The dual quaternion of {@code end} with the sign that leads there from here the short way. */
    DualQuat towards(HamiltonMotor end) {
        return end.unit.scaled(shortWay(unit.real().dot(end.unit.real())));
    }

    /** log(this* end): the screw, in this body's frame, that leads to {@code end} the short way. */
    ScrewLog screwTo(HamiltonMotor end) {
        return ScrewLog.ofUnit(unit.quaternionConjugate().times(towards(end)));
    }

    /** t = 2 d r*, over |r|² so that the rounding of the norm does not scale a far position. */
    Quat translation() {
        Quat r = unit.real();
        return unit.dual().times(r.conjugate()).imaginary().scaled(2 / r.dot(r));
    }

    @Override
    public Backend backend() {
        return HamiltonBackend.INSTANCE;
    }

    @Override
    public HamiltonMotor times(Motor first) {
        DualQuat product = unit.times(cast(first).unit);
        boolean drifted = Math.abs(product.real().dot(product.real()) - 1) > DRIFT;
        return new HamiltonMotor(drifted ? product.normalized() : product);
    }

    @Override
    public HamiltonMotor inverse() {
        return new HamiltonMotor(unit.quaternionConjugate());
    }

    @Override
    public Twist log() {
        return ScrewLog.ofUnit(unit.scaled(shortWay(unit.real().w()))).pure().toTwist();
    }

    @Override
    public Vec3 transformPoint(Vec3 point) {
        return rotate(point).plus(translation()).toVec3();
    }

    @Override
    public Vec3 transformDirection(Vec3 direction) {
        return rotate(direction).toVec3();
    }

    /** r v r⁻¹. */
    private Quat rotate(Vec3 vector) {
        Quat r = unit.real();
        return r.times(Quat.pure(vector)).times(r.conjugate()).scaled(1 / r.dot(r));
    }

    /** Q (ω + εv) Q*. */
    @Override
    public Twist transformTwist(Twist twist) {
        DualQuat pure = new DualQuat(Quat.pure(twist.angular()), Quat.pure(twist.linear()));
        DualQuat moved = unit.times(pure).times(unit.quaternionConjugate());
        return new Twist(moved.real().toVec3(), moved.dual().toVec3());
    }

    @Override
    public DualQuaternion toDualQuaternion() {
        return new HamiltonElement(unit);
    }

    @Override
    public Pose toPose() {
        return Pose.of(translation().toVec3(), unit.real().toQuaternion());
    }

    @Override
    public String toString() {
        return unit.toString();
    }
}
