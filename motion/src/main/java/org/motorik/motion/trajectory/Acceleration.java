package org.motorik.motion.trajectory;

import org.motorik.api.Vec3;

/**
 * How fast a body's velocity in the world changes.
 *
 * @param linear the acceleration of the body's origin, in lengths per second squared, without gravity
 * @param angular in radians per second squared
 */
public record Acceleration(Vec3 linear, Vec3 angular) {}
