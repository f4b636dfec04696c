package org.motorik.formats.trajectory;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimesReaderTest {
    private final List<String> warnings = new ArrayList<>();
    private final ReadOptions options = ReadOptions.defaults().withWarnings(warnings::add);

    /** A slash stands for a line break. */
    private static List<Long> times(String text, ReadOptions options) throws IOException {
        byte[] bytes = text.replace('/', '\n').getBytes(UTF_8);
        List<Long> times = new ArrayList<>();
        try (TimesReader reader = TimesReader.open(new ByteArrayInputStream(bytes), "f", options)) {
            while (reader.hasNext()) {
                times.add(reader.nextLong());
            }
        }
        return times;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1700000000/1700000001                   | 1700000000000000000 | false
            1700000000005/1700000000015             | 1700000000005000000 | false
            1700000000000005/1700000000010005       | 1700000000000005000 | false
            1520530308189679351                     | 1520530308189679351 | false
            1403636579913555712.000000              | 1403636579913555712 | false
            1.403636579913555712e+18                | 1403636579913555712 | false
            0.5/0.25/0.25                           | 500000000           | false
            -1/0/1                                  | -1000000000         | false
            68185345093/68280205529                 | 68185345093         | true
            1500000000000/1500033333333             | 1500000000000       | true
            1500000000/1500010000                   | 1500000000000       | true
            10/20/30                                | 10000000000         | true
            t_ns/1700000000.25/1700000000.75        | 1700000000          | true
            t_ms/10/20                              | 10000000            | false
            time in ms/10/20                        | 10000000            | false
            time,file/ms,/10,a/20,b                 | 10000000            | false
            frame,time/0,1.5/1,1.6                  | 1500000000          | false
            secs,nsecs/12,5000000                   | 12005000000         | false
            time/1,5/2,5                            | 1500000000          | false
            time,id/1,5/2,6                         | 1000000000          | false
            Run 3/1.5 a.png/2.5 b.png               | 1500000000          | false
            1403715523912143104,1403715523912.png   | 1403715523912143104 | false
            2023-11-14 22:13:20.000000001           | 1700000000000000001 | false
            00:01:02.5                              | 62500000000         | false
            """)
    void theUnitComesFromTheHeaderElseTheMagnitude(String text, long first, boolean warns) throws IOException {
        assertThat(times(text, options)).startsWith(first);
        assertThat(warnings).hasSize(warns ? 1 : 0);
    }

    @Test
    void aGivenUnitOverridesTheHeader() throws IOException {
        assertThat(times("t_ms/3/1/1", options.withTimeUnit(StampUnit.NANOSECONDS)))
                .containsExactly(3L, 1L, 1L);
    }

    @Test
    void aLikelyUnitSettlesOnlyWhatIsInDoubt() throws IOException {
        ReadOptions millis = options.withLikelyTimeUnit(StampUnit.MILLISECONDS);
        assertThat(times("100/200", millis)).startsWith(100_000_000L);
        assertThat(times("0.1/0.2", millis)).startsWith(100_000_000L);
        assertThat(times("1700000000/1700000001", millis)).startsWith(1700000000000000000L);
        assertThat(times("10/20", options.withLikelyTimeUnit(StampUnit.NANOSECONDS)))
                .startsWith(10_000_000_000L);
    }

    @Test
    void aLoneCommaIsNotGuessedAt() {
        assertThatThrownBy(() -> times("1,5/2,5", options)).hasMessageStartingWith("f:1: '1,5' may be one number");
    }

    @Test
    void stampsAgreeWithExactDecimalArithmetic() {
        Random random = new Random(3);
        for (int trial = 0; trial < 20_000; trial++) {
            BigDecimal value = BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(36) - 8);
            StampUnit unit = StampUnit.values()[random.nextInt(4)];
            String text = random.nextBoolean() ? value.toString() : value.toPlainString();
            BigDecimal nanos = value.multiply(BigDecimal.valueOf(unit.nanos())).setScale(0, RoundingMode.HALF_UP);
            if (nanos.abs().toBigInteger().bitLength() < 64) {
                assertThat(unit.parse(text)).as(text).isEqualTo(nanos.longValueExact());
            } else {
                assertThatThrownBy(() -> unit.parse(text)).hasMessageContaining("292 years");
            }
        }
    }
}
