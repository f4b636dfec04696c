package org.motorik.pga;

import org.motorik.api.Backend;
import org.motorik.api.DualNumber;
import org.motorik.api.DualQuaternion;
import org.motorik.api.Motor;
import org.motorik.api.Quaternion;
import org.motorik.api.internal.Checks;

/** An even element as the API's dual quaternion: i, j, k are −e23, −e31, −e12, and ε is −e0123. */
record EvenElement(Even even) implements DualQuaternion {
    static EvenElement of(Quaternion real, Quaternion dual) {
        return new EvenElement(Even.rotor(real).plus(Even.rotor(dual).timesStudy(0, -1)));
    }

    static Even cast(DualQuaternion element) {
        if (element instanceof EvenElement own) {
            return own.even;
        }
        throw Checks.foreign("dual quaternion", element.backend(), PgaBackend.INSTANCE);
    }

    @Override
    public Backend backend() {
        return PgaBackend.INSTANCE;
    }

    @Override
    public Quaternion real() {
        return even.euclideanQuaternion();
    }

    @Override
    public Quaternion dual() {
        return Quaternion.ofWxyz(-even.e0123(), -even.e01(), -even.e02(), -even.e03());
    }

    @Override
    public DualQuaternion times(DualQuaternion right) {
        return new EvenElement(even.times(cast(right)));
    }

    @Override
    public DualQuaternion plus(DualQuaternion other) {
        return new EvenElement(even.plus(cast(other)));
    }

    @Override
    public DualQuaternion scaled(DualNumber factor) {
        return new EvenElement(even.timesStudy(factor.real(), -factor.dual()));
    }

    @Override
    public DualQuaternion quaternionConjugate() {
        return new EvenElement(even.reverse());
    }

    /** Changes the sign of e0. */
    @Override
    public DualQuaternion dualConjugate() {
        return new EvenElement(even.euclidean().scaled(2).plus(even.scaled(-1)));
    }

    /** The square root of the Study number M M~. */
    @Override
    public DualNumber norm() {
        if (real().norm() == 0) {
            return new DualNumber(0, 0);
        }
        // A power of two changes no digit, and keeps M M~ from overflowing or underflowing.
        double scale = Math.scalb(1.0, -Math.getExponent(real().norm()));
        Even moderate = even.scaled(scale);
        double weight = Math.sqrt(moderate.weightSquared());
        return new DualNumber(weight / scale, -moderate.skew() / weight / scale);
    }

    @Override
    public Motor toMotor() {
        return new PgaMotor(cast(normalized()));
    }

    @Override
    public String toString() {
        return even.toString();
    }
}
