package org.motorik.motion.evaluation;

import java.util.OptionalDouble;

/** How far one strategy's poses are from those that were dropped. Immutable. */
public final class Score {
    /** A summary of errors. Immutable. */
    public static final class Errors {
        private final double rms;
        private final double max;

        Errors(double rms, double max) {
            this.rms = rms;
            this.max = max;
        }

        /** Returns the root of their mean square. */
        public double rms() {
            return rms;
        }

        /** Returns the largest. */
        public double max() {
            return max;
        }

        @Override
        public String toString() {
            return "Errors[rms=" + rms + ", max=" + max + "]";
        }
    }

    private final String strategy;
    private final OptionalDouble fittedBeta;
    private final Errors position;
    private final Errors rotation;

    Score(String strategy, OptionalDouble fittedBeta, Errors position, Errors rotation) {
        this.strategy = strategy;
        this.fittedBeta = fittedBeta;
        this.position = position;
        this.rotation = rotation;
    }

    /** Returns the name, as {@code CurveStrategy.named} and {@code --strategy} take it. */
    public String strategy() {
        return strategy;
    }

    /** Returns the β in the name, if it was fitted to these same poses. */
    public OptionalDouble fittedBeta() {
        return fittedBeta;
    }

    /** Returns the distances, in the trajectory's unit. */
    public Errors position() {
        return position;
    }

    /** Returns the angles, in radians. */
    public Errors rotation() {
        return rotation;
    }

    @Override
    public String toString() {
        return "Score[strategy=" + strategy + ", position=" + position + ", rotation=" + rotation + "]";
    }
}
