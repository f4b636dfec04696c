package org.motorik.motion.trajectory;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.Vec3;
import org.motorik.motion.internal.Piece;

/** Two neighbouring keys, or a lone key twice, and the piece between them, which is made when first needed. */
final class Interval {
    /** The accuracy of the strategies: a result this near to a key differs from it by rounding alone. */
    private static final double ROUNDING = 1e-14;

    final StampedPose start;
    final StampedPose end;
    private final Supplier<Piece> maker;
    private @Nullable Piece piece;

    Interval(StampedPose start, StampedPose end, Supplier<Piece> maker) {
        this.start = start;
        this.end = end;
        this.maker = maker;
    }

    Piece piece() {
        if (piece == null) {
            piece = maker.get();
        }
        return piece;
    }

    /** A key's own numbers stand in for a result that equals it to rounding, so that 0.3 stays 0.3. */
    Pose snapped(double fraction, Pose result) {
        if (fraction != 0 && fraction != 1) {
            return result;
        }
        Pose key = fraction == 0 ? start.pose() : end.pose();
        double scale = Math.max(
                1, Math.max(largest(start.pose().position()), largest(end.pose().position())));
        boolean agrees = largest(result.position().minus(key.position())) <= ROUNDING * scale
                && differenceUpToSign(result.rotation(), key.rotation()) <= ROUNDING;
        return agrees ? key : result;
    }

    private static double largest(Vec3 v) {
        return Math.max(Math.abs(v.x()), Math.max(Math.abs(v.y()), Math.abs(v.z())));
    }

    private static double differenceUpToSign(Quaternion a, Quaternion b) {
        Quaternion near = a.dot(b) < 0 ? b.negated() : b;
        return Math.max(Math.abs(a.w() - near.w()), largest(a.vector().minus(near.vector())));
    }
}
