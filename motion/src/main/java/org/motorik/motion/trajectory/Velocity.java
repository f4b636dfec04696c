package org.motorik.motion.trajectory;

import java.util.Objects;
import org.motorik.api.Vec3;

/**
 * How fast a body moves through the world, along the axes that {@link ExpressedIn} names. Unlike a twist's, the linear
 * part is always that of the body's own origin.
 *
 * @param angular the axis times the rate of turning, in radians per second
 * @param linear the velocity of the body's origin, in lengths per second
 */
public record Velocity(Vec3 angular, Vec3 linear) {
    /** Refuses null parts. */
    public Velocity {
        Objects.requireNonNull(angular, "angular");
        Objects.requireNonNull(linear, "linear");
    }
}
