package org.motorik.api;

import java.util.List;
import java.util.Optional;

/** The least backend: the group of translations, with every default method left as it is. */
record ShiftBackend(String name) implements Backend {
    /** The straight line, which has only the one required method. */
    record Line(String name) implements Strategy {
        @Override
        public Segment between(Motor start, Motor end) {
            return t -> end.times(start.inverse()).pow(t).times(start);
        }
    }

    /** The straight line at a multiple of its speed. */
    record Hurry(double speed) implements Strategy {
        @Override
        public String name() {
            return "hurry";
        }

        @Override
        public Optional<String> parameterName() {
            return Optional.of("speed");
        }

        @Override
        public Strategy withParameter(double value) {
            return new Hurry(value);
        }

        @Override
        public Segment between(Motor start, Motor end) {
            return t -> new Line("line").between(start, end).at(speed * t);
        }
    }

    /** Keeps the pose that it was given, and computes with its position alone. */
    private record Shift(Backend backend, Pose toPose) implements Motor {
        @Override
        public Motor times(Motor first) {
            return backend.translation(transformPoint(first.toPose().position()));
        }

        @Override
        public Motor inverse() {
            return backend.translation(toPose.position().negated());
        }

        @Override
        public Twist log() {
            return new Twist(Vec3.ZERO, toPose.position());
        }

        @Override
        public Vec3 transformPoint(Vec3 point) {
            return point.plus(toPose.position());
        }

        @Override
        public Vec3 transformDirection(Vec3 direction) {
            return direction;
        }
    }

    @Override
    public Motor motor(Pose pose) {
        return new Shift(this, pose);
    }

    @Override
    public Motor exp(Twist twist) {
        return translation(twist.linear());
    }

    @Override
    public List<Strategy> strategies() {
        return List.of(new Line("line"), new Hurry(2));
    }
}
