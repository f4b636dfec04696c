package org.motorik.api.convention;

import java.util.Objects;
import java.util.function.UnaryOperator;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.QuaternionOrder;
import org.motorik.api.Vec3;

/**
 * Takes poses from one convention to another. Start from {@link #IDENTITY} and add steps, which are applied in the
 * order they were added. A step that only moves numbers or changes their signs is exact. Immutable and thread-safe.
 */
public final class PoseConversion {
    /** Leaves every pose as it is. */
    public static final PoseConversion IDENTITY = new PoseConversion(pose -> pose);

    private final UnaryOperator<Pose> steps;

    private PoseConversion(UnaryOperator<Pose> steps) {
        this.steps = steps;
    }

    /**
     * Returns the converted pose.
     *
     * @throws IllegalArgumentException if its position overflows
     */
    public Pose apply(Pose pose) {
        return steps.apply(pose);
    }

    /** Adds a step that mends a quaternion whose numbers were stored in one order and read in the other. */
    public PoseConversion reordered(QuaternionOrder storedAs, QuaternionOrder readAs) {
        return then(pose -> {
            double[] stored = new double[4];
            readAs.write(pose.rotation(), stored, 0);
            return Pose.of(pose.position(), storedAs.read(stored, 0));
        });
    }

    /**
     * Adds a step that conjugates the quaternion and keeps the position. The same four numbers give transposed matrices
     * under Hamilton's and JPL's rules, so this keeps the matrix from one to the other, in either direction. It also
     * turns a passive rotation (world to body) into an active one.
     */
    public PoseConversion conjugated() {
        return then(pose -> Pose.of(pose.position(), pose.rotation().conjugate()));
    }

    /** Adds a step that inverts the pose, as from a camera's extrinsics (world to camera) to its pose in the world. */
    public PoseConversion inverted() {
        return then(pose -> {
            Quaternion back = pose.rotation().conjugate();
            return Pose.of(back.rotate(pose.position()).negated(), back);
        });
    }

    /**
     * Adds a change of the world's axes and the body's: T′ = C<sub>world</sub> T C<sub>body</sub>⁻¹. Pass {@link
     * Axes#IDENTITY} for the side that stays. The position is exact. So is the quaternion, where the two changes are
     * equal or differ by a half turn about x, y or z.
     *
     * @throws IllegalArgumentException if only one of the two mirrors, since the result would not be a rigid motion
     */
    public PoseConversion axes(Axes world, Axes body) {
        int determinant = world.determinant();
        if (determinant != body.determinant()) {
            throw new IllegalArgumentException("of the world's axes (" + world + ") and the body's (" + body
                    + ") only the " + (determinant < 0 ? "world's" : "body's")
                    + " change handedness, which leaves a mirror image and no rotation. Mirror both or neither");
        }
        // Cw T Cb⁻¹ = (Cw T Cw⁻¹)(Cw Cb⁻¹), and the axis of a rotation is a pseudovector.
        Quaternion remainder = world.times(body.inverse()).rotation();
        return then(pose -> {
            Vec3 axis = world.apply(pose.rotation().vector()).scaled(determinant);
            Quaternion similar = Quaternion.ofWxyz(pose.rotation().w(), axis.x(), axis.y(), axis.z());
            return Pose.of(world.apply(pose.position()), similar.times(remainder));
        });
    }

    /**
     * Adds a step that multiplies the position by a factor: 0.001 takes millimetres to metres.
     *
     * @throws IllegalArgumentException unless the factor is positive and finite
     */
    public PoseConversion scaled(double factor) {
        if (!(factor > 0 && Double.isFinite(factor))) {
            throw new IllegalArgumentException("a length scale is positive and finite, but this one is " + factor);
        }
        return then(pose -> Pose.of(pose.position().scaled(factor), pose.rotation()));
    }

    /** Adds the left product T′ = offset · T, where the offset is the old world's pose in the new world. */
    public PoseConversion worldOffset(Pose offset) {
        Objects.requireNonNull(offset, "offset");
        return then(pose -> product(offset, pose));
    }

    /** Adds the right product T′ = T · offset, where the offset is the new body's pose in the old body. */
    public PoseConversion bodyOffset(Pose offset) {
        Objects.requireNonNull(offset, "offset");
        return then(pose -> product(pose, offset));
    }

    /** Returns a b, in which b acts first. */
    private static Pose product(Pose a, Pose b) {
        return Pose.of(
                a.position().plus(a.rotation().rotate(b.position())),
                a.rotation().times(b.rotation()));
    }

    private PoseConversion then(UnaryOperator<Pose> step) {
        return new PoseConversion(pose -> step.apply(apply(pose)));
    }
}
