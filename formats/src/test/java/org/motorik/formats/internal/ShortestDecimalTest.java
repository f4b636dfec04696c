package org.motorik.formats.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.core.io.NumberOutput;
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

    /** Jackson writes two digits where one would do, which only the very smallest subnormal numbers allow. */
    @Test
    void everyBinadeAndItsEdgesEqualJacksonsDigits() {
        Random random = new Random(2);
        for (long exponent = 0; exponent < 2047; exponent++) {
            for (int i = 0; i < 100; i++) {
                long fraction = i < 2 ? i : i == 2 ? (1L << 52) - 1 : (random.nextLong() >>> 12) >> i % 50 << i % 50;
                double value = Double.longBitsToDouble(exponent << 52 | fraction);
                if (value > 1e-320) {
                    assertThat(new BigDecimal(ShortestDecimal.of(-value)))
                            .isEqualByComparingTo(NumberOutput.toString(-value, true));
                }
            }
        }
        assertThat(ShortestDecimal.of(Double.MIN_VALUE)).isEqualTo("5e-324");
    }
}
