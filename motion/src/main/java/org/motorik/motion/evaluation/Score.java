package org.motorik.motion.evaluation;

import java.util.OptionalDouble;

/**
 * How far one strategy's poses are from those that were dropped.
 *
 * @param strategy the name, as {@code CurveStrategy.named} and {@code --strategy} take it
 * @param fittedBeta the β in the name, if it was fitted to these same poses
 * @param position the distances, in the trajectory's unit
 * @param rotation the angles, in radians
 */
public record Score(String strategy, OptionalDouble fittedBeta, Errors position, Errors rotation) {
    /**
     * A summary of errors.
     *
     * @param rms the root of their mean square
     * @param max the largest
     */
    public record Errors(double rms, double max) {}
}
