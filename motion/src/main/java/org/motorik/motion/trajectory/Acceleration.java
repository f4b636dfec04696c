package org.motorik.motion.trajectory;

import java.util.Objects;
import org.motorik.api.Vec3;

/**
 * How fast a body's velocity in the world changes, along the axes that {@link ExpressedIn} names.
 *
 * @param angular in radians per second squared
 * @param linear the acceleration of the body's origin, in lengths per second squared, without gravity
 */
public record Acceleration(Vec3 angular, Vec3 linear) {
    /** Refuses null parts. */
    public Acceleration {
        Objects.requireNonNull(angular, "angular");
        Objects.requireNonNull(linear, "linear");
    }
}
