package org.motorik.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.motorik.formats.trajectory.AngleUnit;
import org.motorik.motion.diagnosis.Explanation;

/** Spells an explanation as a line for a POSIX shell. */
final class MendingCommand {
    private MendingCommand() {}

    static String of(Explanation explanation, Path file, ReadingOptions reading) {
        List<String> runs = new ArrayList<>();
        for (List<String> options : explanation.convertOptions()) {
            List<String> words = new ArrayList<>(List.of("motorik", "convert"));
            words.addAll(runs.isEmpty() ? input(file, reading) : List.of("-"));
            words.addAll(options);
            runs.add(words.stream().map(MendingCommand::quoted).collect(Collectors.joining(" ")));
        }
        return String.join(" | ", runs);
    }

    static List<String> input(Path file, ReadingOptions reading) {
        List<String> words = new ArrayList<>(List.of(argument(file)));
        if (reading.format != null) {
            words.addAll(List.of("--from", reading.format.id()));
        }
        if (reading.times != null) {
            // The input's own format would lose the times.
            words.addAll(List.of("--times", argument(reading.times), "--to", "tum"));
        }
        if (reading.timeUnit != null) {
            words.addAll(List.of("--time-unit", reading.timeUnit.symbol()));
        }
        if (reading.quaternionOrder != null) {
            words.addAll(List.of("--quaternion", reading.quaternionOrder.name().toLowerCase(Locale.ROOT)));
        }
        if (reading.columns != null) {
            words.addAll(List.of("--columns", reading.columns));
        }
        if (reading.eulerOrder != null) {
            words.addAll(List.of("--euler", reading.eulerOrder.toString().replace(' ', '-')));
        }
        if (reading.angleUnit != null) {
            words.addAll(List.of("--angle-unit", reading.angleUnit == AngleUnit.DEGREES ? "deg" : "rad"));
        }
        if (reading.body != null) {
            // Joined, since a name may start with a dash.
            words.add("--body=" + reading.body);
        }
        if (reading.sort) {
            words.add("--sort");
        }
        return words;
    }

    /** Keeps a file's name from being taken for an option. */
    private static String argument(Path file) {
        String name = file.toString();
        return name.matches("(?s)[-@].+") ? "./" + name : name;
    }

    private static String quoted(String word) {
        return word.matches("[\\w./,=:+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
