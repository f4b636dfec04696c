package org.motorik.hamilton;

import org.motorik.api.Twist;

/** A dual quaternion real + ε dual of any length, with ε² = 0. */
record DualQuat(Quat real, Quat dual) {
    DualQuat times(DualQuat q) {
        return new DualQuat(real.times(q.real), real.times(q.dual).plus(dual.times(q.real)));
    }

    DualQuat plus(DualQuat q) {
        return new DualQuat(real.plus(q.real), dual.plus(q.dual));
    }

    DualQuat scaled(double factor) {
        return new DualQuat(real.scaled(factor), dual.scaled(factor));
    }

    /** r* + ε d*, which reverses products and inverts a unit. */
    DualQuat quaternionConjugate() {
        return new DualQuat(real.conjugate(), dual.conjugate());
    }

    /** Divides by the dual-number norm |r| + ε (r·d)/|r|, which leaves |r| = 1 and r·d = 0. */
    DualQuat normalized() {
        DualQuat q = scaled(1 / Math.sqrt(real.dot(real)));
        return new DualQuat(q.real, q.dual.plus(q.real.scaled(-q.real.dot(q.dual))));
    }

    @Override
    public String toString() {
        return real.toQuaternion() + " + eps " + dual.toQuaternion();
    }

    /** The twist of a pure dual quaternion, whose angles are half angles. */
    Twist toTwist() {
        return new Twist(real.scaled(2).toVec3(), dual.scaled(2).toVec3());
    }
}
