package org.motorik.motion.internal;

import org.motorik.api.Vec3;

/**
 * A velocity or an acceleration, along the world's axes.
 *
 * @param linear that of the body's origin
 * @param angular that of its rotation
 */
public record WorldRate(Vec3 linear, Vec3 angular) {
    /** At rest. */
    public static final WorldRate ZERO = new WorldRate(Vec3.ZERO, Vec3.ZERO);

    WorldRate plus(double factor, WorldRate other) {
        return new WorldRate(linear.plus(other.linear.scaled(factor)), angular.plus(other.angular.scaled(factor)));
    }
}
