package org.motorik.motion.skinning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.motorik.motion.skinning.Channel.Interpolation.CUBICSPLINE;
import static org.motorik.motion.skinning.Channel.Interpolation.LINEAR;
import static org.motorik.motion.skinning.Channel.Interpolation.STEP;
import static org.motorik.motion.skinning.Channel.Property.ROTATION;
import static org.motorik.motion.skinning.Channel.Property.SCALE;
import static org.motorik.motion.skinning.Channel.Property.TRANSLATION;
import static org.motorik.motion.skinning.Rigs.turn;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.motorik.api.Backend;
import org.motorik.api.Pose;
import org.motorik.api.Strategies;
import org.motorik.api.Vec3;
import org.motorik.motion.trajectory.CurveStrategy;

@ParameterizedClass
@MethodSource("org.motorik.motion.skinning.Rigs#backends")
class AnimatorTest {
    @Parameter
    Backend backend;

    private final Skeleton skeleton =
            Skeleton.of(List.of(Joint.of("", Joint.NO_PARENT, turn(Vec3.UNIT_Y, Vec3.UNIT_Z, 0))));

    private static double[] of(double... numbers) {
        return numbers;
    }

    private Posture sample(String strategy, double seconds, Channel... channels) {
        Posture posture = skeleton.newPosture();
        posture.setScale(0, Vec3.ZERO);
        Animator animator = strategy.isEmpty()
                ? new Animator(backend, skeleton)
                : new Animator(CurveStrategy.named(Strategies.of(backend), strategy), skeleton);
        animator.sample(Clip.of("", List.of(channels)), seconds, posture);
        return posture;
    }

    private static void assertPose(Posture posture, double x, double y, double degrees) {
        Pose expected = turn(new Vec3(x, y, 0), Vec3.UNIT_Z, degrees);
        assertThat(posture.pose(0).position().minus(expected.position()).norm()).isLessThan(1e-14);
        assertThat(posture.pose(0).rotation().angleTo(expected.rotation())).isLessThan(1e-14);
    }

    @Test
    void linearChannelsKeepTheirOwnTimesAndHoldOutsideThem() {
        Channel[] both = {
            Channel.of(0, TRANSLATION, LINEAR, of(1, 2, 4), of(0, 0, 0, 2, 0, 0, 2, 4, 0)),
            Channel.of(0, ROTATION, LINEAR, of(0, 3), of(0, 0, 0, 1, 0, 0, -1, -1))
        };
        assertPose(sample("", -5, both), 0, 0, 0);
        assertPose(sample("", 0.5, both), 0, 0, 15);
        assertPose(sample("", 1.25, both), 0.5, 0, 37.5);
        assertPose(sample("", 3.5, both), 2, 3, 90);
        assertPose(sample("", 9, both), 2, 4, 90);
        assertPose(sample("", 1, both[1]), 0, 1, 30);
        assertThat(sample("", 1, both).scale(0)).isEqualTo(new Vec3(1, 1, 1));
    }

    @Test
    void aStepHoldsUntilTheNextKeyAndARepeatedTimeJumps() {
        Channel step = Channel.of(0, SCALE, STEP, of(0, 1), of(1, 1, 1, 2, 3, 4));
        assertThat(sample("", 0.999, step).scale(0)).isEqualTo(new Vec3(1, 1, 1));
        assertThat(sample("", 1, step).scale(0)).isEqualTo(new Vec3(2, 3, 4));
        Channel jump = Channel.of(0, TRANSLATION, LINEAR, of(0, 1, 1, 2), of(0, 0, 0, 1, 0, 0, 5, 0, 0, 7, 0, 0));
        assertPose(sample("", 0.5, jump), 0.5, 0, 0);
        assertPose(sample("", 1, jump), 5, 0, 0);
        assertPose(sample("", 1.5, jump), 6, 0, 0);
    }

    @Test
    void aCubicSplineReproducesACubic() {
        // x = t³ and y = 2t from t = 1 to 3. The outer tangents have no say.
        Channel cubic = Channel.of(
                0, TRANSLATION, CUBICSPLINE, of(1, 3), of(9, 9, 9, 1, 2, 0, 3, 2, 0, 27, 2, 0, 27, 6, 0, 9, 9, 9));
        assertPose(sample("sclerp", 1.5, cubic), 3.375, 3, 0);
        double[] still = new double[24];
        still[7] = 1;
        still[18] = 1;
        assertPose(sample("", 2, Channel.of(0, ROTATION, CUBICSPLINE, of(1, 3), still)), 0, 1, 90);
    }

    @Test
    void aStrategyMovesTranslationAndRotationTogether() {
        Channel[] noor = {
            Channel.of(0, TRANSLATION, LINEAR, of(0, 2), of(2, 0, 0, -2, 0, 0)),
            Channel.of(0, ROTATION, LINEAR, of(0, 2), of(0, 0, 0, 1, 0, 0, 1, 0))
        };
        assertPose(sample("", 1, noor), 0, 0, 90);
        assertPose(sample("sclerp", 1, noor), 0, 2, 90);
        assertPose(sample("kenlerp:0.25", 1, noor), 0, 0.5, 90);
        assertPose(sample("screw-spline", 1, noor), 0, 2, 90);
        assertPose(sample("screw-spline", 7, noor), -2, 0, 180);
    }

    @Test
    void twoPosturesBlendJointByJoint() {
        Posture start = skeleton.newPosture();
        Posture end = skeleton.newPosture();
        end.setPose(0, turn(new Vec3(4, 1, 0), Vec3.UNIT_Z, 120));
        end.setScale(0, new Vec3(5, 1, 9));
        new Animator(backend, skeleton).blend(start, end, 0.25, start);
        assertPose(start, 1, 1, 30);
        assertThat(start.scale(0)).isEqualTo(new Vec3(2, 1, 3));
    }

    @Test
    void badKeysAreRefused() {
        assertThatThrownBy(() -> Channel.of(0, SCALE, STEP, of(1, 0), new double[6]))
                .hasMessageContaining("goes back");
        assertThatThrownBy(() -> Channel.of(0, SCALE, CUBICSPLINE, of(1), new double[3]))
                .hasMessageContaining("take 9");
        assertThatThrownBy(() -> Channel.of(0, ROTATION, STEP, of(1), new double[4]))
                .hasMessageContaining("is zero");
        assertThatThrownBy(() -> sample("", Double.NaN)).hasMessageContaining("the time is NaN");
        assertThatThrownBy(() -> sample("", 0, Channel.of(1, SCALE, STEP, of(1), new double[3])))
                .hasMessageContaining("names joint 1");
        assertThat(Clip.of("", List.of(Channel.of(0, SCALE, STEP, of(1, 4), new double[6])))
                        .endSeconds())
                .isCloseTo(4, within(0.0));
    }
}
