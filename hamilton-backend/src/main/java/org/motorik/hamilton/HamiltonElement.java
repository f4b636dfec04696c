package org.motorik.hamilton;

import org.motorik.api.Backend;
import org.motorik.api.DualNumber;
import org.motorik.api.DualQuaternion;
import org.motorik.api.Motor;
import org.motorik.api.Quaternion;
import org.motorik.api.internal.Checks;

/** A dual quaternion of any length, as the API sees it. */
record HamiltonElement(DualQuat value) implements DualQuaternion {
    private static DualQuat cast(DualQuaternion element) {
        if (element instanceof HamiltonElement own) {
            return own.value;
        }
        throw Checks.foreign("dual quaternion", element.backend(), HamiltonBackend.INSTANCE);
    }

    @Override
    public Backend backend() {
        return HamiltonBackend.INSTANCE;
    }

    @Override
    public Quaternion real() {
        return value.real().toQuaternion();
    }

    @Override
    public Quaternion dual() {
        return value.dual().toQuaternion();
    }

    @Override
    public DualQuaternion times(DualQuaternion right) {
        return new HamiltonElement(value.times(cast(right)));
    }

    @Override
    public DualQuaternion plus(DualQuaternion other) {
        return new HamiltonElement(value.plus(cast(other)));
    }

    @Override
    public DualQuaternion scaled(DualNumber factor) {
        Quat dual = value.dual().scaled(factor.real()).plus(value.real().scaled(factor.dual()));
        return new HamiltonElement(new DualQuat(value.real().scaled(factor.real()), dual));
    }

    @Override
    public Motor toMotor() {
        return new HamiltonMotor(cast(normalized()));
    }

    @Override
    public String toString() {
        return value.toString();
    }
}
