package org.motorik.cli.view;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.motorik.api.Vec3;
import org.motorik.motion.trajectory.StampedPose;
import org.motorik.motion.trajectory.TimeSpan;
import org.motorik.motion.trajectory.Trajectory;

/** A trajectory that was read from a file, with its times counted in seconds from the first. */
final class Recording {
    /** Unless the state says otherwise, an interval this many times the median is a gap. */
    private static final double GAP_RATIO = 5;

    /** The keys from one index to another, both included. */
    record Window(int first, int last) {
        int size() {
            return last - first + 1;
        }
    }

    private final List<StampedPose> keys;
    private final boolean timed;
    private final double[] seconds;
    private final double usualGap;

    Recording(Trajectory trajectory, boolean timed) {
        keys = trajectory.keys();
        this.timed = timed;
        seconds = keys.stream().mapToDouble(key -> secondsAt(key.nanos())).toArray();
        double[] intervals = IntStream.range(0, keys.size() - 1)
                .mapToDouble(this::interval)
                .sorted()
                .toArray();
        usualGap = intervals.length == 0 ? 0 : GAP_RATIO * intervals[(intervals.length - 1) / 2];
    }

    List<StampedPose> keys() {
        return keys;
    }

    Vec3 position(int key) {
        return keys.get(key).pose().position();
    }

    double seconds(int key) {
        return seconds[key];
    }

    double secondsAt(long nanos) {
        Duration since = new TimeSpan(keys.get(0).nanos(), nanos).duration();
        return (since.toSeconds() * 1e9 + since.toNanosPart()) / 1e9;
    }

    /** Returns the seconds from a key to the next. */
    double interval(int key) {
        return seconds[key + 1] - seconds[key];
    }

    /** Returns the fewest keys that cover {@code from} to {@code to}, in either order, and two if there are two. */
    Window window(State state) {
        int end = seconds.length - 1;
        double from = state.number("from", 0, Math.ceil(seconds[end]), 0);
        double to = state.number("to", 0, Math.ceil(seconds[end]), seconds[end]);
        int before = Arrays.binarySearch(seconds, Math.min(from, to));
        int after = Arrays.binarySearch(seconds, Math.max(from, to));
        int first = Math.max(0, Math.min(before < 0 ? -before - 2 : before, end - 1));
        return new Window(first, Math.min(end, Math.max(after < 0 ? -after - 1 : after, first + 1)));
    }

    /** Returns the keys of a window at which a gap starts, those of the longest gaps first. */
    List<Integer> gaps(Window window, State state) {
        // Differences of the seconds are rounded, and an interval of just the limit is no gap.
        double longest = state.number("gap", 0, 1e9, usualGap) + 2 * Math.ulp(seconds[window.last()]);
        return IntStream.range(window.first(), window.last())
                .filter(key -> interval(key) > longest)
                .boxed()
                .sorted(Comparator.comparingDouble(key -> -interval(key)))
                .toList();
    }

    Json summary() {
        return new Json()
                .with("count", keys.size())
                .with("timed", timed)
                .with("duration", seconds[seconds.length - 1])
                .with(
                        "firstStamp",
                        BigDecimal.valueOf(keys.get(0).nanos(), 9)
                                .stripTrailingZeros()
                                .toPlainString())
                .with("usualGap", usualGap);
    }
}
