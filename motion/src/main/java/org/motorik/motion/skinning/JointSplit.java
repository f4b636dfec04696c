package org.motorik.motion.skinning;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.motorik.api.Vec3;

/**
 * Splits each joint's skinning matrix into a stretch and then a rigid motion, as in the two-phase skinning of Kavan,
 * Collins, Žára and O'Sullivan.
 *
 * <p>The rotation comes from the polar decomposition. The translation may go to either part, and is shared so that a
 * joint and its parent stretch the joint's origin to one place. The stretched limbs then still meet at their joints,
 * and the rigid motions turn about them, wherever the mesh's own origin is.
 */
final class JointSplit {
    /** A stretch this close to the identity is the rounding of a chain of rigid matrices. */
    private static final double RIGID = 1e-14;

    /** The rigid motions, as a pose array with quaternions as x, y, z, w. */
    final double[] poses;

    final double[] stretches;

    /** The skin's joints, each after its nearest ancestor among them. */
    private final int[] order;

    private final int[] parents;
    /** Each joint's origin in the mesh's coordinates. */
    private final double[] origins;

    private final double[] rotation = new double[Affine.SIZE];
    private final Polar polar = new Polar();

    JointSplit(Skin skin) {
        int size = skin.joints.length;
        poses = new double[7 * size];
        stretches = new double[Affine.SIZE * size];
        origins = new double[3 * size];
        Skeleton skeleton = skin.skeleton();
        int[] nearest = new int[skeleton.order.length];
        Arrays.fill(nearest, Joint.NO_PARENT);
        for (int i = 0; i < size; i++) {
            nearest[skin.joints[i]] = i;
            DMatrixRMaj bind = Affine.toMatrix(skin.inverseBinds, Affine.SIZE * i);
            if (Skin.invert(bind)) {
                Packed.write(new Vec3(bind.get(0, 3), bind.get(1, 3), bind.get(2, 3)), origins, 3 * i);
            }
        }
        int[] rank = new int[nearest.length];
        for (int k = 0; k < rank.length; k++) {
            int joint = skeleton.order[k];
            rank[joint] = k;
            nearest[joint] = nearest[joint] == Joint.NO_PARENT ? above(skeleton, joint, nearest) : nearest[joint];
        }
        parents = Arrays.stream(skin.joints)
                .map(joint -> above(skeleton, joint, nearest))
                .toArray();
        order = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingInt(i -> rank[skin.joints[i]]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static int above(Skeleton skeleton, int joint, int[] nearest) {
        int parent = skeleton.joints().get(joint).parent();
        return parent == Joint.NO_PARENT ? parent : nearest[parent];
    }

    /** Splits the matrices, and says whether any has a stretch. If none has, the rigid motions are all of them. */
    boolean split(double[] matrices) {
        boolean stretched = false;
        for (int i : order) {
            stretched |= splitLinearPart(matrices, i);
        }
        for (int i : order) {
            splitTranslation(matrices, i, stretched);
        }
        return stretched;
    }

    private boolean splitLinearPart(double[] matrices, int i) {
        int at = Affine.SIZE * i;
        if (!polar.rotation(matrices, at, poses, 7 * i + 3)) {
            // A joint that is scaled away turns with its parent.
            for (int k = 3; k < 7; k++) {
                poses[7 * i + k] = parents[i] != Joint.NO_PARENT ? poses[7 * parents[i] + k] : k == 6 ? 1 : 0;
            }
        }
        Affine.setPose(poses, 7 * i, rotation, 0);
        boolean stretched = false;
        for (int row = 0; row < 3; row++) {
            for (int column = 0; column < 3; column++) {
                double entry = rotation[row] * matrices[at + column]
                        + rotation[4 + row] * matrices[at + 4 + column]
                        + rotation[8 + row] * matrices[at + 8 + column];
                stretches[at + 4 * row + column] = entry;
                stretched |= Math.abs(entry - (row == column ? 1 : 0)) > RIGID;
            }
        }
        return stretched;
    }

    private void splitTranslation(double[] matrices, int i, boolean stretched) {
        int at = Affine.SIZE * i;
        for (int row = 0; row < Affine.SIZE; row += 4) {
            stretches[at + row + 3] = 0;
            if (stretched && parents[i] != Joint.NO_PARENT) {
                stretches[at + row + 3] = Affine.rowTimes(stretches, Affine.SIZE * parents[i] + row, origins, 3 * i)
                        - Affine.rowTimes(stretches, at + row, origins, 3 * i);
            }
        }
        Affine.setPose(poses, 7 * i, rotation, 0);
        for (int row = 0; row < Affine.SIZE; row += 4) {
            poses[7 * i + row / 4] = matrices[at + row + 3]
                    - (rotation[row] * stretches[at + 3]
                            + rotation[row + 1] * stretches[at + 7]
                            + rotation[row + 2] * stretches[at + 11]);
        }
    }
}
