package org.motorik.motion.internal;

import org.motorik.api.Motor;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.Twist;

/** A piece worked out in the frame of its first key. Outside, it goes on with the twist that it has at the end. */
abstract class BodyPiece implements Piece {
    /** The body's twist per second, and that twist's rate of change. */
    record Rates(Twist velocity, Twist acceleration) {}

    private final Pose key;
    final double seconds;

    BodyPiece(Keys keys, int interval) {
        key = keys.pose(interval);
        seconds = keys.seconds(interval);
    }

    /** The body in the key's frame, for u in [0, 1]. */
    abstract Motor offset(double u);

    abstract Rates rates(double u);

    @Override
    public final Pose pose(double u) {
        double inside = clamped(u);
        Motor offset = offset(inside);
        if (u != inside) {
            offset = offset.times(offset.backend().exp(rates(inside).velocity.scaled((u - inside) * seconds)));
        }
        Pose local = offset.toPose();
        return Pose.of(
                key.position().plus(key.rotation().rotate(local.position())),
                key.rotation().times(local.rotation()));
    }

    @Override
    public final WorldRate velocity(double u) {
        Quaternion rotation = pose(u).rotation();
        Twist twist = rates(clamped(u)).velocity;
        return new WorldRate(rotation.rotate(twist.angular()), rotation.rotate(twist.linear()));
    }

    @Override
    public final WorldRate acceleration(double u) {
        Quaternion rotation = pose(u).rotation();
        Rates rates = rates(clamped(u));
        Twist twist = rates.velocity;
        Twist change = u == clamped(u) ? rates.acceleration : Twist.ZERO;
        return new WorldRate(
                rotation.rotate(change.angular()),
                rotation.rotate(change.linear().plus(twist.angular().cross(twist.linear()))));
    }

    private static double clamped(double u) {
        return Math.max(0, Math.min(u, 1));
    }
}
