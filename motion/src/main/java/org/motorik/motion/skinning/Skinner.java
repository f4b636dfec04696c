package org.motorik.motion.skinning;

import java.util.Objects;
import org.motorik.api.Backend;
import org.motorik.api.Deformer;
import org.motorik.api.MotorBatch;
import org.motorik.api.QuaternionOrder;

/**
 * Skins one mesh, frame after frame. On the built-in backends a frame allocates nothing. Not thread-safe.
 *
 * <pre>{@code
 * Skinner skinner = new Skinner(backend, mesh, SkinningMethod.DLB);
 * animator.sample(clip, seconds, posture);
 * skinner.skin(posture, positions, normals);
 * }</pre>
 *
 * <p>Scale, shear and mirroring are blended as matrices and applied before the rigid blend, so a vertex with one joint
 * is where that joint's matrix puts it. A vertex with no weight stays where the mesh has it.
 */
public final class Skinner {
    private static final double[] NONE = {};

    private final Mesh mesh;
    private final Skin skin;
    private final SkinningMethod method;
    private final double[] world;
    private final double[] matrices;
    private final MatrixBlend matrixBlend;
    private final JointSplit split;
    private final MotorBatch motors;
    private final Deformer deformer;

    /** Prepares a mesh for a method. {@link SkinningMethod#LINEAR} uses no backend's arithmetic. */
    public Skinner(Backend backend, SkinnedMesh mesh, SkinningMethod method) {
        this.mesh = mesh.mesh();
        this.skin = mesh.skin();
        this.method = Objects.requireNonNull(method, "method");
        world = Posture.newWorld(skin.skeleton());
        matrices = new double[skin.inverseBinds.length];
        matrixBlend = new MatrixBlend(mesh);
        split = new JointSplit(skin);
        motors = backend.newBatch(skin.joints.length);
        deformer = backend.deformer(mesh.influences()).orElseGet(() -> new PlainDeformer(mesh.influences()));
    }

    /** Returns a new mesh, with the positions and normals in the world. The other forms allocate nothing. */
    public Mesh skin(Posture posture) {
        double[] positions = new double[mesh.positions.length];
        double[] normals = new double[mesh.normals.length];
        skin(posture, positions, normals);
        return mesh.moved(positions, normals);
    }

    /** Writes the vertices' positions in the world, as x, y, z for each. */
    public void skin(Posture posture, double[] positions) {
        skin(posture, positions, NONE);
    }

    /**
     * Writes the vertices' positions and unit normals in the world, as x, y, z for each. An empty array of normals
     * leaves them out.
     *
     * @throws IllegalArgumentException if the posture belongs to another skeleton or its matrices overflow, or if an
     *     array is not as long as the mesh's own
     * @throws ArithmeticException if a vertex's {@link SkinningMethod#DIB} does not converge
     */
    public void skin(Posture posture, double[] positions, double[] normals) {
        skin.skeleton().checkOwns(posture);
        if (positions.length != mesh.positions.length
                || (normals.length != mesh.normals.length && normals.length > 0)) {
            throw new IllegalArgumentException("the mesh has " + mesh.positions.length + " numbers of positions and "
                    + mesh.normals.length + " of normals, but the arrays have " + positions.length + " and "
                    + normals.length);
        }
        posture.toWorld(world);
        for (int i = 0; i < skin.joints.length; i++) {
            int at = Affine.SIZE * i;
            Affine.multiply(world, Affine.SIZE * skin.joints[i], skin.inverseBinds, at, matrices, at);
        }
        Packed.checkFinite("the joints' matrices", matrices);
        if (method == SkinningMethod.LINEAR) {
            matrixBlend.apply(matrices, positions, normals);
        } else if (split.split(matrices)) {
            matrixBlend.apply(split.stretches, positions, normals);
            blendRigidly(positions, normals, positions, normals);
        } else {
            blendRigidly(mesh.positions, normals.length > 0 ? mesh.normals : NONE, positions, normals);
        }
    }

    private void blendRigidly(double[] points, double[] directions, double[] positions, double[] normals) {
        motors.setPoses(split.poses, QuaternionOrder.XYZW);
        if (method == SkinningMethod.DLB) {
            deformer.dlb(motors, points, directions, positions, normals);
        } else {
            deformer.dib(motors, points, directions, positions, normals);
        }
    }
}
