package org.motorik.api;

import java.util.List;
import java.util.Objects;
import org.motorik.api.internal.Checks;

/**
 * A rotation as three turns about coordinate axes.
 *
 * @param order the axes
 * @param first the angle about the first axis of the order, in radians
 * @param second the angle about the second
 * @param third the angle about the third
 */
public record EulerAngles(EulerOrder order, double first, double second, double third) {
    private static final List<Vec3> AXES = List.of(Vec3.UNIT_X, Vec3.UNIT_Y, Vec3.UNIT_Z);

    /** Below this, a half of the quaternion is rounding alone, and says nothing of how the outer angles divide. */
    private static final double LOCKED = 1e-15;

    /** Refuses NaN and infinity. */
    public EulerAngles {
        Objects.requireNonNull(order, "order");
        first = Checks.finite("the first angle", first) + 0.0;
        second = Checks.finite("the second angle", second) + 0.0;
        third = Checks.finite("the third angle", third) + 0.0;
    }

    /**
     * Returns the angles of a nearly unit quaternion. The first and third are in [−π, π]. The second is in
     * [−π/2, π/2], or in [0, π] where the outer axes are equal. At either end of that range the outer turns share one
     * axis (gimbal lock): the third angle is then 0, and the first holds the whole turn. The rotation is accurate to
     * rounding at any distance from the lock.
     */
    public static EulerAngles of(EulerOrder order, Quaternion rotation) {
        int i = order.factor(0);
        int j = order.factor(1);
        boolean repeated = order.factor(2) == i;
        int parity = (j - i + 3) % 3 == 1 ? 1 : -1;
        // A quarter turn about j on the right makes three distinct axes i, j, k into i, j, i.
        Quaternion q = repeated ? rotation.asRotation() : rotation.asRotation().times(turn(j, Math.PI / 2));
        // Turns by a, b, c about i, j, i give cos b/2 at the phase (a + c)/2, and sin b/2 at the phase (a − c)/2.
        double qi = q.vector().dot(AXES.get(i));
        double qj = q.vector().dot(AXES.get(j));
        double qk = parity * q.vector().dot(AXES.get(3 - i - j));
        double cos = Math.hypot(q.w(), qi);
        double sin = Math.hypot(qj, qk);
        double sum = Math.atan2(qi, q.w());
        double difference = Math.atan2(qk, qj);
        int lock = order.isIntrinsic() ? 1 : -1;
        if (sin < LOCKED) {
            difference = lock * sum;
        } else if (cos < LOCKED) {
            sum = lock * difference;
        }
        double left = Math.IEEEremainder(sum + difference, 2 * Math.PI);
        double middle = 2 * Math.atan2(sin, cos) - (repeated ? 0 : Math.PI / 2);
        double right = Math.IEEEremainder(sum - difference, 2 * Math.PI) * (repeated ? 1 : -parity);
        return order.isIntrinsic()
                ? new EulerAngles(order, left, middle, right)
                : new EulerAngles(order, right, middle, left);
    }

    /** Returns the unit quaternion of the three turns. */
    public Quaternion toQuaternion() {
        return turn(order.factor(0), order.isIntrinsic() ? first : third)
                .times(turn(order.factor(1), second))
                .times(turn(order.factor(2), order.isIntrinsic() ? third : first))
                .normalized();
    }

    private static Quaternion turn(int axis, double angle) {
        return new AxisAngle(AXES.get(axis), angle).toQuaternion();
    }
}
