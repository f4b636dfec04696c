package org.motorik.motion.internal;

import org.motorik.api.Motor;
import org.motorik.api.Pose;
import org.motorik.api.Segment;
import org.motorik.api.Twist;

/** A two-pose strategy's segment, run through in a given time. */
record SegmentPiece(Segment segment, double seconds) implements Piece {
    /** Balances the fourth-order error of the difference against the rounding of the velocities. */
    private static final double STEP = 0x1p-10;

    /** The one-sided first derivative of fourth order, from five points. */
    private static final double[] STENCIL = {-25.0 / 12, 4, -3, 4.0 / 3, -0.25};

    @Override
    public Pose pose(double u) {
        return segment.at(u).toPose();
    }

    @Override
    public WorldRate velocity(double u) {
        Motor motor = segment.at(u);
        Twist body = segment.twistAt(u).scaled(1 / seconds);
        return new WorldRate(motor.transformDirection(body.angular()), motor.transformDirection(body.linear()));
    }

    @Override
    public WorldRate acceleration(double u) {
        double step = u < 0.5 ? STEP : -STEP;
        WorldRate sum = WorldRate.ZERO;
        for (int k = 0; k < STENCIL.length; k++) {
            sum = sum.plus(STENCIL[k] / (step * seconds), velocity(u + k * step));
        }
        return sum;
    }
}
