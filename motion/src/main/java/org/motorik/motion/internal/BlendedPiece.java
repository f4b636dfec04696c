package org.motorik.motion.internal;

import org.motorik.api.Pose;
import org.motorik.api.Vec3;

/** KenLERP's idea for splines: the coupled piece's rotation, and a position β of the way from decoupled to coupled. */
record BlendedPiece(Piece decoupled, Piece coupled, double beta) implements Piece {
    @Override
    public Pose pose(double u) {
        Pose screwed = coupled.pose(u);
        return Pose.of(blend(decoupled.pose(u).position(), screwed.position()), screwed.rotation());
    }

    @Override
    public WorldRate velocity(double u) {
        return blend(decoupled.velocity(u), coupled.velocity(u));
    }

    @Override
    public WorldRate acceleration(double u) {
        return blend(decoupled.acceleration(u), coupled.acceleration(u));
    }

    private WorldRate blend(WorldRate straight, WorldRate screwed) {
        return new WorldRate(screwed.angular(), blend(straight.linear(), screwed.linear()));
    }

    private Vec3 blend(Vec3 straight, Vec3 screwed) {
        return straight.plus(screwed.minus(straight).scaled(beta));
    }
}
