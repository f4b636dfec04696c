package org.motorik.motion.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.motorik.api.QuaternionOrder.WXYZ;
import static org.motorik.api.QuaternionOrder.XYZW;
import static org.motorik.api.convention.PoseConversion.IDENTITY;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.Vec3;
import org.motorik.api.convention.Axes;
import org.motorik.api.convention.Frame;
import org.motorik.api.convention.PoseConversion;
import org.motorik.motion.diagnosis.Diagnosis.Verdict;

class DiagnosisTest {
    private static final Axes TO_UNITY = Axes.between(Frame.ROS, Frame.UNITY);
    private static final Pose WORLD = pose(3, -2, 1, 0.3, -0.5, 0.9);
    private static final Pose BODY = pose(0.2, 0.1, -0.3, -0.7, 0.2, 0.4);
    private static final List<Pose> RICH = motion(40, DiagnosisTest::wander);

    private final Random random = new Random(3);

    private static Pose pose(double x, double y, double z, double i, double j, double k) {
        return Pose.of(new Vec3(x, y, z), Quaternion.ofWxyz(1, i, j, k).normalized());
    }

    private static Pose wander(double t) {
        return pose(2 * Math.sin(t), Math.cos(2.3 * t), 0.3 * t, Math.sin(1.7 * t), Math.cos(0.9 * t), 0.2 * t - 0.4);
    }

    private static List<Pose> motion(int count, DoubleFunction<Pose> at) {
        return IntStream.range(0, count)
                .mapToObj(i -> at.apply(6.0 * i / count))
                .toList();
    }

    /** Adds noise, rounds to four decimals and picks a sign at random. */
    private Pose recorded(Pose pose, double noise) {
        DoubleUnaryOperator f = v -> Math.rint((v + noise * random.nextGaussian()) * 1e4) / 1e4;
        Vec3 p = pose.position();
        Quaternion q = random.nextBoolean() ? pose.rotation() : pose.rotation().negated();
        return Pose.of(
                new Vec3(f.applyAsDouble(p.x()), f.applyAsDouble(p.y()), f.applyAsDouble(p.z())),
                Quaternion.ofWxyz(
                                f.applyAsDouble(q.w()),
                                f.applyAsDouble(q.x()),
                                f.applyAsDouble(q.y()),
                                f.applyAsDouble(q.z()))
                        .normalized());
    }

    private Diagnosis diagnose(List<Pose> truth, PoseConversion fault, double noise) {
        return Diagnosis.byIndex(
                truth.iterator(),
                truth.stream().map(pose -> recorded(fault.apply(pose), noise)).iterator());
    }

    private void assertOptions(PoseConversion fault, String... options) {
        for (double noise : new double[] {0, 0.003}) {
            Diagnosis diagnosis = diagnose(RICH, fault, noise);
            assertThat(diagnosis.explanation().convertOptions()).containsExactly(List.of(options));
            assertThat(diagnosis.verdict()).as("%s", diagnosis.rivals()).isEqualTo(Verdict.EXPLAINED);
        }
    }

    @Test
    void eachFaultAloneIsNamed() {
        assertOptions(IDENTITY.reordered(WXYZ, XYZW), "--misread", "xyzw-as-wxyz");
        assertOptions(IDENTITY.reordered(XYZW, WXYZ), "--misread", "wxyz-as-xyzw");
        assertOptions(IDENTITY.conjugated(), "--conjugate");
        assertOptions(IDENTITY.inverted(), "--invert");
        assertOptions(IDENTITY.scaled(1000), "--scale", "0.001");
        assertThat(diagnose(RICH, IDENTITY.worldOffset(WORLD), 0.003)
                        .explanation()
                        .causes())
                .singleElement()
                .asString()
                .contains("world offset");
        assertThat(diagnose(RICH, IDENTITY.bodyOffset(BODY), 0.003)
                        .explanation()
                        .causes())
                .singleElement()
                .asString()
                .contains("body offset");
    }

    @Test
    void everyChangeOfAxesIsFound() {
        for (Axes axes : Axes.all()) {
            Diagnosis diagnosis = diagnose(motion(12, DiagnosisTest::wander), IDENTITY.axes(axes, axes), 0);
            assertThat(diagnosis.explanation().convertOptions())
                    .isEqualTo(
                            axes.equals(Axes.IDENTITY)
                                    ? List.of()
                                    : List.of(List.of(
                                            "--world-axes=" + axes.inverse(), "--body-axes=" + axes.inverse())));
        }
        assertThat(diagnose(RICH, IDENTITY.axes(TO_UNITY, TO_UNITY), 0)
                        .explanation()
                        .toString())
                .contains("unity to ros");
    }

