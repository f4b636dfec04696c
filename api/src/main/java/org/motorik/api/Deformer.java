package org.motorik.api;

/**
 * A backend's kernel for skinning: it moves each of many points, in place, by its own blend of a few motors. It is
 * made by {@link Backend#deformer} for one set of {@link Influences}, allocates nothing, and is not thread-safe.
 * Programs reach it through the {@code Skinner} of the motion module, which adds joint hierarchies and scale.
 *
 * <p>Every array holds x, y, z for each point, and an output may be its own input. The two arrays of directions may
 * both be empty. Coordinates are not checked, so one that is not finite spoils its own point. A point with no
 * influence stays as it is.
 */
public interface Deformer {
    /** Moves points and turns directions by the linear blend, with signs settled against the heaviest motor. */
    void dlb(MotorBatch motors, double[] points, double[] directions, double[] movedPoints, double[] movedDirections);

    /**
     * Moves points and turns directions by the iterative blend, which starts from the linear one.
     *
     * @throws ArithmeticException if a point's blend does not converge
     */
    void dib(MotorBatch motors, double[] points, double[] directions, double[] movedPoints, double[] movedDirections);
}
