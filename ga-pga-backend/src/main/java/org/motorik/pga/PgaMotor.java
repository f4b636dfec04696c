package org.motorik.pga;

import org.motorik.api.Backend;
import org.motorik.api.DualQuaternion;
import org.motorik.api.Motor;
import org.motorik.api.Plane;
import org.motorik.api.Pose;
import org.motorik.api.Twist;
import org.motorik.api.Vec3;
import org.motorik.api.internal.Checks;

/** A rigid motion as an even element with M M~ = 1. */
record PgaMotor(Even even) implements Motor {
    /** Rounding leaves a half turn's scalar part near ±1e-16, so only a clearly negative one flips the sign. */
    static final double FLIP_BELOW = -1e-12;

    /** A product is normalised again once M M~ is this far from 1, so exact products stay exact. */
    private static final double DRIFT = 1e-15;

    static PgaMotor cast(Motor motor) {
        if (motor instanceof PgaMotor own) {
            return own;
        }
        throw Checks.foreign("motor", motor.backend(), PgaBackend.INSTANCE);
    }

    /** ±1: the sign that makes a motor with this scalar part turn the short way. */
    static double shortWay(double scalar) {
        return scalar < FLIP_BELOW ? -1 : 1;
    }

    /** M~ end: the motion, in this body's frame, that leads to {@code end}. */
    Even stepTo(PgaMotor end) {
        return even.reverse().times(end.even);
    }

    static Bivector shortLog(Even motor) {
        return Bivector.log(motor.scaled(shortWay(motor.s())));
    }

    @Override
    public Backend backend() {
        return PgaBackend.INSTANCE;
    }

    @Override
    public PgaMotor times(Motor first) {
        Even product = even.times(cast(first).even);
        return new PgaMotor(Math.abs(product.weightSquared() - 1) > DRIFT ? product.normalized() : product);
    }

    @Override
    public PgaMotor inverse() {
        return new PgaMotor(even.reverse());
    }

    @Override
    public Twist log() {
        return shortLog(even).toTwist();
    }

    @Override
    public Vec3 transformPoint(Vec3 point) {
        return even.sandwich(point, 1);
    }

    @Override
    public Vec3 transformDirection(Vec3 direction) {
        return even.sandwich(direction, 0);
    }

    /** M B M~, for the twist's bivector B. A line is such a bivector. */
    @Override
    public Twist transformTwist(Twist twist) {
        return even.times(Bivector.of(twist).toEven())
                .times(even.reverse())
                .bivector()
                .toTwist();
    }

    /** M p M~. Its e0 part is p at the point that M takes to the origin. */
    @Override
    public Plane transformPlane(Plane plane) {
        return Plane.of(
                even.sandwich(plane.normal(), 0),
                -plane.signedDistanceTo(even.reverse().sandwich(Vec3.ZERO, 1)));
    }

    @Override
    public DualQuaternion toDualQuaternion() {
        return new EvenElement(even);
    }

    @Override
    public Pose toPose() {
        return Pose.of(transformPoint(Vec3.ZERO), even.euclideanQuaternion());
    }

    @Override
    public String toString() {
        return even.toString();
    }
}
