package org.motorik.motion.evaluation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.motorik.api.Pose;
import org.motorik.api.Strategies;
import org.motorik.api.Vec3;
import org.motorik.motion.trajectory.CurveStrategy;
import org.motorik.motion.trajectory.StampedPose;
import org.motorik.motion.trajectory.Trajectory;

/**
 * Keeps poses 0, N, 2N… of a trajectory, rebuilds those in between with every strategy, and scores each. Poses after
 * the last kept one play no part. Immutable and thread-safe.
 */
public final class Evaluation {
    /** Distances below this share of the largest coordinate are rounding: they rank as equal, and fit no β. */
    private static final double ROUNDING = 1e-13;

    private final Strategies strategies;
    private final Trajectory kept;
    private final List<StampedPose> dropped = new ArrayList<>();
    private final double noise;
    private final List<Score> scores;

    private Evaluation(List<StampedPose> all, int keepEvery, Strategies strategies) {
        this.strategies = strategies;
        List<StampedPose> keys = new ArrayList<>();
        double scale = 1;
        for (int i = 0; i <= (all.size() - 1) / keepEvery * keepEvery; i++) {
            (i % keepEvery == 0 ? keys : dropped).add(all.get(i));
            scale = Math.max(scale, all.get(i).pose().position().norm());
        }
        kept = Trajectory.of(keys);
        noise = ROUNDING * scale;
        List<Score> found = new ArrayList<>();
        for (String name : CurveStrategy.descriptions(strategies).keySet()) {
            found.add(score(name.replaceFirst("\\[.*", ""), OptionalDouble.empty()));
        }
        for (String family : List.of("kenlerp", "kenspline")) {
            fit(family).ifPresent(beta -> found.add(score(family + ":" + text(beta), OptionalDouble.of(beta))));
        }
        found.sort(Comparator.comparingDouble(
                        (Score score) -> Math.rint(score.position().rms() / noise))
                .thenComparingDouble(score -> Math.rint(score.rotation().rms() / ROUNDING)));
        scores = List.copyOf(found);
    }

    /**
     * Scores the strategies of a registry and the splines, and {@code kenlerp} and {@code kenspline} also at the β that
     * gives the least squared position error. That fit is to these same poses, so its score is slightly flattering.
     * Where β changes nothing, as without rotation, none is fitted.
     *
     * @throws IllegalArgumentException if {@code keepEvery} is below 2, or would keep fewer than two poses
     */
    public static Evaluation of(Strategies strategies, Trajectory trajectory, int keepEvery) {
        int size = trajectory.keys().size();
        if (keepEvery < 2) {
            throw new IllegalArgumentException("keeping one pose in " + keepEvery + " drops none. Choose 2 or more");
        }
        if (keepEvery >= size) {
            throw new IllegalArgumentException(
                    "keeping one pose in " + keepEvery + " needs at least " + (keepEvery + 1L)
                            + " poses, but there are " + size + ". Keep more of them, or give a longer trajectory");
        }
        return new Evaluation(trajectory.keys(), keepEvery, strategies);
    }

    /** Returns the scores, the least RMS position error first, and of equal ones the least in rotation. */
    public List<Score> scores() {
        return scores;
    }

    /** Returns the number of poses that were kept as keys. */
    public int kept() {
        return kept.keys().size();
    }

    /** Returns the number of poses that were dropped and rebuilt. */
    public int rebuilt() {
        return dropped.size();
    }

    private List<Pose> rebuild(String name) {
        return kept.curve(CurveStrategy.named(strategies, name))
                .posesAt(dropped.stream().mapToLong(StampedPose::nanos).toArray());
    }

    private Score score(String name, OptionalDouble beta) {
        List<Pose> poses = rebuild(name);
        return new Score(
                name,
                beta,
                errors(i -> poses.get(i)
                        .position()
                        .minus(dropped.get(i).pose().position())
                        .norm()),
                errors(i ->
                        poses.get(i).rotation().angleTo(dropped.get(i).pose().rotation())));
    }

    private Score.Errors errors(IntToDoubleFunction errorAt) {
        double squares = 0;
        double max = 0;
        for (int i = 0; i < dropped.size(); i++) {
            double error = errorAt.applyAsDouble(i);
            squares += error * error;
            max = Math.max(max, error);
        }
        return new Score.Errors(Math.sqrt(squares / dropped.size()), max);
    }

    /** The position is linear in β, so least squares is one projection. Three decimals are enough to type. */
    private OptionalDouble fit(String family) {
        List<Pose> decoupled = rebuild(family + ":0");
        List<Pose> coupled = rebuild(family + ":1");
        double along = 0;
        double squares = 0;
        for (int i = 0; i < dropped.size(); i++) {
            Vec3 from = decoupled.get(i).position();
            Vec3 bulge = coupled.get(i).position().minus(from);
            along += bulge.dot(dropped.get(i).pose().position().minus(from));
            squares += bulge.dot(bulge);
        }
        return squares <= noise * noise * dropped.size()
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.rint(1000 * along / squares) / 1000 + 0.0);
    }

    private static String text(double beta) {
        return BigDecimal.valueOf(beta)
                .setScale(3, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }
}
