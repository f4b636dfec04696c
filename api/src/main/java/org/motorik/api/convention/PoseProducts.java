package org.motorik.api.convention;

import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.Vec3;

/** The little arithmetic that conventions need, so that converting does not depend on a backend. */
final class PoseProducts {
    private PoseProducts() {}

    /** Returns a b, in which b acts first. */
    static Pose times(Pose a, Pose b) {
        return Pose.of(a.position().plus(rotate(a.rotation(), b.position())), times(a.rotation(), b.rotation()));
    }

    static Pose inverse(Pose pose) {
        Quaternion back = pose.rotation().conjugate();
        return Pose.of(rotate(back, pose.position()).negated(), back);
    }

    /** Returns Hamilton's product. */
    static Quaternion times(Quaternion a, Quaternion b) {
        Vec3 u = a.vector();
        Vec3 v = b.vector();
        Vec3 vector = v.scaled(a.w()).plus(u.scaled(b.w())).plus(u.cross(v));
        return Quaternion.ofWxyz(a.w() * b.w() - u.dot(v), vector.x(), vector.y(), vector.z());
    }

    private static Vec3 rotate(Quaternion q, Vec3 v) {
        Vec3 u = q.vector();
        Vec3 twice = u.cross(v).scaled(2);
        return v.plus(twice.scaled(q.w())).plus(u.cross(twice));
    }
}
