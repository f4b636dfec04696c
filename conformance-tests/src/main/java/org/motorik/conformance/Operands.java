package org.motorik.conformance;

import java.util.List;
import org.motorik.api.Backend;
import org.motorik.api.Interpolator;
import org.motorik.api.MotorBatch;

/** The inputs of a batch interpolation. */
@SuppressWarnings("ArrayRecordComponent") // Mutable on purpose, like the batches, and never compared.
record Operands(MotorBatch starts, MotorBatch ends, double[] t) {
    static Operands of(Backend backend, List<Pair> pairs) {
        return new Operands(
                PoseArrays.batch(backend, pairs.stream().map(Pair::start).toList()),
                PoseArrays.batch(backend, pairs.stream().map(Pair::end).toList()),
                pairs.stream().mapToDouble(Pair::t).toArray());
    }

    MotorBatch interpolate(Interpolator strategy, MotorBatch out) {
        strategy.interpolate(starts, ends, t, out);
        return out;
    }
}
