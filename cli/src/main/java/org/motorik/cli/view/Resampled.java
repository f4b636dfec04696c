package org.motorik.cli.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.Strategies;
import org.motorik.api.Vec3;
import org.motorik.cli.view.Recording.Window;
import org.motorik.motion.trajectory.Curve;
import org.motorik.motion.trajectory.CurveStrategy;
import org.motorik.motion.trajectory.StampedPose;
import org.motorik.motion.trajectory.Trajectory;

/**
 * A window of a recording as it is drawn: keys, gaps, and each chosen strategy's path. Its size is bounded. A short
 * window is sampled between its keys, and a long one only at some of them and across its longest gaps.
 */
final class Resampled {
    static final int MOST_SAMPLES = 4000;
    static final int MOST_GAPS = 500;

    private static final int MOST_STEPS = 32;

    /** Strategies differ most in a gap, so this many of the longest get all the steps, in a window of any length. */
    private static final int MOST_BRIDGED = 20;

    /** A key further away than this pulls on a spline by less than rounding. */
    private static final int REACH = 64;

    /** At a key's own time, only the B-spline leaves the key, and it looks no further than this. */
    private static final int REACH_AT_KEY = 3;

    private final Recording recording;
    private final State state;
    private final Window window;
    private final List<Integer> gaps;
    private final int[] shown;
    private final int steps;
    private final Set<Integer> bridged;

    Resampled(Recording recording, State state) {
        this.recording = recording;
        this.state = state;
        window = recording.window(state);
        gaps = recording.gaps(window, state);
        shown = IntStream.concat(
                        window.size() <= MOST_SAMPLES
                                ? IntStream.rangeClosed(window.first(), window.last())
                                : thinned(),
                        gaps.stream().limit(MOST_GAPS).flatMapToInt(key -> IntStream.of(key, key + 1)))
                .sorted()
                .distinct()
                .toArray();
        steps = Math.max(1, Math.min(MOST_STEPS, MOST_SAMPLES / window.size()));
        bridged = Set.copyOf(gaps.subList(0, Math.min(gaps.size(), MOST_BRIDGED)));
    }

    /** From each run of keys, takes the first and the one that strays most from a straight line, so spikes survive. */
    private IntStream thinned() {
        IntStream.Builder kept = IntStream.builder().add(window.last());
        int run = window.size() / (MOST_SAMPLES / 2 - 1) + 1;
        for (int first = window.first(); first < window.last(); first += run) {
            int last = Math.min(first + run, window.last());
            Vec3 from = recording.position(first);
            Vec3 step = recording.position(last).minus(from).scaled(1.0 / (last - first));
            int furthest = first;
            double most = -1;
            for (int key = first + 1; key < last; key++) {
                Vec3 off = recording.position(key).minus(from).minus(step.scaled(key - first));
                if (off.dot(off) > most) {
                    most = off.dot(off);
                    furthest = key;
                }
            }
            kept.add(first).add(furthest);
        }
        return kept.build();
    }

    /** Returns a shown key's stamp, and those of the steps from there to the next key. */
    private LongStream stamps(int key) {
        long nanos = recording.keys().get(key).nanos();
        if (key == window.last()) {
            return LongStream.of(nanos);
        }
        int count = bridged.contains(key) ? MOST_STEPS : steps;
        long next = recording.keys().get(key + 1).nanos();
        return IntStream.range(0, count)
                .mapToLong(i -> Math.min(next, nanos + Math.round(recording.interval(key) * 1e9 * i / count)));
    }

    private LongStream stamps() {
        return Arrays.stream(shown).boxed().flatMapToLong(this::stamps);
    }

    Json json(Strategies strategies) {
        Map<String, String> labels = new LinkedHashMap<>();
        CurveStrategy.descriptions(strategies)
                .keySet()
                .forEach(each -> labels.put(State.bare(each), state.withBeta(each)));
        List<Json> paths = new ArrayList<>();
        for (String name : state.list("curves")) {
            String label = labels.get(name);
            if (label == null) {
                throw new BadField(
                        "curves",
                        "There is no strategy '" + name + "'. Choose from " + String.join(", ", labels.keySet()) + ".");
            }
            Json path = new Json().with("name", name).with("label", label);
            paths.add(Viewer.orFailure(path, () -> addPoses(path, CurveStrategy.named(strategies, label))));
        }
        return new Json()
                .with("count", window.size())
                .with("keys", Arrays.stream(shown).mapToObj(recording::position).toList())
                .with("times", stamps().mapToDouble(recording::secondsAt).toArray())
                .with("steps", steps)
                .with("gapCount", gaps.size())
                .with("gaps", gaps.stream().limit(MOST_GAPS).map(this::gap).toList())
                .with("paths", paths);
    }

    private void addPoses(Json path, CurveStrategy strategy) {
        List<Pose> poses = steps > 1
                ? curve(strategy, window.first() - REACH, window.last() + REACH).posesAt(stamps().toArray())
                : Arrays.stream(shown)
                        .boxed()
                        .flatMap(key -> {
                            int reach = bridged.contains(key) ? REACH : REACH_AT_KEY;
                            return stamps(key).mapToObj(curve(strategy, key - reach, key + reach)::poseAt);
                        })
                        .toList();
        path.with("positions", poses.stream().map(Pose::position).toList())
                .with(
                        "rotations",
                        poses.stream().map(pose -> xyzw(pose.rotation())).toList());
    }

    private static double[] xyzw(Quaternion q) {
        return new double[] {q.x(), q.y(), q.z(), q.w()};
    }

    private Curve curve(CurveStrategy strategy, int first, int last) {
        List<StampedPose> keys = recording.keys();
        return Trajectory.of(keys.subList(Math.max(0, first), Math.min(keys.size(), last + 1)))
                .curve(strategy);
    }

    private Json gap(int key) {
        return new Json()
                .with("from", recording.seconds(key))
                .with("to", recording.seconds(key + 1))
                .with("ends", List.of(recording.position(key), recording.position(key + 1)));
    }
}
