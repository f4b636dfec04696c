package org.motorik.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WriteBehindTest {
    @Test
    void everyItemArrivesInOrder() {
        List<Integer> arrived = new ArrayList<>();
        try (WriteBehind<Integer> behind = new WriteBehind<>(arrived::add)) {
            IntStream.range(0, 50_001).forEach(behind::accept);
            behind.finish();
        }
        assertThat(arrived).isEqualTo(IntStream.range(0, 50_001).boxed().toList());
    }

    @Test
    void aFailureComesBackAsItWasAndStopsTheWriting() {
        for (int count : new int[] {3_000, 5_000, 1_000_000}) {
            List<Integer> arrived = new ArrayList<>();
            CommandFailure full = new CommandFailure("the disk is full");
            assertThatThrownBy(() -> {
                        try (WriteBehind<Integer> behind = new WriteBehind<>(item -> {
                            if (item == 2_500) {
                                throw full;
                            }
                            arrived.add(item);
                        })) {
                            IntStream.range(0, count).forEach(behind::accept);
                            behind.finish();
                        }
                    })
                    .isSameAs(full);
            assertThat(arrived).hasSize(2_500);
        }
    }
}
