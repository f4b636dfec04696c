package org.motorik.motion.internal;

import java.util.function.IntFunction;
import org.motorik.api.Interpolator;

/** A way to lay a curve along keys. */
@FunctionalInterface
public interface Fit {
    /**
     * A key's pull on a spline falls by half or more with each key in between, so this far away it is below rounding.
     */
    int SPLINE_REACH = 64;

    /** Returns the piece of each interval. */
    IntFunction<Piece> along(Keys keys);

    /** Returns the fit that joins each two neighbours by an interpolator. */
    static Fit pairwise(Interpolator interpolator) {
        return keys -> interval -> new SegmentPiece(
                interpolator.between(
                        keys.backend.motor(keys.pose(interval)), keys.backend.motor(keys.pose(interval + 1))),
                keys.seconds(interval));
    }

    /** Returns the cubic spline on SE(3). */
    static Fit screwSpline() {
        return keys -> new ScrewSpline(keys)::piece;
    }

    /** Returns the screw spline's rotation, with 1 − β of the position from a cubic spline of positions alone. */
    static Fit kenSpline(double beta) {
        return keys -> {
            ScrewSpline decoupled = new ScrewSpline(keys.withoutRotation());
            ScrewSpline coupled = new ScrewSpline(keys);
            return interval -> new BlendedPiece(decoupled.piece(interval), coupled.piece(interval), beta);
        };
    }

    /** Returns the cumulative cubic B-spline on SE(3). */
    static Fit bSpline() {
        return keys -> interval -> new BSplinePiece(keys, interval);
    }
}
