package org.motorik.motion.diagnosis;

import java.util.List;
import org.motorik.api.Pose;

/** One way to turn the actual poses into the expected ones, and how well it does. Immutable. */
public final class Explanation {
    /** What a second run of convert adds to the cost. */
    private static final double SECOND_RUN = 0.6;

    private final List<Steps> runs;
    private final double positionResidual;
    private final double rotationResidual;

    Explanation(List<Steps> runs, List<Pair> pairs) {
        this.runs = runs.stream().filter(run -> !run.options().isEmpty()).toList();
        double distances = 0;
        double angles = 0;
        for (Pair pair : pairs) {
            Pose mended = mend(pair.actual());
            double distance =
                    mended.position().minus(pair.expected().position()).norm();
            double angle = mended.rotation().angleTo(pair.expected().rotation());
            distances += distance * distance;
            angles += angle * angle;
        }
        positionResidual = Math.sqrt(distances / pairs.size());
        rotationResidual = Math.sqrt(angles / pairs.size());
    }

    /** Returns an actual pose in the conventions of the expected ones. */
    public Pose mend(Pose actual) {
        Pose pose = actual;
        for (Steps run : runs) {
            pose = run.conversion().apply(pose);
        }
        return pose;
    }

    /** Returns the causes in English, in the order in which they are mended. Their wording may change. */
    public List<String> causes() {
        return runs.stream().flatMap(run -> run.causes().stream()).toList();
    }

    /**
     * Returns the unquoted options of each run of {@code motorik convert} that does what {@link #mend} does. There is
     * no run if the poses agree, and there are two if the faults arose in an order that one run cannot undo.
     */
    public List<List<String>> convertOptions() {
        return runs.stream().map(Steps::options).toList();
    }

    /** Returns the root mean square distance between mended and expected positions, in the expected poses' unit. */
    public double positionResidual() {
        return positionResidual;
    }

    /** Returns the root mean square angle between mended and expected rotations, in radians. */
    public double rotationResidual() {
        return rotationResidual;
    }

    double cost() {
        return runs.stream().mapToDouble(Steps::cost).sum() + (runs.size() > 1 ? SECOND_RUN : 0);
    }

    @Override
    public String toString() {
        return runs.isEmpty() ? "no difference" : String.join("; ", causes());
    }
}
