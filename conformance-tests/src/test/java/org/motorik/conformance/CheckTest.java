package org.motorik.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.Vec3;

class CheckTest {
    @Test
    void aFailureNamesTheLawTheWorstInputAndTheMiss() {
        assertThatThrownBy(Check.forAll("small", 2, List.of(3e-14, 5e-9, 0.0), miss -> miss)::run)
                .hasMessage("Broken law: small\n  input: 5.0E-9\n  miss: 5.00e-09, the worst of 3; allowed: 2e-14");
    }

    @Test
    void theBarIsExactly1eMinus14() {
        Check.forAll("at the bar", 1, List.of(1e-14), miss -> miss).run();
        assertThatThrownBy(Check.forAll("over", 1, List.of(Math.nextUp(1e-14)), miss -> miss)::run)
                .isInstanceOf(AssertionError.class);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6})
    void nanInAnyComponentFailsAmongRightResults(int component) {
        Check check = Check.forAll("finite", 1, List.of(0.0, Double.NaN, 0.0), offset -> {
            double[] got = {0, 0, 0, 1, 0, 0, 0};
            got[component] += offset;
            return Miss.of(got, 0, Pose.IDENTITY, 1);
        });
        assertThatThrownBy(check::run).hasMessageContaining("miss: NaN");
    }

    @Test
    void anExceptionIsReportedWithTheLawAndTheInput() {
        assertThatThrownBy(Check.forAll(
                        "directions", 1, List.of(Vec3.ZERO), v -> v.normalized().x())::run)
                .hasMessageContainingAll("directions", "input: (0.0, 0.0, 0.0)", "has no direction");
    }

    @Test
    void aCheckWithNoInputFails() {
        assertThatThrownBy(Check.forAll("vacuous", 1, List.of(), input -> 0)::run)
                .hasMessage("Nothing was measured for the law: vacuous");
    }

    @Test
    void aRefusalNeedsItsTypeAndItsWords() {
        List<Vec3> zero = List.of(Vec3.ZERO);
        assertThatThrownBy(Check.refuses("law", IllegalArgumentException.class, zero, Vec3::negated)::run)
                .hasMessageContaining("threw: nothing");
        assertThatThrownBy(Check.refuses("law", ArithmeticException.class, zero, Vec3::normalized)::run)
                .hasMessageContaining("wanted: ArithmeticException");
        assertThatThrownBy(Check.refuses("law", IllegalArgumentException.class, zero, Vec3::normalized, "axis")::run)
                .hasMessageContaining("saying [axis]");
    }

    @Test
    void theErrorScalesPositionsAndIgnoresTheQuaternionsSign() {
        Pose want = Pose.of(new Vec3(0, -8, 0), Quaternion.IDENTITY);
        Pose shifted = Pose.of(new Vec3(1, -8, 2), Quaternion.IDENTITY.negated());
        Pose turned = Pose.of(want.position(), Quaternion.ofWxyz(-0.8, 0, 0.6, 0));
        assertThat(Miss.scale(want, Pose.IDENTITY)).isEqualTo(8);
        assertThat(Miss.of(shifted, want, 8)).isEqualTo(0.25);
        assertThat(Miss.of(turned, want, 8)).isEqualTo(0.6);
    }

    @Test
    void aDamagedTableIsRefusedWithItsLine() throws IOException {
        String table = Files.readString(Path.of("reference/interpolation.csv"));
        assertThat(ReferenceTable.parse("t.csv", table)).hasSize(624);
        assertThatThrownBy(() -> ReferenceTable.parse("t.csv", table + "general,sep,0.5\n"))
                .hasMessageStartingWith("t.csv:626: the row has 3 fields, not 24");
        assertThatThrownBy(() ->
                        ReferenceTable.parse("t.csv", table.lines().findFirst().orElseThrow()))
                .hasMessageStartingWith("t.csv:1: ");
    }
}
