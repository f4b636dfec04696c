package org.motorik.motion.internal;

import org.motorik.api.Pose;

/** The motion from one key, at u = 0, to the next, at u = 1. It extrapolates outside. */
public interface Piece {
    /** Returns the pose. */
    Pose pose(double u);

    /** Returns the velocity, per second. */
    WorldRate velocity(double u);

    /** Returns the acceleration, per second squared. */
    WorldRate acceleration(double u);
}
