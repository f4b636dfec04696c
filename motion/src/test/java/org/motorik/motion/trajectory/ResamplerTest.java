package org.motorik.motion.trajectory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.motorik.api.Backend;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.Strategies;
import org.motorik.api.Vec3;
import org.motorik.hamilton.HamiltonBackend;
import org.motorik.pga.PgaBackend;

class ResamplerTest {
    private static final long SECOND = 1_000_000_000L;

    private final Backend hamilton = new HamiltonBackend();
    private final Resampler resampler = sclerp(hamilton);
    private final List<StampedPose> results = new ArrayList<>();

    static Stream<Backend> backends() {
        return Stream.of(new HamiltonBackend(), new PgaBackend());
    }

    private static Resampler sclerp(Backend backend) {
        return Resampler.of(CurveStrategy.named(Strategies.of(backend), "sclerp"));
    }

    private static StampedPose key(long nanos, double x) {
        return new StampedPose(nanos, Pose.of(new Vec3(x, 0, 0), Quaternion.IDENTITY));
    }

    private static StampedPose helix(long nanos) {
        double s = nanos / 1e9;
        Quaternion turn = Quaternion.ofWxyz(Math.cos(s / 2), 0, 0, Math.sin(s / 2));
        return new StampedPose(nanos, Pose.of(new Vec3(Math.cos(s), Math.sin(s), s / 10), turn));
    }

    private ResampleReport run(Resampler with, QueryTimes times, StampedPose... keys) {
        results.clear();
        return with.resample(List.of(keys).iterator(), times, results::add);
    }

    private long[] stamps() {
        return results.stream().mapToLong(StampedPose::nanos).toArray();
    }

    private void assertXs(double... expected) {
        assertThat(results.stream().mapToDouble(r -> r.pose().position().x()).toArray())
                .containsExactly(expected, within(1e-14));
    }

    @ParameterizedTest
    @MethodSource("backends")
    void rebuildsAHelixAcrossManyChunksWithContinuousSigns(Backend backend) {
        StampedPose[] keys = new StampedPose[9];
        for (int i = 0; i < keys.length; i++) {
            Pose pose = helix(i * SECOND).pose();
            keys[i] = new StampedPose(
                    i * SECOND,
                    i % 2 == 0 ? pose : Pose.of(pose.position(), pose.rotation().negated()));
        }
        assertThat(run(sclerp(backend), QueryTimes.rate(250), keys).written()).isEqualTo(2001);
        assertThat(results).hasSize(2001).allSatisfy(result -> {
            Pose expected = helix(result.nanos()).pose();
            assertThat(result.pose().position().minus(expected.position()).norm())
                    .isLessThan(1e-14);
            assertThat(result.pose().rotation().angleTo(expected.rotation())).isLessThan(1e-14);
            assertThat(result.pose().rotation().dot(expected.rotation())).isPositive();
        });
    }

    @ParameterizedTest
    @MethodSource("backends")
    void keysComeBackWithTheirOwnNumbers(Backend backend) {
        StampedPose[] keys =
                LongStream.range(0, 5000).mapToObj(i -> helix(i * 7_000_001)).toArray(StampedPose[]::new);
        assertThat(run(sclerp(backend), QueryTimes.steps(1), keys).longestBridged())
                .isEmpty();
        assertThat(results).containsExactly(keys);
    }

    @Test
    void aStrategyThatMissesTheKeysIsNotCoveredUp() {
        Resampler shifted = Resampler.of(
                CurveStrategy.of(hamilton, (start, end) -> t -> hamilton.translation(new Vec3(1e-12, 0, 0))));
        run(shifted, QueryTimes.steps(1), key(0, 0), key(1, 0));
        assertXs(1e-12, 1e-12);
    }

    @ParameterizedTest
    @MethodSource("backends")
    void continuousSignsNeverRedirectAHalfTurn(Backend backend) {
        StampedPose flipped = new StampedPose(2, Pose.of(Vec3.ZERO, Quaternion.IDENTITY.negated()));
        StampedPose turned = new StampedPose(4, Pose.of(new Vec3(2, 0, 0), Quaternion.ofWxyz(0, 0, 0, 1)));
        run(sclerp(backend), QueryTimes.steps(2), key(0, 0), flipped, turned);
        // From −1 to k is the same as from 1 to −k: clockwise, through (1, 1, 0).
        assertThat(results.get(3).pose().position().minus(new Vec3(1, 1, 0)).norm())
                .isLessThan(1e-14);
        assertThat(results.get(3).pose().rotation().w()).isPositive();
    }

    @ParameterizedTest
    @ValueSource(doubles = {30, 29.97, 0.007, 1000.0 / 3, 1024})
    void aRateNeverDriftsEvenAcrossASkippedGap(double hertz) {
        long first = 1520530308189679351L;
        StampedPose[] keys = LongStream.of(0, 40, 1000, 1040)
                .mapToObj(s -> key(first + s * SECOND, 0))
                .toArray(StampedPose[]::new);
        ResampleReport report = run(resampler.withMaxGap(Duration.ofSeconds(40)), QueryTimes.rate(hertz), keys);
        long[] all = LongStream.iterate(0, i -> i + 1)
                .map(i -> BigDecimal.valueOf(i * SECOND)
                        .divide(BigDecimal.valueOf(hertz), 0, RoundingMode.HALF_UP)
                        .longValueExact())
                .takeWhile(offset -> offset <= 1040 * SECOND)
                .toArray();
        long[] kept = LongStream.of(all)
                .filter(offset -> offset <= 40 * SECOND || offset >= 1000 * SECOND)
                .map(offset -> first + offset)
                .toArray();
        assertThat(stamps()).isEqualTo(kept);
        assertThat(report.inGaps()).isEqualTo(all.length - kept.length);
    }

