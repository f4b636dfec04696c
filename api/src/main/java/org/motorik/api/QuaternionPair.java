package org.motorik.api;

/** The dual quaternion of a backend that has none of its own. */
record QuaternionPair(Backend backend, Quaternion real, Quaternion dual) implements DualQuaternion {
    @Override
    public DualQuaternion times(DualQuaternion right) {
        return new QuaternionPair(
                backend, real.times(right.real()), real.times(right.dual()).plus(dual.times(right.real())));
    }
}
