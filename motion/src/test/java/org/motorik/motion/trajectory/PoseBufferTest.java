package org.motorik.motion.trajectory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.motorik.motion.trajectory.Lookup.Status.FOUND;
import static org.motorik.motion.trajectory.Lookup.Status.IN_GAP;
import static org.motorik.motion.trajectory.Lookup.Status.TOO_EARLY;
import static org.motorik.motion.trajectory.Lookup.Status.TOO_LATE;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.motorik.api.Backend;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.Strategies;
import org.motorik.api.Vec3;
import org.motorik.pga.PgaBackend;

class PoseBufferTest {
    private static final Backend BACKEND = new PgaBackend();

    @Test
    void tellsEarlyLateAndGapsApartAndForgetsTheOldest() {
        PoseBuffer buffer = buffer(4);
        assertThat(buffer.lookUp(0).status()).isEqualTo(TOO_LATE);
        assertThat(IntStream.of(0, 20, 10, 200, 210).allMatch(nanos -> buffer.add(at(nanos))))
                .isTrue();
        assertThat(buffer.add(at(5))).isFalse();
        assertThat(buffer.span()).contains(new TimeSpan(10, 210));
        assertThat(IntStream.of(9, 10, 15, 21, 200, 211)
                        .mapToObj(nanos -> buffer.lookUp(nanos).status()))
                .containsExactly(TOO_EARLY, FOUND, FOUND, IN_GAP, FOUND, TOO_LATE);
        assertThat(buffer.lookUp(15).pose()).contains(at(15).pose());
        buffer.add(new StampedPose(20, Pose.IDENTITY));
        assertThat(buffer.lookUp(20).pose()).contains(Pose.IDENTITY);
    }

    @Test
    @Timeout(60)
    void readersSeeOnlyTheTruePathWhileAWriterAddsOutOfOrder() throws Exception {
        PoseBuffer buffer = buffer(64);
        buffer.add(at(0));
        CountDownLatch satisfied = new CountDownLatch(3);
        ExecutorService pool = Executors.newFixedThreadPool(3);
        List<Future<Void>> readers = IntStream.range(0, 3)
                .mapToObj(seed -> pool.submit(reader(buffer, new Random(seed), satisfied)))
                .toList();
        for (long i = 0; satisfied.getCount() > 0 || i < 100_000; i++) {
            buffer.add(at(10 * (i ^ 3)));
        }
        pool.shutdown();
        for (Future<Void> reader : readers) {
            reader.get();
        }
    }

    private static Callable<Void> reader(PoseBuffer buffer, Random random, CountDownLatch satisfied) {
        return () -> {
            try {
                for (int found = 0; found < 20_000; ) {
                    TimeSpan span = buffer.span().orElseThrow();
                    assertThat(span.endNanos() - span.startNanos()).isLessThan(680);
                    long nanos = span.endNanos() - random.nextInt(300) + 20;
                    Lookup lookup = buffer.lookUp(nanos);
                    assertThat(lookup.status()).isNotEqualTo(IN_GAP);
                    if (lookup.status() == FOUND) {
                        double x = lookup.pose().orElseThrow().position().x();
                        assertThat(x).isCloseTo(nanos, within(1e-14 * (nanos + 100)));
                        found++;
                    }
                }
                return null;
            } finally {
                satisfied.countDown();
            }
        };
    }

    private static PoseBuffer buffer(int capacity) {
        return new PoseBuffer(BACKEND, Strategies.of(BACKEND).get("sclerp"), capacity, Duration.ofNanos(100));
    }

    private static StampedPose at(long nanos) {
        return new StampedPose(nanos, Pose.of(new Vec3(nanos, 0, 0), Quaternion.IDENTITY));
    }
}
