package org.motorik.hamilton;

import org.motorik.api.Quaternion;
import org.motorik.api.Vec3;

/** A quaternion w + xi + yj + zk with Hamilton's product, i² = j² = k² = ijk = −1. */
record Quat(double w, double x, double y, double z) {
    static final Quat ZERO = new Quat(0, 0, 0, 0);

    static Quat of(Quaternion value) {
        return new Quat(value.w(), value.x(), value.y(), value.z());
    }

    static Quat pure(Vec3 vector) {
        return new Quat(0, vector.x(), vector.y(), vector.z());
    }

    Quat times(Quat q) {
        return new Quat(
                (w * q.w - x * q.x) - (y * q.y + z * q.z),
                (w * q.x + x * q.w) + (y * q.z - z * q.y),
                (w * q.y + y * q.w) + (z * q.x - x * q.z),
                (w * q.z + z * q.w) + (x * q.y - y * q.x));
    }

    Quat plus(Quat q) {
        return new Quat(w + q.w, x + q.x, y + q.y, z + q.z);
    }

    Quat scaled(double factor) {
        return new Quat(w * factor, x * factor, y * factor, z * factor);
    }

    Quat conjugate() {
        return new Quat(w, -x, -y, -z);
    }

    /** The pure quaternion xi + yj + zk. */
    Quat imaginary() {
        return new Quat(0, x, y, z);
    }

    Quat withScalar(double scalar) {
        return new Quat(scalar, x, y, z);
    }

    double dot(Quat q) {
        return (w * q.w + x * q.x) + (y * q.y + z * q.z);
    }

    Vec3 toVec3() {
        return new Vec3(x, y, z);
    }

    Quaternion toQuaternion() {
        return Quaternion.ofWxyz(w, x, y, z);
    }
}
