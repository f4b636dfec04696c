package org.motorik.motion.skinning;

import java.util.Arrays;
import java.util.List;
import org.ejml.dense.row.CommonOps_DDRM;
import org.motorik.api.Influences;

/**
 * A mesh bound to a skeleton. Immutable and thread-safe.
 *
 * @param mesh the vertices at rest
 * @param skin the joints that move them
 * @param influences each vertex's weights, whose indices count the skin's joints, not the skeleton's
 */
public record SkinnedMesh(Mesh mesh, Skin skin, Influences influences) {
    /** Refuses influences that do not fit the mesh or the skin. */
    public SkinnedMesh {
        if (influences.size() != mesh.vertexCount()) {
            throw new IllegalArgumentException("the mesh has " + mesh.vertexCount() + " vertices, but there are weights"
                    + " for " + influences.size());
        }
        if (influences.motorCount() > skin.joints.length) {
            throw new IllegalArgumentException("a vertex has a weight on joint " + (influences.motorCount() - 1)
                    + " of the skin, but that has " + skin.joints.length + " joints");
        }
    }

    /** Returns a mesh that is given in one joint's coordinates, and follows that joint alone. */
    public static SkinnedMesh attached(Mesh mesh, Skeleton skeleton, int joint) {
        double[] weights = new double[mesh.vertexCount()];
        Arrays.fill(weights, 1);
        return new SkinnedMesh(
                mesh,
                Skin.of(skeleton, new int[] {joint}, List.of(CommonOps_DDRM.identity(4))),
                Influences.of(1, new int[weights.length], weights));
    }
}
