/**
 * Rigid motions and the ways to interpolate them. Start at {@link org.motorik.api.Backend}.
 *
 * <p>Everything here is right-handed and active, acts on column vectors, and measures angles in radians. Lengths are
 * in any one unit. Values are immutable and thread-safe; {@link org.motorik.api.MotorBatch} is the one mutable type,
 * and a {@link org.motorik.api.Deformer} serves one thread.
 * NaN and infinity are refused where they enter, with an {@link java.lang.IllegalArgumentException}.
 *
 * <p>In every module, what does the arithmetic (a backend, a strategy) is the first argument, the angular part of a
 * rate comes before the linear, and a range of indices leaves out its end. Later versions may add constants to enums
 * and default methods to interfaces.
 */
package org.motorik.api;
