package org.motorik.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.motorik.api.Backend;
import org.motorik.api.Motor;
import org.motorik.api.Pose;
import org.motorik.api.Segment;
import org.motorik.api.Strategies;
import org.motorik.api.Strategy;
import org.motorik.api.Vec3;

/** A strategy's scalar form: unit results, and the laws that it claims. */
final class LawTester {
    /** Within this of a half turn's dot product of 0, the signs choose the direction. */
    private static final double HALF_TURN = 2e-12;

    private final Subject subject;
    private final Backend backend;

    private LawTester(Subject subject) {
        this.subject = subject;
        this.backend = subject.backend();
    }

    static Tester of(Subject subject, Set<Law> claimed) {
        LawTester tester = new LawTester(subject);
        List<Check> checks = new ArrayList<>(List.of(tester.unitResults()));
        List<Law> unclaimed = new ArrayList<>();
        for (Law law : Law.values()) {
            if (claimed.contains(law)) {
                checks.add(tester.check(law));
            } else {
                unclaimed.add(law);
            }
        }
        return new Tester(subject + ": laws" + (unclaimed.isEmpty() ? "" : ", not claiming " + unclaimed), checks);
    }

    private Check check(Law law) {
        String name = subject + ": " + law;
        return switch (law) {
            case HITS_ENDPOINTS -> Check.forAll(name, 1, Samples.PAIRS, this::endpoints);
            case SYMMETRIC -> Check.forAll(name, 2, Samples.PAIRS, this::symmetry);
            case LEFT_INVARIANT ->
                Check.forAll(
                        name, 5, Samples.TRIPLES, triple -> invariance(triple, backend.motor(triple.third())::times));
            case RIGHT_INVARIANT ->
                Check.forAll(
                        name,
                        5,
                        Samples.TRIPLES,
                        triple -> invariance(triple, m -> m.times(backend.motor(triple.third()))));
            case SIGN_INVARIANT ->
                Check.forAll(
                        name,
                        2,
                        Samples.PAIRS.stream().filter(pair -> !isHalfTurn(pair)).toList(),
                        this::signs);
            case CONSTANT_TWIST -> Check.forAll(name, 6, Samples.PAIRS, this::equalSteps);
        };
    }

    /**
     * A motor that is a dual-number multiple of a unit one has the same pose, and may even move points alike. It shows
     * in a blend, where it weighs differently from the motor made from that pose.
     */
    private Check unitResults() {
        Strategy blend = Strategies.of(backend).get("dlb");
        return Check.forAll(subject + ": results are unit motors", 3, Samples.PAIRS, pair -> {
            Motor result = subject.at(pair);
            Pose pose = result.toPose();
            Motor unit = backend.motor(pose);
            Motor other = unit.times(backend.rotation(Vec3.UNIT_X, 2));
            double scale = Miss.scale(pair.start(), pair.end(), pose);
            return Math.max(
                    Miss.of(result.toMatrix(), pose.toMatrix(), scale),
                    Miss.of(
                            blend.between(result, other).at(0.5),
                            blend.between(unit, other).at(0.5),
                            scale));
        });
    }

    private double endpoints(Pair pair) {
        Segment path = subject.path(pair);
        return Math.max(
                Miss.of(path.at(0).toPose(), pair.start(), pair.scale()),
                Miss.of(path.at(1).toPose(), pair.end(), pair.scale()));
    }

    private double symmetry(Pair pair) {
        return Miss.of(
                subject.path(/* start= */ pair.end(), /* end= */ pair.start()).at(1 - pair.t()),
                subject.at(pair),
                pair.scale());
    }

    private double invariance(Samples.Triple triple, UnaryOperator<Motor> reframe) {
        Pair pair = triple.pair();
        Segment reframed = subject.strategy()
                .between(reframe.apply(backend.motor(pair.start())), reframe.apply(backend.motor(pair.end())));
        return Miss.of(reframed.at(pair.t()), reframe.apply(subject.at(pair)), triple.scale());
    }

    private static boolean isHalfTurn(Pair pair) {
        return Math.abs(pair.start().rotation().dot(pair.end().rotation())) < HALF_TURN;
    }

    private double signs(Pair pair) {
        Motor want = subject.at(pair);
        return Math.max(
                Miss.of(subject.path(pair.start(), Samples.negated(pair.end())).at(pair.t()), want, pair.scale()),
                Miss.of(subject.path(Samples.negated(pair.start()), pair.end()).at(pair.t()), want, pair.scale()));
    }

    private double equalSteps(Pair pair) {
        Segment path = subject.path(pair);
        double t = 0.75 * pair.t();
        Motor first = path.at(0.25).times(path.at(0).inverse());
        return Miss.of(path.at(t + 0.25).times(path.at(t).inverse()), first, pair.scale());
    }
}
