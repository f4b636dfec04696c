package org.motorik.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.motorik.api.Backend;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.Vec3;

/** Small inputs on which other libraries have failed. Each answer follows from plane geometry. */
final class HardCaseTester {
    private HardCaseTester() {}

    static Tester of(Backend backend) {
        List<Check> checks = new ArrayList<>();
        checks.addAll(Answer.checks("equal rotations give a straight line", backend, equalRotations()));
        checks.addAll(Answer.checks("the screw bends at every small angle", backend, smallAngles()));
        checks.addAll(Answer.checks("170° to −170° goes the short way", backend, shortWay()));
        checks.addAll(Answer.checks("a half turn keeps the caller's direction", backend, halfTurns()));
        checks.addAll(Answer.checks("the end is negated only below a dot product of −1e-12", backend, threshold()));
        return new Tester("hard cases", checks);
    }

    private static List<Answer> equalRotations() {
        Pair pair = new Pair("equal rotations", Pose.IDENTITY, aboutZ(new Vec3(2, 4, 6), 0), 0.25);
        return forEveryStrategy(pair, aboutZ(new Vec3(0.5, 1, 1.5), 0));
    }

    /** An arc of angle θ over a chord of length 1 bulges by tan(θ/4) / 2. Halfway, DLB is on the screw too. */
    private static List<Answer> smallAngles() {
        List<Answer> answers = new ArrayList<>();
        for (int decade = 0; decade >= -323; decade--) {
            for (double digit : new double[] {1, 0.5, 0.2}) {
                double angle = digit * Math.pow(10, decade);
                Pair pair = new Pair(angle + " rad", Pose.IDENTITY, aboutZ(Vec3.UNIT_X, angle), 0.5);
                Pose want = aboutZ(new Vec3(0.5, -Math.tan(angle / 4) / 2, 0), angle / 2);
                answers.add(new Answer("sclerp", pair, want));
                answers.add(new Answer("dlb", pair, want));
            }
        }
        return answers;
    }

    private static List<Answer> shortWay() {
        double angle = Math.toRadians(170);
        Pair pair = new Pair("across 180°", aboutZ(Vec3.ZERO, angle), aboutZ(Vec3.ZERO, -angle), 0.5);
        return forEveryStrategy(pair, aboutZ(Vec3.ZERO, Math.PI));
    }

    private static List<Answer> halfTurns() {
        List<Answer> answers = new ArrayList<>();
        for (int sign : new int[] {1, -1}) {
            Pose end = Pose.of(new Vec3(2, 0, 0), Quaternion.ofWxyz(0, 0, 0, sign));
            Pair pair = new Pair("half turn", Pose.IDENTITY, end, 0.5);
            Map<String, Double> bulges =
                    Map.of("sclerp", 1.0, "dlb", 1.0, "kenlerp:0.5", 0.5, "sep", 0.0, "relative-sep", 0.0);
            new TreeMap<>(bulges)
                    .forEach((strategy, bulge) -> answers.add(
                            new Answer(strategy, pair, aboutZ(new Vec3(1, -sign * bulge, 0), sign * Math.PI / 2))));
        }
        return answers;
    }

    /** The quaternion (w, 0, 0, 1) turns by π − 2w, and its negative by −π − 2w. */
    private static List<Answer> threshold() {
        List<Answer> answers = new ArrayList<>();
        for (double w : new double[] {1e-16, -1e-16, -0.9e-12, -1.1e-12, -1e-11}) {
            Pair pair = new Pair("dot " + w, Pose.IDENTITY, Pose.of(Vec3.ZERO, Quaternion.ofWxyz(w, 0, 0, 1)), 0.5);
            answers.addAll(forEveryStrategy(pair, aboutZ(Vec3.ZERO, (w < -1e-12 ? -Math.PI : Math.PI) / 2 - w)));
        }
        return answers;
    }

    private static List<Answer> forEveryStrategy(Pair pair, Pose want) {
        return StandardStrategy.names().stream()
                .map(name -> new Answer(name, pair, want))
                .toList();
    }

    private static Pose aboutZ(Vec3 position, double angle) {
        return Pose.of(position, Samples.turn(Vec3.UNIT_Z, angle));
    }
}
