package org.motorik.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InfluencesTest {
    @Test
    void weightsAreMergedRankedAndNormalised() {
        Influences influences = Influences.of(
                5, new int[] {7, 3, 99, 7, 1, -1, 0, 0, 0, 0}, new double[] {0.25, 0.5, 0, 0.75, 0.5, 0, 0, 0, 0, 0});
        assertThat(influences.pointCount()).isEqualTo(2);
        assertThat(influences.motorCount()).isEqualTo(8);
        assertThat(IntStream.range(0, influences.count(0)).map(rank -> influences.index(0, rank)))
                .containsExactly(7, 1, 3);
        assertThat(IntStream.range(0, 3).mapToDouble(rank -> influences.weight(0, rank)))
                .containsExactly(0.5, 0.25, 0.25);
        assertThat(influences.count(1)).isZero();
    }

    @Test
    void aBadWeightIsRefusedWithItsPoint() {
        for (double weight : new double[] {-0.5, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertThatThrownBy(() -> Influences.of(1, new int[2], new double[] {1, weight}))
                    .hasMessageContaining("point 1 has the weight " + weight);
        }
        assertThatThrownBy(() -> Influences.of(1, new int[] {-1}, new double[] {1}))
                .hasMessageContaining("index -1");
        assertThatThrownBy(() -> Influences.of(2, new int[3], new double[3])).hasMessageContaining("2 for each");
    }
}
