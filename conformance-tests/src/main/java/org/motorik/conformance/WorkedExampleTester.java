package org.motorik.conformance;

import java.util.ArrayList;
import java.util.List;
import org.motorik.api.Backend;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.Vec3;

/** Two half turns whose whole paths are known in closed form. */
final class WorkedExampleTester {
    private static final int STEPS = 16;

    private WorkedExampleTester() {}

    static Tester of(Backend backend) {
        List<Check> checks = new ArrayList<>();
        checks.addAll(Answer.checks("Noor's example circles the z axis through (0, 2, 0)", backend, noor()));
        checks.addAll(Answer.checks("the Unity example winds about the x line through (0, 5, 5)", backend, unity()));
        return new Tester("worked examples", checks);
    }

    /** End / Start is a pure rotation, which is why Noor's six steps give the screw here. */
    private static List<Answer> noor() {
        Pose start = Pose.of(new Vec3(2, 0, 0), Quaternion.IDENTITY);
        Pose end = Pose.of(new Vec3(-2, 0, 0), Quaternion.ofWxyz(0, 0, 0, 1));
        List<Answer> answers = new ArrayList<>();
        for (int step = 0; step <= STEPS; step++) {
            Pair pair = new Pair("Noor", start, end, (double) step / STEPS);
            double angle = Math.PI * pair.t();
            Pose want =
                    Pose.of(new Vec3(2 * Math.cos(angle), 2 * Math.sin(angle), 0), Samples.turn(Vec3.UNIT_Z, angle));
            answers.add(new Answer("sclerp", pair, want));
            answers.add(new Answer("relative-sep", pair, want));
        }
        return answers;
    }

    /** The screw stays 5√2 from its axis, and is at (−5, 10, 0) halfway. The straight line is at (−5, 5, 5) then. */
    private static List<Answer> unity() {
        Pose end = Pose.of(new Vec3(-10, 10, 10), Quaternion.ofWxyz(0, 1, 0, 0));
        List<Answer> answers = new ArrayList<>();
        for (int step = 0; step <= STEPS; step++) {
            double t = (double) step / STEPS;
            Pair pair = new Pair("Unity", Pose.IDENTITY, end, t);
            Quaternion rotation = Samples.turn(Vec3.UNIT_X, Math.PI * t);
            double cos = Math.cos(Math.PI * t);
            double sin = Math.sin(Math.PI * t);
            Vec3 onScrew = new Vec3(-10 * t, 5 - 5 * cos + 5 * sin, 5 - 5 * sin - 5 * cos);
            answers.add(new Answer("sclerp", pair, Pose.of(onScrew, rotation)));
            answers.add(new Answer("sep", pair, Pose.of(end.position().scaled(t), rotation)));
        }
        return answers;
    }
}
