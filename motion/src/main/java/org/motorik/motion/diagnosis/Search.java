package org.motorik.motion.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.motorik.api.Quaternion;
import org.motorik.motion.diagnosis.Alignment.Fit;
import org.motorik.motion.diagnosis.Alignment.Shift;

/** Lists the explanations that fit about as well as the best one, simplest first. */
final class Search {
    /** With fewer pairs, a fit of 13 numbers swallows the noise, so that its residual says nothing. */
    static final int FEW = 6;

    /** What rounding to four decimals can leave, in radians or units of length. */
    static final double ROUNDING = 2e-4;

    /** What a sensor at rest may show, in radians and in metres: a residual below this is noise in any motion. */
    static final double AT_REST = 0.03;

    /** A rival may cost this much more than the explanation, which is about one more cause. */
    static final double RIVAL_COST = 1.5;

    /** The start from which explanations are derived: one misreading before, one after, and a world rotation. */
    private record Branch(Misreading early, Misreading late, Alignment alignment, Fit fit) {
        double cost() {
            return early.steps().cost() + late.steps().cost();
        }
    }

    private final List<Pair> pairs;
    private final double slack;
    private final double angleFloor;
    private final double distanceFloor;
    private double costLimit = Double.POSITIVE_INFINITY;

    Search(List<Pair> pairs, Spread positions, Spread turns) {
        this.pairs = pairs;
        slack = 1.1 + 5.0 / pairs.size();
        // Where nothing changes, neither does the rounding error, and an offset would be fitted to it.
        boolean few = pairs.size() < FEW;
        angleFloor = few || turns.total() < ROUNDING ? ROUNDING : Alignment.EXACT;
        distanceFloor = Alignment.exactDistance(positions)
                + (few || positions.total() < ROUNDING ? ROUNDING * (1 + positions.total()) : 0)
                + jitterAtRest(pairs, positions);
    }

    /** Returns the actual positions' jitter if the body is at rest, where a tiny scale would be fitted to hide it. */
    private static double jitterAtRest(List<Pair> pairs, Spread positions) {
        double path = 0;
        for (int i = 1; i < pairs.size(); i++) {
            path += pairs.get(i)
                    .expected()
                    .position()
                    .minus(pairs.get(i - 1).expected().position())
                    .norm();
        }
        // Jitter jumps as far from one pose to the next as it spreads in all.
        boolean jitters = positions.total() < AT_REST && path > pairs.size() * positions.total();
        Spread actual = Spread.of(pairs.stream().map(p -> p.actual().position()).toList());
        return jitters || positions.total() < ROUNDING ? Math.min(AT_REST, 1.5 * actual.total()) : 0;
    }

    List<Explanation> explanations() {
        List<Branch> branches = branches();
        branches.sort(Comparator.comparingDouble(branch -> branch.fit().badness()));
        // A branch's residuals are those of its freest fit. Its explanations can only be worse.
        Fit top = branches.get(0).fit();
        double angleLimit = slack * top.angle() + angleFloor;
        double distanceLimit = slack * top.distance() + distanceFloor;
        List<Explanation> found = new ArrayList<>();
        found.add(new Explanation(List.of(), pairs));
        branches.removeIf(
                branch -> branch.fit().angle() > angleLimit || branch.fit().distance() > distanceLimit);
        branches.sort(Comparator.comparingDouble(Branch::cost));
        for (Branch branch : branches) {
            if (branch.cost() <= costLimit) {
                expand(branch, angleLimit, distanceLimit, found);
            }
        }
        Explanation best =
                found.stream().min(Comparator.comparingDouble(this::badness)).orElseThrow();
        return found.stream()
                .filter(e -> e.rotationResidual() <= slack * best.rotationResidual() + angleFloor
                        && e.positionResidual() <= slack * best.positionResidual() + distanceFloor)
                .sorted(Comparator.comparingDouble(Explanation::cost).thenComparingDouble(this::badness))
                .toList();
    }

    private double badness(Explanation e) {
        return (e.rotationResidual() + angleFloor) * (e.positionResidual() + distanceFloor);
    }

    private List<Branch> branches() {
        List<Branch> branches = new ArrayList<>();
        for (Misreading late : Misreading.all()) {
            for (Misreading early : Misreading.all()) {
                if (late.canFollow(early)) {
                    Steps first = early.steps();
                    Alignment alignment = new Alignment(pairs.stream()
                            .map(p -> new Pair(
                                    late.undo(p.expected()), first.conversion().apply(p.actual())))
                            .toList());
                    fits(alignment).forEach(fit -> branches.add(new Branch(early, late, alignment, fit)));
                }
            }
        }
        return branches;
    }

    /** Fits every change of world axes, and free rotations from the two most promising starts. */
    private static List<Fit> fits(Alignment alignment) {
        List<Fit> fits =
                new ArrayList<>(Rotations.OF_AXES.stream().map(alignment::fit).toList());
        List<Fit> starts =
                new ArrayList<>(alignment.guesses().stream().map(alignment::fit).toList());
        starts.add(fits.stream().min(Comparator.comparingDouble(Fit::badness)).orElseThrow());
        starts.sort(Comparator.comparingDouble(Fit::badness));
        starts.subList(0, 2).forEach(start -> fits.add(alignment.polish(start)));
        return fits;
    }

    /** Adds the explanations of a branch: each unknown either free, or held at its plain value. */
    private void expand(Branch branch, double angleLimit, double distanceLimit, List<Explanation> found) {
        Fit fit = branch.fit();
        List<Quaternion> bodies = new ArrayList<>();
        Rotations.OF_AXES.stream()
                .filter(axes -> Math.hypot(fit.angle(), axes.angleTo(fit.body())) <= angleLimit)
                .forEach(bodies::add);
        bodies.add(fit.body());
        for (int free = 0; free < 4; free++) {
            for (Shift shift : shifts(branch.alignment(), fit.world(), free % 2 == 1, free >= 2)) {
                if (Alignment.rms(shift.misfits()) <= distanceLimit) {
                    for (Quaternion body : bodies) {
                        Steps first = new FrameChange(fit.world(), body, shift)
                                .after(branch.early().steps());
                        Steps last = branch.late().steps();
                        if (first.cost() + last.cost() <= costLimit) {
                            found.add(noted(new Explanation(List.of(first, last), pairs), angleLimit, distanceLimit));
                        }
                    }
                }
            }
        }
    }

    /** Once an explanation fits, far costlier ones are not worth measuring. Poor motion has thousands. */
    private Explanation noted(Explanation e, double angleLimit, double distanceLimit) {
        if (e.rotationResidual() <= angleLimit && e.positionResidual() <= distanceLimit) {
            costLimit = Math.min(costLimit, e.cost() + RIVAL_COST);
        }
        return e;
    }

    private static List<Shift> shifts(Alignment alignment, Quaternion world, boolean freeBody, boolean freeWorld) {
        List<Shift> shifts = new ArrayList<>();
        shifts.add(alignment.shift(world, 1, freeBody, freeWorld));
        shifts.add(alignment.shift(world, -1, freeBody, freeWorld));
        Shift scaled = alignment.shift(world, Double.NaN, freeBody, freeWorld);
        double size = Math.abs(scaled.scale());
        // No two units of length are further apart: beyond this, one of the trajectories does not move.
        if (size > 1e-12 && size < 1e12) {
            shifts.add(scaled);
            double round = Math.copySign(FrameChange.roundScale(size), scaled.scale());
            shifts.add(alignment.shift(world, round, freeBody, freeWorld));
        }
        return shifts;
    }
}
