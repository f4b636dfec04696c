package org.motorik.motion.diagnosis;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.motorik.api.Pose;
import org.motorik.motion.trajectory.QueryTimes;
import org.motorik.motion.trajectory.Resampler;
import org.motorik.motion.trajectory.StampedPose;

/** Pairs the poses of two trajectories in one pass and in bounded memory. */
final class Pairing {
    /** This many shared stamps are better evidence than any number of interpolated poses. */
    private static final int ENOUGH_SHARED = 100;

    /** An interval of more than this many median intervals is a dropout, which is not interpolated across. */
    private static final double GAP = 3;

    /** A pose of one trajectory, between two neighbours of the other. */
    private record Bracket(StampedPose inner, StampedPose before, StampedPose after) {
        double width() {
            return (double) after.nanos() - (double) before.nanos();
        }
    }

    /** A position in a trajectory. */
    private static final class Cursor {
        private final Iterator<StampedPose> rest;
        private final Sample<Bracket> bracketed = new Sample<>();
        private @Nullable StampedPose previous;
        private @Nullable StampedPose current;

        Cursor(Iterator<StampedPose> poses) {
            rest = poses;
            current = poses.hasNext() ? poses.next() : null;
        }

        void advance() {
            previous = current;
            current = rest.hasNext() ? rest.next() : null;
            if (previous != null && current != null && current.nanos() < previous.nanos()) {
                throw new IllegalArgumentException("the stamps go backwards after " + previous.nanos() + " ns");
            }
        }

        void pass(StampedPose pose, @Nullable StampedPose before, StampedPose after) {
            if (before != null) {
                bracketed.add(new Bracket(pose, before, after));
            }
            advance();
        }
    }

    private Pairing() {}

    static List<Pair> byIndex(Iterator<Pose> expected, Iterator<Pose> actual) {
        Sample<Pair> pairs = new Sample<>();
        while (expected.hasNext() && actual.hasNext()) {
            pairs.add(new Pair(expected.next(), actual.next()));
        }
        return pairs.kept();
    }

    static List<Pair> byStamp(Iterator<StampedPose> expectedPoses, Iterator<StampedPose> actualPoses, Resampler by) {
        Cursor expected = new Cursor(expectedPoses);
        Cursor actual = new Cursor(actualPoses);
        Sample<Pair> shared = new Sample<>();
        while (expected.current != null && actual.current != null) {
            StampedPose e = expected.current;
            StampedPose a = actual.current;
            if (e.nanos() == a.nanos()) {
                shared.add(new Pair(e.pose(), a.pose()));
                expected.advance();
                actual.advance();
            } else if (e.nanos() < a.nanos()) {
                expected.pass(e, actual.previous, a);
            } else {
                actual.pass(a, expected.previous, e);
            }
        }
        // The denser trajectory is interpolated, at the stamps of the sparser.
        boolean atExpected = expected.bracketed.seen() < actual.bracketed.seen();
        Sample<Bracket> brackets = atExpected ? expected.bracketed : actual.bracketed;
        List<Pair> pairs = new ArrayList<>();
        if (shared.seen() < Math.min(ENOUGH_SHARED, brackets.seen())) {
            double[] widths = brackets.kept().stream()
                    .mapToDouble(Bracket::width)
                    .sorted()
                    .toArray();
            for (Bracket bracket : brackets.kept()) {
                if (bracket.width() <= GAP * widths[widths.length / 2]) {
                    Pose inner = bracket.inner().pose();
                    by.resample(
                            List.of(bracket.before(), bracket.after()).iterator(),
                            QueryTimes.at(bracket.inner().nanos()),
                            at -> pairs.add(atExpected ? new Pair(inner, at.pose()) : new Pair(at.pose(), inner)));
                }
            }
        }
        return pairs.size() > shared.kept().size() ? pairs : shared.kept();
    }
}
