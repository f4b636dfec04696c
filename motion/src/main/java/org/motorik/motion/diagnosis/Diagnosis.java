package org.motorik.motion.diagnosis;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.Vec3;
import org.motorik.motion.trajectory.Resampler;
import org.motorik.motion.trajectory.StampedPose;

/**
 * Why two records of one motion differ: a misread quaternion order, conjugated rotations, inverted poses, other axes,
 * a length scale, or a constant world or body offset, alone or combined. Immutable.
 *
 * <p>The trajectories are read once, and at most 512 evenly spaced pairs of poses are compared.
 */
public final class Diagnosis {
    /** What came of a diagnosis. */
    public enum Verdict {
        /** The poses agree as they are, but for noise. */
        AGREE,
        /** The explanation fits, and no different one that is nearly as simple does. */
        EXPLAINED,
        /** The explanation fits, but the motion is too poor to rule out others. */
        AMBIGUOUS,
        /** Nothing fits. The explanation is only the nearest miss. */
        UNEXPLAINED
    }

    /** A residual up to this part of the motion's own spread is noise. */
    private static final double NOISE_SHARE = 0.2;

    private static final int RIVALS = 5;

    private final List<Pair> pairs;
    private final Spread positions;
    private final Spread turns;
    private final Explanation explanation;
    private final List<Explanation> rivals = new ArrayList<>();
    private final Verdict verdict;

    private Diagnosis(List<Pair> pairs) {
        this.pairs = pairs;
        positions = Spread.of(pairs.stream().map(p -> p.expected().position()).toList());
        Quaternion back = pairs.get(0).expected().rotation().conjugate();
        turns = Spread.of(pairs.stream()
                .map(p -> Rotations.chord(back.times(p.expected().rotation())))
                .toList());
        List<Explanation> fitting = new Search(pairs, positions, turns).explanations();
        explanation = fitting.get(0);
        if (!fits()) {
            verdict = Verdict.UNEXPLAINED;
        } else if (explanation.causes().isEmpty()) {
            verdict = Verdict.AGREE;
        } else {
            for (Explanation other : fitting) {
                if (rivals.size() < RIVALS
                        && other.cost() <= explanation.cost() + Search.RIVAL_COST
                        && differ(other, explanation)
                        && rivals.stream().allMatch(rival -> differ(other, rival))) {
                    rivals.add(other);
                }
            }
            verdict = rivals.isEmpty() && pairs.size() >= Search.FEW ? Verdict.EXPLAINED : Verdict.AMBIGUOUS;
        }
    }

    /**
     * Diagnoses poses that are paired by their stamps, which must ascend. Where the stamps differ, the resampler
     * interpolates the denser trajectory, though not across its dropouts.
     *
     * @throws IllegalArgumentException if the trajectories have no time in common, or stamps go backwards
     */
    public static Diagnosis byStamp(Resampler resampler, Iterator<StampedPose> expected, Iterator<StampedPose> actual) {
        return of(Pairing.byStamp(expected, actual, resampler), "the trajectories have no time in common");
    }

    /**
     * Diagnoses poses that are paired in order, up to the end of the shorter trajectory.
     *
     * @throws IllegalArgumentException if a trajectory is empty
     */
    public static Diagnosis byIndex(Iterator<Pose> expected, Iterator<Pose> actual) {
        return of(Pairing.byIndex(expected, actual), "a trajectory has no poses");
    }

    private static Diagnosis of(List<Pair> pairs, String whyEmpty) {
        if (pairs.isEmpty()) {
            throw new IllegalArgumentException(whyEmpty);
        }
        return new Diagnosis(pairs);
    }

    /** Returns what came of the diagnosis. */
    public Verdict verdict() {
        return verdict;
    }

    /** Returns the simplest explanation that fits about as well as the best. See the verdict for whether it fits. */
    public Explanation explanation() {
        return explanation;
    }

    /** Returns up to five explanations that fit as well but would mend other motions differently, simplest first. */
    public List<Explanation> rivals() {
        return List.copyOf(rivals);
    }

    /** Returns the number of pairs of poses that were compared. */
    public int pairCount() {
        return pairs.size();
    }

    /** Returns in English what the motion lacks, if the verdict is {@link Verdict#AMBIGUOUS}. */
    public Optional<String> weakness() {
        if (verdict != Verdict.AMBIGUOUS) {
            return Optional.empty();
        }
        if (pairs.size() < Search.FEW) {
            return Optional.of("there are too few poses");
        }
        double angle = 3 * explanation.rotationResidual() + Search.ROUNDING;
        double distance = 3 * explanation.positionResidual() + Search.ROUNDING;
        if (turns.total() < angle && positions.total() < distance) {
            return Optional.of("the body stands still");
        }
        List<String> lacks = new ArrayList<>();
        if (turns.offLine() < angle) {
            lacks.add(turns.total() < angle ? "does not rotate" : "rotates about one axis only");
        }
        if (positions.offLine() < distance) {
            lacks.add(positions.total() < distance ? "stays in one place" : "moves along a straight line");
        }
        return Optional.of(lacks.isEmpty() ? "it varies too little" : "the body " + String.join(" and ", lacks));
    }

    private boolean fits() {
        double allowed = positions.total() < Search.AT_REST ? Search.AT_REST : NOISE_SHARE * positions.total();
        return explanation.positionResidual() <= allowed
                && explanation.rotationResidual() <= Math.max(Search.AT_REST, NOISE_SHARE * turns.total());
    }

    /** Tells whether two explanations part on poses that are moved and turned away from the recorded ones. */
    private boolean differ(Explanation a, Explanation b) {
        Spread actual = Spread.of(pairs.stream().map(p -> p.actual().position()).toList());
        double reach = actual.total() > Search.ROUNDING ? actual.total() : 1;
        Pose start = pairs.get(0).actual();
        double angleNoise = 0.1 + 5 * explanation.rotationResidual();
        for (Vec3 way : List.of(new Vec3(0.8, 0.5, -0.3), new Vec3(-0.4, 0.7, 0.6), new Vec3(0.3, -0.6, 0.7))) {
            Quaternion turn = Quaternion.ofWxyz(1, way.y(), way.z(), way.x()).normalized();
            Pose probe = Pose.of(start.position().plus(way.scaled(reach)), turn.times(start.rotation()));
            Pose byA = a.mend(probe);
            Pose byB = b.mend(probe);
            double travel = byA.position().minus(a.mend(start).position()).norm();
            if (byA.rotation().angleTo(byB.rotation()) > angleNoise
                    || byA.position().minus(byB.position()).norm()
                            > 0.1 * travel + 5 * explanation.positionResidual()) {
                return true;
            }
        }
        return false;
    }
}
