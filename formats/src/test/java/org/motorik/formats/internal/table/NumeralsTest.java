package org.motorik.formats.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NumeralsTest {
    private static double exact(String text) {
        return Numerals.exact(("9" + text + "9").toCharArray(), 1, text.length() + 1, '.');
    }

    @Test
    void theOnePassReadingEqualsTheJdksOrDeclines() {
        Random random = new Random(3);
        for (int i = 0; i < 50_000; i++) {
            StringBuilder text = new StringBuilder();
            random.ints(2 + random.nextInt(16), 0, 10).forEach(text::append);
            text.insert(1 + random.nextInt(text.length() - 1), '.').insert(0, i % 2 == 0 ? "-" : "");
            assertThat(Double.valueOf(exact(text.toString())))
                    .isEqualTo(Double.valueOf(text.length() > 16 ? "NaN" : text.toString()));
        }
        for (String other : List.of("1.", "-.5", "1.5e3", "1,5", "123", "--1.5", "1.2.3", "1.-2", "1./", "1.:", "")) {
            assertThat(exact(other)).as(other).isNaN();
        }
    }

    @Test
    void theOnePassStampIsExactOrDeclines() {
        Random random = new Random(4);
        int read = 0;
        for (int i = 0; i < 50_000; i++) {
            BigDecimal value = BigDecimal.valueOf(random.nextLong() >>> random.nextInt(64), random.nextInt(12));
            char[] text = value.toPlainString().toCharArray();
            long unit = (long) Math.pow(1000, i % 4);
            long nanos = Stamps.usual(text, 0, text.length, '.', unit);
            if (nanos != -1) {
                read++;
                assertThat(value.multiply(BigDecimal.valueOf(unit))).isEqualByComparingTo(BigDecimal.valueOf(nanos));
            }
        }
        assertThat(read).isGreaterThan(10_000);
    }
}
