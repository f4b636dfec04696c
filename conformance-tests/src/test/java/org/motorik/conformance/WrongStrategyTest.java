package org.motorik.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.motorik.api.Backend;
import org.motorik.api.Motor;
import org.motorik.api.MotorBatch;
import org.motorik.api.Segment;
import org.motorik.api.Strategies;
import org.motorik.api.Strategy;

class WrongStrategyTest {
    private static final Backend PLAIN = new PlainBackend(Fault.NONE);

    enum BatchFault {
        DROPS_THE_TAIL,
        CLAMPS_T,
        IGNORES_THE_RANGE,
        CLEARS_OUT_FIRST,
        CHECKS_T_LATE,
        IGNORES_SIZES
    }

    @Test
    void theStandardStrategiesBreakEveryLawThatTheyDoNotClaim() {
        for (StandardStrategy standard : StandardStrategy.ALL) {
            Strategy strategy = Strategies.of(PLAIN).get(standard.name());
            for (Law law : EnumSet.complementOf(EnumSet.copyOf(standard.laws()))) {
                Verdicts.assertBroken(suite(strategy, PLAIN), strategy.name() + " on plain: " + law);
            }
        }
    }

    @Test
    void stoppingJustShortMissesTheEndpoint() {
        Strategy early = new NamedStrategy(
                "early", (a, b) -> t -> PlainBackend.screw(a, b).at(t * (1 - 1e-13)));
        Verdicts.assertBroken(suite(early, PLAIN), "early on plain: HITS_ENDPOINTS");
    }

    @ParameterizedTest(name = "{0} breaks: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            DROPS_THE_TAIL    | batch equals scalar at every length
            CLAMPS_T          | batch equals scalar where some t extrapolate
            IGNORES_THE_RANGE | a range is filled and the rest left alone
            IGNORES_THE_RANGE | a range that is not there is refused
            CLEARS_OUT_FIRST  | out may be an input
            CHECKS_T_LATE     | a t that is not finite is refused, and out is unchanged
            IGNORES_SIZES     | a longer argument is refused
            """)
    void eachKernelFaultIsCaughtByTheLawThatItBreaks(BatchFault fault, String law) {
        Verdicts.assertBroken(suite(new WrongKernel(fault), PLAIN), "wrong on plain: " + law);
    }

    @Test
    void aPathThatDependsOnTheBackendIsCaught() {
        Backend other = new PlainBackend(Fault.COARSE_SMALL_ANGLE);
        List<Tester> suite = suite(NamedStrategy.EASE, PLAIN, other);
        Verdicts.assertBroken(suite, "ease on plain agrees with ease on plain");
        Verdicts.assertBroken(suite, "ease on plain agrees with ease on plain as matrices");
    }

    @ParameterizedTest
    @ValueSource(strings = {"My Ease", "kenlerp"})
    void anIllFormedOrTakenNameIsCaught(String name) {
        Strategy strategy = new NamedStrategy(name, NamedStrategy.EASE);
        Verdicts.assertBroken(suite(strategy, PLAIN), name + " on plain has a well-formed name of its own");
    }

    @Test
    void aSuiteWithNoBackendIsRefused() {
        assertThatThrownBy(() -> suite(NamedStrategy.EASE)).hasMessageContaining("backends() is empty");
    }

    @Test
    void lawsThatAreNotClaimedShowInTheReport() {
        Tester tester = LawTester.of(Subject.of(PLAIN, "sep"), EnumSet.range(Law.HITS_ENDPOINTS, Law.SIGN_INVARIANT));
        assertThat(tester.toNode().getDisplayName()).isEqualTo("sep on plain: laws, not claiming [CONSTANT_TWIST]");
    }

    private static List<Tester> suite(Strategy strategy, Backend... backends) {
        return new StrategyConformance() {
            @Override
            protected Strategy strategy(Backend backend) {
                return strategy;
            }

            @Override
            protected List<Backend> backends() {
                return List.of(backends);
            }

            @Override
            protected Set<Law> laws() {
                return EnumSet.allOf(Law.class);
            }
        }.testers();
    }

    private record WrongKernel(BatchFault fault) implements Strategy {
        @Override
        public String name() {
            return "wrong";
        }

        @Override
        public Segment between(Motor start, Motor end) {
            return PlainBackend.screw(start, end);
        }

        @Override
        public void interpolate(MotorBatch starts, MotorBatch ends, double[] t, MotorBatch out) {
            if (fault == BatchFault.IGNORES_SIZES) {
                interpolate(starts, ends, t, out, 0, Math.min(t.length, out.size()));
            } else {
                Strategy.super.interpolate(starts, ends, t, out);
            }
        }

        @Override
        public void interpolate(MotorBatch starts, MotorBatch ends, double[] t, MotorBatch out, int from, int to) {
            int last = switch (fault) {
                case DROPS_THE_TAIL -> to > 1024 ? to - to % 8 : to;
                case IGNORES_THE_RANGE -> Math.min(to, out.size());
                default -> to;
            };
            for (int i = fault == BatchFault.IGNORES_THE_RANGE ? 0 : from; i < last; i++) {
                if (fault == BatchFault.CLEARS_OUT_FIRST) {
                    out.set(i, out.backend().identity());
                }
                double fraction = fault == BatchFault.CLAMPS_T ? Math.max(0, Math.min(1, t[i])) : t[i];
                out.set(i, between(starts.get(i), ends.get(i)).at(fraction));
            }
        }
    }
}
