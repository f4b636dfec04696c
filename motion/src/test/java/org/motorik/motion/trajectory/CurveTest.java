package org.motorik.motion.trajectory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.motorik.motion.trajectory.ExpressedIn.BODY;
import static org.motorik.motion.trajectory.ExpressedIn.WORLD;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.motorik.api.AxisAngle;
import org.motorik.api.Backend;
import org.motorik.api.Motor;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.Strategies;
import org.motorik.api.Twist;
import org.motorik.api.Vec3;
import org.motorik.hamilton.HamiltonBackend;
import org.motorik.pga.PgaBackend;

class CurveTest {
    private static final long SECOND = 1_000_000_000;
    private static final Backend HAMILTON = new HamiltonBackend();
    private static final List<Backend> BACKENDS = List.of(HAMILTON, new PgaBackend());
    private static final Twist SCREW = new Twist(new Vec3(0.3, -0.2, 0.5), new Vec3(1, 2, -0.5));

    private final Random random = new Random(5);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "spline",
                "screw-spline",
                "kenspline:0.3",
                "bspline",
                "sclerp",
                "sep",
                "dlb",
                "kenlerp:0.3",
                "relative-sep"
            })
    void ratesMatchFiniteDifferencesAndTheBackendsAgree(String name) {
        Trajectory walk = walk(12, 1.2);
        Curve other = curve(walk, name);
        for (Backend backend : BACKENDS) {
            Curve curve = walk.curve(CurveStrategy.named(Strategies.of(backend), name));
            for (int i = 0; i < 11; i++) {
                long start = walk.keys().get(i).nanos();
                long t = start + (walk.keys().get(i + 1).nanos() - start) * (1 + i % 8) / 10;
                Pose pose = curve.poseAt(t);
                Velocity velocity = curve.velocityAt(t, WORLD);
                Acceleration acceleration = curve.accelerationAt(t, WORLD);
                // A central difference over ±0.1 ms, of fourth order, is good to about 1e-9 here.
                assertNear(velocity.linear(), derivative(t, s -> curve.poseAt(s).position()), 1e-8);
                assertNear(velocity.angular(), derivative(t, s -> turn(pose, curve.poseAt(s))), 1e-8);
                assertNear(
                        acceleration.linear(),
                        derivative(t, s -> curve.velocityAt(s, WORLD).linear()),
                        1e-8);
                assertNear(
                        acceleration.angular(),
                        derivative(t, s -> curve.velocityAt(s, WORLD).angular()),
                        1e-8);
                assertNear(pose.rotation().rotate(curve.velocityAt(t, BODY).linear()), velocity.linear(), 1e-14);
                assertNear(
                        pose.rotation().rotate(curve.accelerationAt(t, BODY).angular()), acceleration.angular(), 1e-14);
                assertNear(pose, other.poseAt(t), 1e-13);
                assertNear(curve.posesAt(new long[] {start, t}).get(1), pose, 1e-14);
            }
        }
    }

    @Test
    void aStrategyOfOneMethodGetsItsVelocityByDifferences() {
        Trajectory walk = walk(3, 1);
        Curve analytic = curve(walk, "dlb");
        Curve numeric = walk.curve(CurveStrategy.of(
                HAMILTON, (a, b) -> Strategies.of(HAMILTON).get("dlb").between(a, b)::at));
        for (long t : new long[] {0, SECOND / 100, walk.span().endNanos()}) {
            assertNear(
                    numeric.velocityAt(t, BODY).linear(),
                    analytic.velocityAt(t, BODY).linear(),
                    1e-10);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"spline", "screw-spline", "kenspline:0.3", "bspline"})
    void velocityAndAccelerationAreContinuousAtEveryKey(String name) {
        Trajectory walk = walk(30, 1.5);
        Curve curve = curve(walk, name);
        for (StampedPose key : walk.keys().subList(1, 29)) {
            long t = key.nanos();
            assertNear(curve.poseAt(t - 1), curve.poseAt(t), 1e-7);
            assertNear(
                    curve.velocityAt(t - 1, WORLD).linear(),
                    curve.velocityAt(t, WORLD).linear(),
                    1e-6);
            assertNear(
                    curve.velocityAt(t - 1, WORLD).angular(),
                    curve.velocityAt(t, WORLD).angular(),
                    1e-6);
            assertNear(
                    curve.accelerationAt(t - 1, WORLD).linear(),
                    curve.accelerationAt(t, WORLD).linear(),
                    1e-6);
            assertNear(
                    curve.accelerationAt(t - 1, WORLD).angular(),
                    curve.accelerationAt(t, WORLD).angular(),
                    1e-6);
            if (!name.equals("bspline")) {
                assertNear(curve.poseAt(t), key.pose(), 1e-14);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"screw-spline", "bspline"})
    void aConstantScrewIsReproducedOnAnyStampsAndExtrapolated(String name) {
        DoubleFunction<Pose> truth = t -> HAMILTON.exp(SCREW.scaled(t)).toPose();
        for (double[] times : new double[][] {{0, 4}, {0, 1, 4}, {0, 0.01, 0.3, 2, 2.02, 3, 4}}) {
            List<StampedPose> results = new ArrayList<>();
            Resampler.of(CurveStrategy.named(Strategies.of(HAMILTON), name))
                    .withOutside(Outside.EXTRAPOLATE)
                    .resample(sampled(truth, times).keys().iterator(), QueryTimes.at(stamps(-1, 5)), results::add);
            assertThat(results)
                    .hasSize(61)
                    .allSatisfy(at -> assertNear(at.pose(), truth.apply(at.nanos() / 1e9), 1e-13));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"screw-spline", "bspline"})
    void theChoiceOfWorldAndBodyFrameDoesNotMatter(String name) {
        Trajectory walk = walk(8, 1);
        Motor world = HAMILTON.exp(SCREW);
        Motor body = HAMILTON.exp(new Twist(SCREW.linear(), SCREW.angular()));
        Trajectory moved = Trajectory.of(walk.keys().stream()
                .map(key -> new StampedPose(
                        key.nanos(),
                        world.times(HAMILTON.motor(key.pose())).times(body).toPose()))
                .toList());
        for (long t = 0; t < walk.span().endNanos(); t += SECOND / 3) {
            Pose expected = world.times(HAMILTON.motor(curve(walk, name).poseAt(t)))
                    .times(body)
                    .toPose();
            assertNear(curve(moved, name).poseAt(t), expected, 1e-13);
        }
    }

    @Test
    void theDecoupledSplineReproducesAThrowWhateverTheBodyTurns() {
        DoubleFunction<Pose> truth = t -> Pose.of(
                new Vec3(2 * t, 1, 5 * t - 4.9 * t * t), new AxisAngle(Vec3.UNIT_X, 0.3 * t * t).toQuaternion());
        for (double[] times : new double[][] {{0, 0.5, 2}, {0, 0.2, 0.5, 1.3, 1.4, 2}}) {
            Curve curve = curve(sampled(truth, times), "spline");
            for (long t : stamps(0, 2)) {
                assertNear(curve.poseAt(t), truth.apply(t / 1e9), 1e-14);
                assertNear(curve.accelerationAt(t, WORLD).linear(), new Vec3(0, 0, -9.8), 1e-12);
            }
        }
    }

    @Test
    void theBSplineWeighsEvenKeysOneFourOne() {
        Trajectory spike = sampled(t -> Pose.of(new Vec3(t == 2 ? 6 : 0, 0, 0), Quaternion.IDENTITY), 0, 1, 2, 3, 4);
        assertNear(curve(spike, "bspline").poseAt(SECOND).position(), new Vec3(1, 0, 0), 1e-15);
        assertNear(curve(spike, "bspline").poseAt(2 * SECOND).position(), new Vec3(4, 0, 0), 1e-15);
    }

    @ParameterizedTest
    @ValueSource(strings = {"spline", "screw-spline", "bspline"})
    void noiseBesideAGapOrARepeatedStampDoesNotThrowTheCurveOut(String name) {
        // A body at rest with a millimetre of noise. A plain cubic would stray by a metre across the gap.
        DoubleFunction<Pose> noisy = t -> Pose.of(
                vector().scaled(1e-3),
                AxisAngle.ofRotationVector(vector().scaled(1e-3)).toQuaternion());
        Curve curve = curve(sampled(noisy, 0, 0.003, 0.006, 12, 12.003, 12.003001, 12.006, 13), name);
        for (Pose pose : curve.posesAt(
                LongStream.range(0, 13_000).map(ms -> ms * 1_000_000).toArray())) {
            assertNear(pose, Pose.IDENTITY, 0.05);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"kenspline", "bspline", "sclerp"})
    void streamingGivesTheWholeTrajectorysCurve(String name) {
        Trajectory walk = walk(8500, 0.5);
        Curve whole = curve(walk, name);
        ResampleReport report = Resampler.of(CurveStrategy.named(Strategies.of(HAMILTON), name))
                .resampleWithVelocity(walk.keys().iterator(), QueryTimes.steps(2), (at, velocity) -> {
                    assertNear(at.pose(), whole.poseAt(at.nanos()), 1e-14);
                    assertNear(
                            velocity.angular(),
                            whole.velocityAt(at.nanos(), WORLD).angular(),
                            1e-14);
                });
        assertThat(report.written()).isEqualTo(16_999);
    }

    @Test
    void oneKeyStandsStillAndOtherTimesAreRefused() {
        Pose only = HAMILTON.exp(SCREW).toPose();
        Curve curve = curve(sampled(t -> only, 1), "spline");
        assertNear(curve.poseAt(SECOND), only, 1e-15);
        assertNear(curve.velocityAt(SECOND, WORLD).linear(), Vec3.ZERO, 1e-15);
        assertThatThrownBy(() -> curve.poseAt(0))
                .isInstanceOf(QueryTimeException.class)
                .hasMessageContaining("early");
        assertThatThrownBy(() -> curve.poseAt(2 * SECOND)).hasMessageContaining("late");
        assertThatThrownBy(() -> sampled(t -> only, 1, 1)).hasMessageContaining("index 1");
        assertThatThrownBy(() -> curve(walk(2, 1), "splin"))
                .hasMessageContaining("sclerp")
                .hasMessageContaining("bspline");
        assertThatThrownBy(() -> curve(walk(2, 1), "spline:2")).hasMessageContaining("no parameter");
    }

    private static Curve curve(Trajectory trajectory, String name) {
        return trajectory.curve(CurveStrategy.named(Strategies.of(HAMILTON), name));
    }

    /** Random steps at uneven times, every seventh of them a gap. Each interval has a whole midpoint. */
    private Trajectory walk(int keys, double turn) {
        List<StampedPose> poses = new ArrayList<>();
        Motor motor = HAMILTON.identity();
        for (long i = 0, nanos = 0; i < keys; i++) {
            poses.add(new StampedPose(nanos, motor.toPose()));
            motor = motor.times(HAMILTON.exp(new Twist(vector().scaled(turn), vector())));
            nanos += 2 * (long) (SECOND / 2.0 * (0.3 + random.nextDouble()) * (i % 7 == 3 ? 40 : 1));
        }
        return Trajectory.of(poses);
    }

    private static Trajectory sampled(DoubleFunction<Pose> motion, double... times) {
        List<StampedPose> keys = new ArrayList<>();
        for (double t : times) {
            keys.add(new StampedPose(Math.round(t * SECOND), motion.apply(t)));
        }
        return Trajectory.of(keys);
    }

    private static long[] stamps(int from, int to) {
        return LongStream.rangeClosed(10 * from, 10 * to)
                .map(tenth -> tenth * SECOND / 10)
                .toArray();
    }

    private Vec3 vector() {
        return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    }

    private static Vec3 turn(Pose from, Pose to) {
        return AxisAngle.of(to.rotation().times(from.rotation().conjugate())).toRotationVector();
    }

    private static Vec3 derivative(long t, LongFunction<Vec3> f) {
        long h = 100_000;
        Vec3 near = f.apply(t + h).minus(f.apply(t - h));
        return near.scaled(8)
                .minus(f.apply(t + 2 * h).minus(f.apply(t - 2 * h)))
                .scaled(1e9 / (12 * h));
    }

    private static void assertNear(Pose actual, Pose expected, double tolerance) {
        assertNear(actual.position(), expected.position(), tolerance);
        assertThat(actual.rotation().angleTo(expected.rotation())).isLessThanOrEqualTo(tolerance);
    }

    private static void assertNear(Vec3 actual, Vec3 expected, double tolerance) {
        assertThat(actual.minus(expected).norm() / Math.max(1, expected.norm())).isLessThanOrEqualTo(tolerance);
    }
}
