package org.motorik.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShortestDecimalTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "0",
                "2",
                "-100",
                "0.1",
                "0.001",
                "0.0001",
                "-0.00015",
                "0.000001",
                "1e-7",
                "-1.05e-7",
                "10000000",
                "12345678",
                "-12345678.5",
                "100000000000000000000",
                "1e21",
                "2e23",
                "0.30000000000000004",
                "1.7976931348623157e308"
            })
    void aShortestSpellingIsWrittenBackUnchanged(String text) {
        assertThat(ShortestDecimal.of(Double.parseDouble(text))).isEqualTo(text);
    }

    @Test
    void zeroHasNoSignAndNanIsRefused() {
        assertThat(ShortestDecimal.of(-0.0)).isEqualTo("0");
        assertThatIllegalArgumentException().isThrownBy(() -> ShortestDecimal.of(Double.NaN));
    }

    @Test
    void randomNumbersReadBackAndHaveNoDigitToSpare() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30);
            String text = ShortestDecimal.of(value);
            assertThat(Double.parseDouble(text)).isEqualTo(value);
            int digits = new BigDecimal(text).stripTrailingZeros().precision();
            String shorter =
                    new BigDecimal(value).round(new MathContext(digits - 1)).toString();
            assertThat(Double.parseDouble(shorter)).isNotEqualTo(value);
        }
    }
}
