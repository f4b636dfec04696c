package org.motorik.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StrategiesTest {
    private static final Strategies STRATEGIES = Strategies.of(new ShiftBackend("shift"));
    private static final String LISTING = "line, hurry[:speed], relative-sep";

    @Test
    void addingGivesALargerRegistryAndLeavesTheOldOne() {
        Strategies larger = STRATEGIES.with(new ShiftBackend.Line("my-line2"));
        assertThat(larger.all())
                .extracting(Strategy::name)
                .containsExactly("line", "hurry", "relative-sep", "my-line2");
        assertThat(STRATEGIES.all()).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({"hurry, 2", "hurry:0.35, 0.35", "hurry:-3, -3", "hurry:.5, 0.5", "hurry:+1., 1", "hurry:1E-3, 0.001"})
    void theParameterIsTheNumberAfterTheColonOrElseTheDefault(String name, double speed) {
        assertThat(STRATEGIES.get(name)).isEqualTo(new ShiftBackend.Hurry(speed));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "abc", "NaN", "Infinity", "1e999", "0,5", "1f", "0x1p1", " 1", "1:2"})
    void aParameterThatIsNoFiniteDecimalIsRefusedWithAnExample(String number) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> STRATEGIES.get("hurry:" + number))
                .withMessageContainingAll("'" + number + "' in", "hurry:0.5");
    }

    @Test
    void aParameterForAStrategyWithoutOneIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> STRATEGIES.get("line:1"))
                .withMessageContaining("'line' takes no parameter");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> STRATEGIES.get("line").withParameter(1))
                .withMessageContaining("'line' takes no parameter");
    }

    @Test
    void anUnknownNameListsThoseThatExist() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> STRATEGIES.get("lien:2"))
                .withMessage("there is no strategy 'lien'. Choose one of " + LISTING);
    }

    @Test
    void aNameClashNamesTheClassAndListsWhatExists() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> STRATEGIES.with(new ShiftBackend.Line("hurry")))
                .withMessageContainingAll("ShiftBackend$Line", "'hurry', which is taken", LISTING);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Line", "2nd", "a:b", "a b"})
    void anIllFormedNameIsRefusedWithTheRule(String name) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> STRATEGIES.with(new ShiftBackend.Line(name)))
                .withMessageContainingAll("'" + name + "'", "lower-case letters");
    }
}
