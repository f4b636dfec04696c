/**
 * Rigid motions and the ways to interpolate them. Start at {@link org.motorik.api.Backend}.
 *
 * <p>Everything here is right-handed and active, acts on column vectors, and measures angles in radians. Lengths are
 * in any one unit. Values are immutable and thread-safe; {@link org.motorik.api.MotorBatch} is the one mutable type.
 * NaN and infinity are refused where they enter, with an {@link java.lang.IllegalArgumentException}.
 */
package org.motorik.api;
