package org.motorik.conformance;

import java.util.Arrays;
import java.util.List;
import org.motorik.api.Backend;
import org.motorik.api.MotorBatch;
import org.motorik.api.QuaternionOrder;

/** The four ways to evaluate a strategy. */
enum Form {
    /** {@code between(start, end).at(t)}. */
    SCALAR("scalar"),
    /** {@code interpolate(start, end, t)}. */
    SINGLE("single call"),
    /** {@code interpolate(starts, ends, t, out)}. */
    BATCH("batch"),
    /** {@code between(start, end).at(t[], out)}. */
    SEGMENT_BATCH("segment batch");

    /** Two 512-bit vectors and one more, so that a t lands in each lane and in the tail. */
    private static final int LANES = 17;

    private final String label;

    Form(String label) {
        this.label = label;
    }

    /** Returns the results as a WXYZ pose array. */
    double[] evaluate(Subject subject, List<Pair> pairs) {
        Backend backend = subject.backend();
        return switch (this) {
            case SCALAR ->
                PoseArrays.of(
                        pairs.stream().map(pair -> subject.at(pair).toPose()).toList(), QuaternionOrder.WXYZ);
            case SINGLE ->
                PoseArrays.of(
                        pairs.stream()
                                .map(pair -> subject.strategy()
                                        .interpolate(backend.motor(pair.start()), backend.motor(pair.end()), pair.t())
                                        .toPose())
                                .toList(),
                        QuaternionOrder.WXYZ);
            case BATCH ->
                PoseArrays.of(
                        Operands.of(backend, pairs).interpolate(subject.strategy(), backend.newBatch(pairs.size())));
            case SEGMENT_BATCH -> alongSegments(subject, pairs);
        };
    }

    private static double[] alongSegments(Subject subject, List<Pair> pairs) {
        double[] results = new double[7 * pairs.size()];
        MotorBatch out = subject.backend().newBatch(LANES);
        double[] t = new double[LANES];
        for (int i = 0; i < pairs.size(); i++) {
            Arrays.setAll(t, lane -> (double) lane / LANES);
            t[i % LANES] = pairs.get(i).t();
            subject.path(pairs.get(i)).at(t, out);
            System.arraycopy(PoseArrays.of(out), 7 * (i % LANES), results, 7 * i, 7);
        }
        return results;
    }

    @Override
    public String toString() {
        return label;
    }
}
