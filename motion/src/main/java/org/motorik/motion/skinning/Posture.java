package org.motorik.motion.skinning;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.motorik.api.Pose;
import org.motorik.api.QuaternionOrder;
import org.motorik.api.Vec3;
import org.motorik.api.convention.PoseLayout;

/**
 * The pose and scale of every joint of a skeleton at one moment, each in its parent's coordinates. Mutable; threads may
 * share one that none of them changes.
 */
public final class Posture {
    /** A pose array, with quaternions as x, y, z, w. */
    final double[] poses;

    final double[] scales;

    private final Skeleton skeleton;

    Posture(Skeleton skeleton) {
        this.skeleton = skeleton;
        poses = new double[7 * skeleton.joints().size()];
        scales = new double[3 * skeleton.joints().size()];
        reset();
    }

    /** Returns the skeleton. */
    public Skeleton skeleton() {
        return skeleton;
    }

    /** Puts every joint at rest. */
    public void reset() {
        for (int joint = 0; joint < skeleton.joints().size(); joint++) {
            setPose(joint, skeleton.joints().get(joint).pose());
            setScale(joint, skeleton.joints().get(joint).scale());
        }
    }

    /** Returns a joint's pose in its parent's coordinates. */
    public Pose pose(int joint) {
        return Pose.of(Packed.vector(poses, 7 * checked(joint)), QuaternionOrder.XYZW.read(poses, 7 * joint + 3));
    }

    /** Sets a joint's pose in its parent's coordinates. */
    public void setPose(int joint, Pose pose) {
        PoseLayout.POSITION_XYZW.write(pose, poses, 7 * checked(joint));
    }

    /** Returns a joint's scale along its own axes. */
    public Vec3 scale(int joint) {
        return Packed.vector(scales, 3 * checked(joint));
    }

    /** Sets a joint's scale along its own axes. */
    public void setScale(int joint, Vec3 scale) {
        Packed.write(scale, scales, 3 * checked(joint));
    }

    /** Returns the forward kinematics: for each joint a new 4x4 matrix, from its own coordinates to the world's. */
    public List<DMatrixRMaj> worldMatrices() {
        double[] world = newWorld(skeleton);
        toWorld(world);
        return IntStream.range(0, skeleton.joints().size())
                .mapToObj(joint -> Affine.toMatrix(world, Affine.SIZE * joint))
                .toList();
    }

    /** Room for each joint's map, and a spare one. */
    static double[] newWorld(Skeleton skeleton) {
        return new double[Affine.SIZE * (skeleton.joints().size() + 1)];
    }

    void toWorld(double[] world) {
        int local = world.length - Affine.SIZE;
        for (int index : skeleton.order) {
            Joint joint = skeleton.joints().get(index);
            Affine.setPose(poses, 7 * index, world, local);
            if (joint.shear != null) {
                Affine.multiply(world, local, joint.shear, 0, world, local);
            }
            for (int k = 0; k < 9; k++) {
                world[local + k / 3 * 4 + k % 3] *= scales[3 * index + k % 3];
            }
            if (joint.parent() == Joint.NO_PARENT) {
                System.arraycopy(world, local, world, Affine.SIZE * index, Affine.SIZE);
            } else {
                Affine.multiply(world, Affine.SIZE * joint.parent(), world, local, world, Affine.SIZE * index);
            }
        }
    }

    private int checked(int joint) {
        return Objects.checkIndex(joint, skeleton.joints().size());
    }
}