    @Test
    void stepsUseExactFractionsAndRoundedStamps() {
        run(resampler, QueryTimes.steps(3), key(0, 0), key(10, 3));
        assertThat(stamps()).containsExactly(0, 3, 7, 10);
        assertXs(0, 1, 2, 3);
        assertThatThrownBy(() -> run(resampler, QueryTimes.steps(11), key(0, 0), key(10, 3)))
                .hasMessageContaining("too short for 11 steps");
    }

    @Test
    void stampsAtTheEndsOfTheLongRangeDoNotOverflow() {
        StampedPose[] keys = {key(Long.MIN_VALUE, 0), key(Long.MAX_VALUE, 4)};
        run(resampler, QueryTimes.at(0, Long.MAX_VALUE / 2), keys);
        assertXs(2, 3);
        run(resampler, QueryTimes.steps(2), keys);
        assertThat(stamps()).containsExactly(Long.MIN_VALUE, 0, Long.MAX_VALUE);
        assertThat(run(resampler, QueryTimes.rate(1e-9), keys).written()).isEqualTo(19);
        assertThat(run(resampler, QueryTimes.rate(1e-30), keys).written()).isEqualTo(1);
    }

    @Test
    void nanosecondsCountAtUnixTimes() {
        long first = 1520530308189679351L;
        run(resampler, QueryTimes.at(first + 1), key(first, 0), key(first + 4, 1));
        assertXs(0.25);
    }

    @Test
    void timesOutsideFollowTheRule() {
        QueryTimes times = QueryTimes.at(-10, 0, 15, 40);
        StampedPose[] keys = {key(10, 1), key(20, 2), key(30, 5)};
        ResampleReport report = run(resampler, times, keys);
        assertXs(1.5);
        assertThat(List.of(report.tooEarly(), report.inside(), report.tooLate()))
                .containsExactly(2L, 1L, 1L);
        run(resampler.withOutside(Outside.CLAMP), times, keys);
        assertXs(1, 1, 1.5, 5);
        assertThat(stamps()).containsExactly(-10, 0, 15, 40);
        run(resampler.withOutside(Outside.EXTRAPOLATE), times, keys);
        assertXs(-1, 0, 1.5, 8);
        Resampler strict = resampler.withOutside(Outside.FAIL);
        assertThatThrownBy(() -> run(strict, times, keys)).hasMessageContaining("too early");
        assertThatThrownBy(() -> run(strict, QueryTimes.at(15, 31), keys)).hasMessageContaining("too late");
    }

    @Test
    void aKeyIsNeverInAGapAndTheLongestBridgedOneIsNamed() {
        ResampleReport report = run(
                resampler.withMaxGap(Duration.ofNanos(20)),
                QueryTimes.at(5, 25, 30, 31, 100, 150, 200),
                key(0, 0),
                key(10, 0),
                key(30, 0),
                key(100, 0),
                key(200, 0));
        assertThat(stamps()).containsExactly(5, 25, 30, 100, 200);
        assertThat(report.inGaps()).isEqualTo(2);
        assertThat(report.longestBridged()).contains(new TimeSpan(10, 30));
    }

    @Test
    void unsortedAndRepeatedTimesKeepTheirOrder() {
        run(resampler, QueryTimes.at(8, 99, 2, 8, 0), key(0, 0), key(10, 1));
        assertThat(stamps()).containsExactly(8, 2, 8, 0);
        assertXs(0.8, 0.2, 0.8, 0);
    }

    @Test
    void aSingleKeyAnswersItsOwnTimeAndOtherwiseStandsStill() {
        for (QueryTimes times : List.of(QueryTimes.rate(10), QueryTimes.steps(4), QueryTimes.at(1, 7, 9))) {
            run(resampler, times, helix(7));
            assertThat(results).containsExactly(helix(7));
        }
        run(resampler.withOutside(Outside.EXTRAPOLATE), QueryTimes.at(1, 7, 9), key(7, 3));
        assertXs(3, 3, 3);
    }

    @Test
    void noOverlapShowsBothRanges() {
        assertThatThrownBy(() -> run(resampler, QueryTimes.at(7 * SECOND, 5 * SECOND), key(0, 0), key(SECOND / 2, 1)))
                .isInstanceOf(QueryTimeException.class)
                .hasMessageContainingAll("0 s to 0.5 s", "5 s to 7 s");
    }

    @Test
    void anAbsurdRateIsRefusedBeforeAnyOutput() {
        StampedPose[] keys =
                LongStream.range(0, 300).mapToObj(i -> key(i * SECOND / 100, 0)).toArray(StampedPose[]::new);
        assertThatThrownBy(() -> run(resampler, QueryTimes.rate(1e9), keys)).hasMessageContaining("the limit");
        assertThat(results).isEmpty();
    }

    @Test
    void disorderAndEmptinessAreRefused() {
        assertThatThrownBy(() -> run(resampler, QueryTimes.steps(1), key(1, 0), key(1, 0)))
                .hasMessageContaining("index 1");
        assertThatThrownBy(() -> run(resampler, QueryTimes.steps(1))).hasMessageContaining("no poses");
        assertThatThrownBy(() -> run(resampler, QueryTimes.at(), key(1, 0))).hasMessageContaining("no query times");
        QueryTimes back = QueryTimes.ascending(LongStream.of(2, 1).iterator());
        assertThatThrownBy(() -> run(resampler, back, key(0, 0), key(5, 0))).hasMessageContaining("go back");
    }
}
