package org.motorik.api;

import org.motorik.api.internal.Checks;

/** The dual quaternion of a backend that has none of its own. */
record QuaternionPair(Backend backend, Quaternion real, Quaternion dual) implements DualQuaternion {
    static void checkOwn(Backend backend, DualQuaternion operand) {
        if (!operand.backend().name().equals(backend.name())) {
            throw Checks.foreign("dual quaternion", operand.backend(), backend);
        }
    }

    @Override
    public DualQuaternion times(DualQuaternion right) {
        checkOwn(backend, right);
        return new QuaternionPair(
                backend, real.times(right.real()), real.times(right.dual()).plus(dual.times(right.real())));
    }
}
