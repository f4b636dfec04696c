package org.motorik.motion.diagnosis;

import static org.motorik.api.QuaternionOrder.WXYZ;
import static org.motorik.api.QuaternionOrder.XYZW;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.motorik.api.Pose;
import org.motorik.api.QuaternionOrder;
import org.motorik.api.convention.PoseConversion;

/** A combination of the faults that have no parameter. {@code storedAs} is null where the order is right. */
record Misreading(@Nullable QuaternionOrder storedAs, boolean conjugated, boolean inverted) {
    static final Misreading NONE = new Misreading(null, false, false);

    static List<Misreading> all() {
        List<Misreading> all = new ArrayList<>();
        for (int flags = 0; flags < 4; flags++) {
            boolean conjugated = flags % 2 == 1;
            boolean inverted = flags >= 2;
            all.add(new Misreading(null, conjugated, inverted));
            all.add(new Misreading(XYZW, conjugated, inverted));
            all.add(new Misreading(WXYZ, conjugated, inverted));
        }
        return all;
    }

    /**
     * Tells whether to try this after the change of frame, with another before it. Each fault is tried once. An
     * inversion alone is not tried, since moving it to the front only swaps the roles of world and body.
     */
    boolean canFollow(Misreading early) {
        return equals(NONE)
                || ((storedAs != null || conjugated)
                        && (storedAs == null || early.storedAs == null)
                        && !(conjugated && early.conjugated)
                        && !(inverted && early.inverted));
    }

    Steps steps() {
        Steps steps = Steps.NONE;
        if (storedAs != null) {
            QuaternionOrder stored = storedAs;
            String names = stored == XYZW ? "xyzw-as-wxyz" : "wxyz-as-xyzw";
            steps = steps.then(
                    c -> c.reordered(stored, other(stored)),
                    1,
                    "quaternions stored as " + names.replace("-as-", " were read as "),
                    "--misread",
                    names);
        }
        if (conjugated) {
            steps = steps.then(
                    PoseConversion::conjugated, 1, "rotations are conjugated (JPL or passive)", "--conjugate");
        }
        return inverted
                ? steps.then(PoseConversion::inverted, 1, "poses are inverted (world-to-body)", "--invert")
                : steps;
    }

    /** Returns the pose that {@link #steps} turn into the given one. */
    Pose undo(Pose pose) {
        PoseConversion back = inverted ? PoseConversion.IDENTITY.inverted() : PoseConversion.IDENTITY;
        back = conjugated ? back.conjugated() : back;
        return (storedAs == null ? back : back.reordered(other(storedAs), storedAs)).apply(pose);
    }

    private static QuaternionOrder other(QuaternionOrder order) {
        return order == XYZW ? WXYZ : XYZW;
    }
}
