package org.motorik.motion.trajectory;

import org.motorik.api.Vec3;

/**
 * How fast a body moves through the world.
 *
 * @param linear the velocity of the body's origin, in lengths per second
 * @param angular the axis times the rate of turning, in radians per second
 */
public record Velocity(Vec3 linear, Vec3 angular) {}
