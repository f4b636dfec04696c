package org.motorik.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.motorik.formats.trajectory.TrajectoryReader;
import org.motorik.motion.trajectory.Outside;
import org.motorik.motion.trajectory.ResampleReport;
import org.motorik.motion.trajectory.TimeSpan;

/** The closing words of {@code resample}: what was read, written and dropped. */
final class ResampleSummary {
    private ResampleSummary() {}

    static List<String> lines(ResampleReport report, TrajectoryReader keys, Outside outside) {
        List<String> lines = new ArrayList<>();
        lines.add("Read " + count(report.keyCount(), "pose") + ", wrote " + report.written() + ".");
        leftOut(keys).ifPresent(lines::add);
        long beyond = report.tooEarly() + report.tooLate();
        if (beyond > 0) {
            String verb = outside == Outside.SKIP ? "Dropped" : outside == Outside.CLAMP ? "Clamped" : "Extrapolated";
            lines.add(verb + " " + count(beyond, "query time") + " outside the data: " + report.tooEarly()
                    + " too early, " + report.tooLate() + " too late.");
        }
        if (report.inGaps() > 0) {
            lines.add("Dropped " + count(report.inGaps(), "query time") + " in gaps longer than --max-gap.");
        }
        if (keys.hasTime()) {
            report.longestBridged()
                    .ifPresent(gap -> lines.add("Longest gap bridged: " + seconds(gap) + " s, from " + gap + "."));
        }
        if (report.inside() + report.inGaps() == 0) {
            lines.add("warning: no query time falls inside the data: the poses run from " + report.keySpan()
                    + ", the queries from " + report.querySpan() + ".");
        }
        return lines;
    }

    /** Returns the line on the rows that a reader has passed over, if there were any. */
    static Optional<String> leftOut(TrajectoryReader reader) {
        return reader.repeats() + reader.dropouts() == 0
                ? Optional.empty()
                : Optional.of("Left out " + count(reader.repeats(), "row") + " with a repeated stamp and "
                        + reader.dropouts() + " without a pose.");
    }

    static String count(long number, String thing) {
        return number + " " + thing + (number == 1 ? "" : "s");
    }

    private static String seconds(TimeSpan span) {
        return BigDecimal.valueOf(span.endNanos(), 9)
                .subtract(BigDecimal.valueOf(span.startNanos(), 9))
                .stripTrailingZeros()
                .toPlainString();
    }
}
