package org.motorik.motion.internal;

import org.motorik.api.Vec3;

/**
 * A velocity or an acceleration, along the world's axes.
 *
 * @param angular that of the body's rotation
 * @param linear that of its origin
 */
public record WorldRate(Vec3 angular, Vec3 linear) {
    /** At rest. */
    public static final WorldRate ZERO = new WorldRate(Vec3.ZERO, Vec3.ZERO);

    WorldRate plus(double factor, WorldRate other) {
        return new WorldRate(angular.plus(other.angular.scaled(factor)), linear.plus(other.linear.scaled(factor)));
    }
}