    @Test
    void combinedFaultsAreMendedEvenOnPosesThatWereNotShown() {
        for (int trial = 0; trial < 60; trial++) {
            Axes axes = Axes.all().get(random.nextInt(48));
            boolean misreadFirst = trial % 2 == 0;
            PoseConversion fault = misreadFirst ? misread(IDENTITY) : IDENTITY;
            fault = random.nextBoolean() ? fault.worldOffset(WORLD) : fault;
            fault = random.nextBoolean() ? fault.axes(axes, axes) : fault;
            fault = random.nextBoolean() ? fault.bodyOffset(BODY) : fault;
            fault = random.nextBoolean() ? fault.scaled(1 + 9 * random.nextDouble()) : fault;
            fault = misreadFirst ? fault : misread(fault);
            Diagnosis diagnosis = diagnose(RICH, fault, trial % 3 * 0.0005);
            Pose unseen = pose(-1, 2, 3, -2, 0.5, 1);
            Pose mended = diagnosis.explanation().mend(fault.apply(unseen));
            String what = trial + ": " + diagnosis.explanation() + " " + diagnosis.rivals();
            assertThat(diagnosis.verdict()).as(what).isIn(Verdict.EXPLAINED, Verdict.AGREE);
            assertThat(mended.position().minus(unseen.position()).norm())
                    .as(what)
                    .isLessThan(0.02);
            assertThat(mended.rotation().angleTo(unseen.rotation())).as(what).isLessThan(0.01);
        }
    }

    private PoseConversion misread(PoseConversion before) {
        PoseConversion fault = random.nextBoolean() ? before.inverted() : before;
        fault = random.nextBoolean() ? fault.conjugated() : fault;
        return random.nextBoolean() ? fault.reordered(XYZW, WXYZ) : fault;
    }

    @Test
    void mapCoordinatesLoseNoDigits() {
        PoseConversion toMap = IDENTITY.worldOffset(pose(458_000, 5_429_000, 160, 0, 0, 0.4));
        Explanation found = diagnose(RICH, toMap.bodyOffset(BODY), 0).explanation();
        assertThat(found.causes()).hasSize(2);
        assertThat(found.positionResidual()).isLessThan(1e-4);
        List<Pose> onMap = RICH.stream().map(toMap::apply).toList();
        assertThat(diagnose(onMap, IDENTITY.axes(TO_UNITY, TO_UNITY), 0.003)
                        .explanation()
                        .causes())
                .hasSize(1);
    }

    @Test
    void noiseAloneIsAgreementAndAnotherMotionIsUnexplained() {
        assertThat(diagnose(RICH, IDENTITY, 0.003).verdict()).isEqualTo(Verdict.AGREE);
        List<Pose> other = motion(40, t -> wander(t * t));
        assertThat(Diagnosis.byIndex(RICH.iterator(), other.iterator()).verdict())
                .isEqualTo(Verdict.UNEXPLAINED);
    }

    @Test
    void poorMotionIsCalledSoWithItsRivals() {
        assertPoor(motion(40, t -> pose(t, t * t, Math.sin(t), 0.1, 0.2, 0.3)), "does not rotate");
        assertPoor(motion(40, t -> pose(t, t * t, 0, 0, 0, t)), "one axis only");
        assertPoor(motion(40, t -> pose(t, 0, 0, 0, 0, 0.3)), "straight line");
        assertPoor(motion(40, t -> WORLD), "stands still");
        assertPoor(motion(1, t -> WORLD), "too few");
    }

    private void assertPoor(List<Pose> motion, String weakness) {
        for (double noise : new double[] {0, 0.001}) {
            Diagnosis diagnosis = diagnose(motion, IDENTITY.conjugated().worldOffset(pose(0, 0, 1, 0, 0, 0)), noise);
            assertThat(diagnosis.weakness().orElse(diagnosis.verdict() + " " + diagnosis.explanation()))
                    .contains(weakness);
            assertThat(diagnosis.rivals()).as(weakness).isNotEmpty();
        }
    }

    @Test
    void aLongStreamIsThinnedEvenly() {
        Sample<Integer> sample = new Sample<>();
        IntStream.range(0, 100_000).forEach(sample::add);
        assertThat(sample.kept())
                .isEqualTo(IntStream.range(0, 391).mapToObj(i -> 256 * i).toList());
    }
}
