package org.motorik.conformance;

import java.util.List;
import org.motorik.api.Backend;
import org.motorik.api.Motor;
import org.motorik.api.MotorBatch;
import org.motorik.api.Pose;

/** A batch as a store of motors. */
final class MotorBatchTester {
    private MotorBatchTester() {}

    static Tester of(Backend backend) {
        List<Integer> outside = List.of(-1, 3, 128);
        return Tester.of(
                "batches",
                Check.measuring(
                        "a new batch has its size and holds identities",
                        Check.EXACT,
                        BatchFormTester.LENGTHS,
                        (size, worst) -> {
                            MotorBatch batch = backend.newBatch(size);
                            worst.add("the size of a batch of " + size, Math.abs(batch.size() - size));
                            for (int i = 0; i < size; i++) {
                                worst.add(
                                        List.of("size and index", size, i),
                                        Miss.signed(batch.get(i).toPose(), Pose.IDENTITY, 1));
                            }
                        }),
                Check.measuring(
                        "get returns what was set, which later changes leave alone",
                        1,
                        List.of(Samples.POSES.size()),
                        (size, worst) -> {
                            MotorBatch batch = backend.newBatch(size);
                            for (int i = 0; i < size; i++) {
                                batch.set(i, backend.motor(Samples.POSES.get(i)));
                            }
                            for (int i = 0; i < size; i++) {
                                Motor got = batch.get(i);
                                batch.set(i, backend.identity());
                                Pose want = Samples.POSES.get(i);
                                worst.add(
                                        List.of("index and pose", i, want),
                                        Miss.signed(got.toPose(), want, Miss.scale(want)));
                            }
                        }),
                Check.refuses(
                        "a negative size is refused", IllegalArgumentException.class, List.of(-1), backend::newBatch),
                Check.refuses(
                        "get refuses an index outside the batch",
                        IndexOutOfBoundsException.class,
                        outside,
                        index -> backend.newBatch(3).get(index)),
                Check.refuses(
                        "set refuses an index outside the batch",
                        IndexOutOfBoundsException.class,
                        outside,
                        index -> backend.newBatch(3).set(index, backend.identity())));
    }
}
