package org.motorik.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.motorik.api.Backend;
import org.motorik.api.Motor;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.Strategies;
import org.motorik.api.Strategy;
import org.motorik.api.Vec3;
import org.motorik.pga.Multivector;

/** Noor's worked example on the PGA backend, blade by blade. */
class NoorBladesTest {
    private static final Backend PGA = Backends.PGA;
    private static final Motor START = PGA.translation(new Vec3(2, 0, 0));
    private static final Motor END = PGA.motor(Pose.of(new Vec3(-2, 0, 0), Quaternion.ofWxyz(0, 0, 0, 1)));
    private static final List<String> BLADES = List.of(
            "1", "e0", "e1", "e2", "e3", "e01", "e02", "e03", "e12", "e31", "e23", "e021", "e013", "e032", "e123",
            "e0123");

    @Test
    void startEndAndTheirQuotientPrintAsInThePaper() {
        assertThat(START).hasToString("1 - e01");
        assertBlades(END, Map.of("e12", -1.0, "e02", -1.0));
        assertThat(END.times(START.inverse())).hasToString("-e12");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sclerp", "relative-sep", "dlb", "kenlerp:1"})
    void halfwayHasThePapersBladesAndTakesTheOriginToTwoOnY(String name) {
        double r = Math.sqrt(0.5);
        Strategy strategy = Strategies.of(PGA).get(name);
        Pair pair = new Pair("Noor", START.toPose(), END.toPose(), 0.5);
        Motor fromBatch = Operands.of(PGA, List.of(pair))
                .interpolate(strategy, PGA.newBatch(1))
                .get(0);
        for (Motor halfway : List.of(strategy.between(START, END).at(0.5), fromBatch)) {
            assertBlades(halfway, Map.of("1", r, "e01", -r, "e12", -r, "e02", -r));
            assertThat(Miss.of(halfway.transformPoint(Vec3.ZERO), new Vec3(0, 2, 0), 2))
                    .isLessThanOrEqualTo(Check.BAR);
        }
    }

    private static void assertBlades(Motor motor, Map<String, Double> want) {
        for (String blade : BLADES) {
            assertThat(Multivector.of(motor).coefficient(blade))
                    .as("%s of %s", blade, motor)
                    .isCloseTo(want.getOrDefault(blade, 0.0), within(Check.BAR));
        }
    }
}
