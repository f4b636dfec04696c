package org.motorik.api;

import org.motorik.api.internal.Checks;

/** Noor's six steps: split end / start into a rotation and then a translation, scale each by t, apply to the start. */
final class RelativeSep implements Strategy {
    @Override
    public String name() {
        return "relative-sep";
    }

    @Override
    public String description() {
        return "Noor's six steps: scales the rotation and the translation of end / start separately";
    }

    @Override
    public Segment between(Motor start, Motor end) {
        Backend backend = start.backend();
        Pose relative = end.times(start.inverse()).toPose();
        Twist turn = backend.motor(Pose.of(Vec3.ZERO, relative.rotation())).log();
        Vec3 shift = relative.position();
        return new Segment() {
            @Override
            public Motor at(double t) {
                return backend.translation(shift.scaled(Checks.finite("t", t)))
                        .times(backend.exp(turn.scaled(t)))
                        .times(start);
            }

            @Override
            public Twist twistAt(double t) {
                Twist inWorld =
                        new Twist(turn.angular(), shift.minus(turn.angular().cross(shift.scaled(t))));
                return at(t).inverse().transformTwist(inWorld);
            }
        };
    }
}
