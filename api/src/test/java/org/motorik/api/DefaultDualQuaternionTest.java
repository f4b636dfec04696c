package org.motorik.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The dual quaternions that a backend gets for nothing. */
class DefaultDualQuaternionTest {
    private static final Backend BACKEND = new ShiftBackend("shift");

    /** (3 + 4i) + ε (10 + 5i) has the norm 5 + ε 50 / 5. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-200, 1, 1e200})
    void theNormAndTheNormalisationHoldAtAnyLength(double length) {
        DualQuaternion element = BACKEND.dualQuaternion(Quaternion.ofWxyz(3, 4, 0, 0), Quaternion.ofWxyz(10, 5, 0, 0))
                .scaled(length);
        assertThat(element.norm().real() / length).isCloseTo(5, within(1e-14));
        assertThat(element.norm().dual() / length).isCloseTo(10, within(1e-14));
        assertThat(element.normalized().real().w()).isCloseTo(0.6, within(1e-15));
        assertThat(element.normalized().dual().w()).isCloseTo(0.8, within(1e-14));
    }

    @Test
    void anOperandOfAnotherBackendIsRefusedWithBothNames() {
        DualQuaternion own = BACKEND.identity().toDualQuaternion();
        DualQuaternion foreign = new ShiftBackend("other").identity().toDualQuaternion();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> own.plus(foreign))
                .withMessageContainingAll("'shift'", "'other'");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> own.times(foreign))
                .withMessageContainingAll("'shift'", "'other'");
    }
}
