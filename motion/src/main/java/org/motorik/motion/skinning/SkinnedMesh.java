package org.motorik.motion.skinning;

import java.util.Arrays;
import java.util.List;
import org.ejml.dense.row.CommonOps_DDRM;
import org.motorik.api.Influences;

/** A mesh bound to a skeleton. Immutable and thread-safe. */
public final class SkinnedMesh {
    private final Mesh mesh;
    private final Skin skin;
    private final Influences influences;

    private SkinnedMesh(Mesh mesh, Skin skin, Influences influences) {
        this.mesh = mesh;
        this.skin = skin;
        this.influences = influences;
    }

    /**
     * Binds a mesh. The indices of the influences count the skin's joints, not the skeleton's.
     *
     * @throws IllegalArgumentException if the influences do not fit the mesh or the skin
     */
    public static SkinnedMesh of(Mesh mesh, Skin skin, Influences influences) {
        if (influences.pointCount() != mesh.vertexCount()) {
            throw new IllegalArgumentException("the mesh has " + mesh.vertexCount() + " vertices, but there are weights"
                    + " for " + influences.pointCount());
        }
        if (influences.motorCount() > skin.joints.length) {
            throw new IllegalArgumentException("a vertex has a weight on joint " + (influences.motorCount() - 1)
                    + " of the skin, but that has " + skin.joints.length + " joints");
        }
        return new SkinnedMesh(mesh, skin, influences);
    }

    /** Returns a mesh that is given in one joint's coordinates, and follows that joint alone. */
    public static SkinnedMesh attached(Mesh mesh, Skeleton skeleton, int joint) {
        double[] weights = new double[mesh.vertexCount()];
        Arrays.fill(weights, 1);
        return SkinnedMesh.of(
                mesh,
                Skin.of(skeleton, new int[] {joint}, List.of(CommonOps_DDRM.identity(4))),
                Influences.of(1, new int[weights.length], weights));
    }

    /** Returns the vertices at rest. */
    public Mesh mesh() {
        return mesh;
    }

    /** Returns the joints that move them. */
    public Skin skin() {
        return skin;
    }

    /** Returns each vertex's weights. */
    public Influences influences() {
        return influences;
    }
}
