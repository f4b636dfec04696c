package org.motorik.cli.view;

import java.util.List;
import org.motorik.api.Strategies;
import org.motorik.cli.view.Recording.Window;
import org.motorik.motion.evaluation.Evaluation;
import org.motorik.motion.evaluation.Score;
import org.motorik.motion.trajectory.Trajectory;

/** The table of {@code motorik evaluate}, for a window of a recording. */
final class ScoreTable {
    /** Fitting every spline to more poses would keep the page waiting. */
    static final int MOST_POSES = 25_000;

    private ScoreTable() {}

    /** A window of too few poses has no scores. */
    static Json json(Recording recording, Strategies strategies, State state) {
        int keep = state.whole("keep", 2, MOST_POSES - 1);
        Window window = recording.window(state);
        int used = Math.min(window.size(), MOST_POSES);
        Json table = new Json()
                .with("count", window.size())
                .with("used", used)
                .with("keep", keep)
                .with("scores", List.of());
        if (used <= keep) {
            return table;
        }
        Trajectory part = Trajectory.of(recording.keys().subList(window.first(), window.first() + used));
        return Viewer.orFailure(
                table,
                () -> table.with(
                        "scores",
                        Evaluation.of(strategies, part, keep).scores().stream()
                                .map(ScoreTable::row)
                                .toList()));
    }

    private static Json row(Score score) {
        return new Json()
                .with("strategy", score.strategy())
                .with("fitted", score.fittedBeta().isPresent())
                .with("errors", new double[] {
                    score.position().rms(),
                    score.position().max(),
                    Math.toDegrees(score.rotation().rms()),
                    Math.toDegrees(score.rotation().max())
                });
    }
}
