package org.motorik.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.motorik.cli.Run.HELIX;
import static org.motorik.cli.Run.motorik;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CrosscheckCommandTest {
    private static final String KEYS = "1 0 0 0 0 0 0 1\n2 1 0 0 0 0 0 1\n3 4 0 0 0 0 0 1\n";

    @TempDir
    Path dir;

    @Test
    void theBuiltInBackendsAgree() {
        assertThat(motorik("crosscheck", HELIX).succeeds().out())
                .contains("Intervals: 16", "relative-sep", "hamilton, pga", "Passed");
    }

    /** The last key is moved by 0.001, and the largest coordinate of its interval is 4. */
    @Test
    void aWrongBackendIsFoundAndLocated() throws IOException {
        String motor =
                "inner.translation(new Vec3(0, pose.position().x() == 4 ? 0.001 : 0, 0))" + ".times(inner.motor(pose))";
        Path jar = PluginJars.backend(dir, "wrong", motor, "");
        Run run = Run.withInput(KEYS, "crosscheck", "-", "--plugin", jar).fails(1, "tum");
        assertThat(run.out())
                .contains("2.50e-04", "against wrong (", "t = 1", "FAILED")
                .containsPattern("interval 2\\D.*3");
        Run.withInput(KEYS, "crosscheck", "-", "--plugin", jar, "--tolerance", "3e-4")
                .succeeds();
    }

    @Test
    void aBatchFormThatDiffersFromTheScalarOneFails() throws IOException {
        Path jar = PluginJars.build(dir, "Strategy", """
                public String name() { return "idle"; }
                public Segment between(Motor a, Motor b) { return t -> a; }
                public void interpolate(MotorBatch a, MotorBatch b, double[] t, MotorBatch out) {}
                """);
        assertThat(motorik("crosscheck", HELIX, "--plugin", jar).fails(1, "tum").out())
                .contains("Where: idle", "pair batch");
    }

    @Test
    void notANumberFailsAtAnyTolerance() throws IOException {
        Path jar = PluginJars.build(dir, "Backend", """
                final Backend inner = new org.motorik.hamilton.HamiltonBackend();
                public String name() { return "nan"; }
                public Motor motor(Pose pose) { return inner.motor(pose); }
                public Motor exp(Twist twist) { return inner.exp(twist); }
                public java.util.List<Strategy> strategies() { return java.util.List.of(); }
                public MotorBatch newBatch(int size) {
                    return new MotorBatch() {
                        public Backend backend() { return inner; }
                        public int size() { return size; }
                        public Motor get(int i) { return inner.identity(); }
                        public void set(int i, Motor motor) {}
                        public void getPoses(double[] poses, QuaternionOrder order) { poses[0] = Double.NaN; }
                    };
                }
                """);
        Run run = motorik("crosscheck", HELIX, "--plugin", jar, "--tolerance", "1e300");
        assertThat(run.fails(1, "tum").out()).contains("disagreement: NaN", "against nan");
    }

    @Test
    void aCheckOfNothingDoesNotPass() {
        Run.withInput("1 0 0 0 0 0 0 1\n", "crosscheck", "-").fails(1, "two poses");
        motorik("crosscheck", HELIX, "--tolerance", "-1").fails(2, "negative");
    }
}
