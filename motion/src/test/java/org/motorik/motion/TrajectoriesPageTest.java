package org.motorik.motion;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.motorik.api.Backend;
import org.motorik.api.Motor;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.Strategies;
import org.motorik.api.Vec3;
import org.motorik.hamilton.HamiltonBackend;
import org.motorik.motion.blending.Blending;
import org.motorik.motion.trajectory.Curve;
import org.motorik.motion.trajectory.CurveStrategy;
import org.motorik.motion.trajectory.ExpressedIn;
import org.motorik.motion.trajectory.Lookup;
import org.motorik.motion.trajectory.PoseBuffer;
import org.motorik.motion.trajectory.StampedPose;
import org.motorik.motion.trajectory.Trajectory;
import org.motorik.motion.trajectory.Velocity;

/** The examples of docs/trajectories.md, on a body that moves along x at 2 a second. */
class TrajectoriesPageTest {
    private final Backend backend = new HamiltonBackend();
    private final Strategies strategies = Strategies.of(backend);
    private final List<StampedPose> keys = IntStream.range(0, 4)
            .mapToObj(i -> new StampedPose(i * 1_000_000_000L, Pose.of(new Vec3(2 * i, 0, 0), Quaternion.IDENTITY)))
            .toList();

    @Test
    void aCurveGivesPoseAndVelocity() {
        Curve curve = Trajectory.of(keys).curve(CurveStrategy.named(strategies, "spline"));
        Pose pose = curve.poseAt(1_500_000_000L);
        Velocity velocity = curve.velocityAt(1_500_000_000L, ExpressedIn.BODY);
        assertAlongX(pose.position(), 3);
        assertAlongX(velocity.linear(), 2);
    }

    @Test
    void aBlendOfShiftsIsTheirMean() {
        Motor a = backend.motor(keys.get(0).pose());
        Motor b = backend.motor(keys.get(1).pose());
        Motor c = backend.motor(keys.get(2).pose());
        Motor mean = Blending.dib(List.of(a, b, c), new double[] {1, 1, 2});
        assertAlongX(mean.toPose().position(), 2.5);
    }

    @Test
    void aBufferFindsATimeBetweenKeys() {
        PoseBuffer buffer = new PoseBuffer(backend, strategies.get("sclerp"), 1000, Duration.ofSeconds(2));
        keys.forEach(buffer::add);
        Lookup lookup = buffer.lookUp(1_500_000_000L);
        assertAlongX(lookup.pose().orElseThrow().position(), 3);
    }

    private static void assertAlongX(Vec3 actual, double x) {
        assertThat(actual.minus(new Vec3(x, 0, 0)).norm()).isLessThan(1e-14);
    }
}
