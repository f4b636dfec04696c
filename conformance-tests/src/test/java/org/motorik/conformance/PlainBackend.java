package org.motorik.conformance;

import java.util.List;
import java.util.Optional;
import org.motorik.api.Backend;
import org.motorik.api.Motor;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.Segment;
import org.motorik.api.Strategy;
import org.motorik.api.Twist;
import org.motorik.api.Vec3;

/** A backend as a third party might write it: textbook formulas, the default batch, and one fault on request. */
record PlainBackend(Fault fault) implements Backend {
    /** Below this angle the first term of each Taylor series is exact to rounding, after its factor θ². */
    static final double SMALL_ANGLE = 1e-4;

    @Override
    public String name() {
        return "plain";
    }

    @Override
    public Motor motor(Pose pose) {
        Quaternion r = stored(pose.rotation());
        if (fault == Fault.FORCES_POSITIVE_W && r.w() < 0) {
            r = r.negated();
        }
        Vec3 half = pose.position().scaled(0.5);
        Quaternion t = Quaternion.ofWxyz(0, half.x(), half.y(), half.z());
        return new PlainMotor(this, r, fault == Fault.HALF_R_T ? r.times(t) : t.times(r));
    }

    Quaternion stored(Quaternion q) {
        return fault == Fault.FLIPPED_E31 ? Quaternion.ofWxyz(q.w(), q.x(), -q.y(), q.z()) : q;
    }

    boolean flips(double dot) {
        return fault != Fault.NO_SHORT_WAY && dot < (fault == Fault.FLIPS_AT_ZERO ? 0 : -1e-12);
    }

    boolean isStraight(double angle) {
        return angle < (fault == Fault.COARSE_SMALL_ANGLE ? 1e-8 : Double.MIN_NORMAL);
    }

    /** Rodrigues' formula and its integral. */
    @Override
    public Motor exp(Twist given) {
        Twist twist = given.scaled(fault == Fault.HALF_ANGLE_LOG ? 2 : 1);
        Vec3 w = twist.angular();
        Vec3 v = twist.linear();
        double angle = w.norm();
        if (isStraight(angle)) {
            return translation(v);
        }
        double sine = Math.sin(angle / 2) / angle;
        double b = angle < SMALL_ANGLE ? 1 / 6.0 : (angle - Math.sin(angle)) / (angle * angle * angle);
        Vec3 position = v.plus(w.cross(v).scaled(2 * sine * sine))
                .plus(w.cross(w.cross(v)).scaled(b));
        return motor(Pose.of(position, Samples.turn(w.normalized(), angle)));
    }

    @Override
    public List<Strategy> strategies() {
        return List.of(
                new NamedStrategy("sclerp", PlainBackend::screw),
                new NamedStrategy("sep", new KenLerp(this, 0)::blend),
                new NamedStrategy("dlb", (a, b) -> t -> ((PlainMotor) a).blend((PlainMotor) b, t)),
                new KenLerp(this, 0.5));
    }

    static Segment screw(Motor start, Motor end) {
        Twist twist = start.inverse().times(end).log();
        return t -> start.times(start.backend().exp(twist.scaled(t)));
    }

    private record KenLerp(PlainBackend backend, double beta) implements Strategy {
        @Override
        public String name() {
            return "kenlerp";
        }

        @Override
        public Optional<String> parameterName() {
            return Optional.of("beta");
        }

        @Override
        public Strategy withParameter(double value) {
            return new KenLerp(backend, value);
        }

        @Override
        public Segment between(Motor start, Motor end) {
            return new KenLerp(backend, backend.fault == Fault.BETA_REVERSED ? 1 - beta : beta).blend(start, end);
        }

        Segment blend(Motor start, Motor end) {
            Segment screw = screw(start, end);
            Vec3 from = start.toPose().position();
            Vec3 chord = end.toPose().position().minus(from);
            return t -> {
                Pose onScrew = screw.at(t).toPose();
                Vec3 onLine = from.plus(chord.scaled(t));
                return backend.motor(
                        Pose.of(onLine.plus(onScrew.position().minus(onLine).scaled(beta)), onScrew.rotation()));
            };
        }
    }
}
