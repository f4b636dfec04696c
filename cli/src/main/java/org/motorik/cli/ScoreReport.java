package org.motorik.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.motorik.formats.internal.ShortestDecimal;
import org.motorik.motion.evaluation.Evaluation;
import org.motorik.motion.evaluation.Score;

/** An evaluation as text. */
final class ScoreReport {
    private ScoreReport() {}

    static String table(Evaluation evaluation) {
        int width = 1
                + evaluation.scores().stream()
                        .mapToInt(score -> label(score).length())
                        .max()
                        .orElse(0);
        StringJoiner lines = new StringJoiner("\n", "", "\n");
        lines.add("Kept " + evaluation.kept() + " poses and rebuilt " + evaluation.rebuilt()
                + ". Positions are in the file's unit, and rotations in degrees.\n");
        String row = "%-" + width + "s %13s %13s %13s %13s";
        lines.add(String.format(Locale.ROOT, row, "strategy", "position rms", "largest", "rotation rms", "largest"));
        for (Score score : evaluation.scores()) {
            lines.add(String.format(
                    Locale.ROOT,
                    row.replace("13s", "13.5g"),
                    label(score),
                    score.position().rms(),
                    score.position().max(),
                    Math.toDegrees(score.rotation().rms()),
                    Math.toDegrees(score.rotation().max())));
        }
        lines.add("");
        advice(evaluation).forEach(lines::add);
        return lines.toString();
    }

    /** A strategy's name has only letters, digits and {@code -:.}, so it needs no escaping. */
    static String json(Evaluation evaluation) {
        StringJoiner list = new StringJoiner(",\n", "[\n", "\n]\n");
        for (Score score : evaluation.scores()) {
            StringJoiner fields = new StringJoiner(", ", "  {", "}")
                    .add("\"strategy\": \"" + score.strategy() + "\"")
                    .add(field("position_rms", score.position().rms()))
                    .add(field("position_max", score.position().max()))
                    .add(field(
                            "rotation_rms_deg", Math.toDegrees(score.rotation().rms())))
                    .add(field(
                            "rotation_max_deg", Math.toDegrees(score.rotation().max())))
                    .add("\"fitted\": " + score.fittedBeta().isPresent());
            score.fittedBeta().ifPresent(beta -> fields.add(field("beta", beta)));
            list.add(fields.toString());
        }
        return list.toString();
    }

    static List<String> advice(Evaluation evaluation) {
        List<String> lines = new ArrayList<>();
        lines.add(
                evaluation.scores().stream()
                                .anyMatch(score -> score.fittedBeta().isPresent())
                        ? "A fitted beta is the least-squares fit on this same data, which flatters its score."
                        : "No beta was fitted, since it changes nothing on this data.");
        lines.add(
                "Use: motorik resample --strategy " + evaluation.scores().get(0).strategy());
        return lines;
    }

    private static String label(Score score) {
        return score.strategy() + (score.fittedBeta().isPresent() ? " (fitted)" : "");
    }

    private static String field(String name, double value) {
        return "\"" + name + "\": " + (Double.isFinite(value) ? ShortestDecimal.of(value) : "null");
    }
}
