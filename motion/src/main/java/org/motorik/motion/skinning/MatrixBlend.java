package org.motorik.motion.skinning;

import org.motorik.api.Influences;

/** Moves each vertex by the weighted sum of affine maps: linear skinning, and the stretch before a rigid blend. */
final class MatrixBlend {
    private final Mesh mesh;
    private final Influences influences;
    private final double[] m = new double[Affine.SIZE];

    MatrixBlend(SkinnedMesh skinned) {
        mesh = skinned.mesh();
        influences = skinned.influences();
    }

    /** The normals are left out if their array is empty. */
    void apply(double[] maps, double[] positions, double[] normals) {
        for (int vertex = 0; vertex < influences.size(); vertex++) {
            sum(maps, vertex);
            int at = 3 * vertex;
            positions[at] = Affine.rowTimes(m, 0, mesh.positions, at);
            positions[at + 1] = Affine.rowTimes(m, 4, mesh.positions, at);
            positions[at + 2] = Affine.rowTimes(m, 8, mesh.positions, at);
            if (normals.length > 0) {
                turnNormal(normals, at);
            }
        }
    }

    private void sum(double[] maps, int vertex) {
        int count = influences.count(vertex);
        if (count == 0) {
            Affine.setIdentity(m, 0);
        }
        for (int rank = 0; rank < count; rank++) {
            int at = Affine.SIZE * influences.index(vertex, rank);
            double weight = influences.weight(vertex, rank);
            double kept = Math.min(rank, 1);
            for (int k = 0; k < Affine.SIZE; k++) {
                m[k] = kept * m[k] + weight * maps[at + k];
            }
        }
    }

    /**
     * By the inverse transpose, as the cofactors times the determinant's sign, which also serves for a map onto a
     * plane. Where nothing is left of the surface, the normal stays.
     */
    private void turnNormal(double[] normals, int at) {
        double[] rest = mesh.normals;
        double x = tripleProduct(4, 8, rest, at);
        double y = tripleProduct(8, 0, rest, at);
        double z = tripleProduct(0, 4, rest, at);
        double length = Math.sqrt(x * x + y * y + z * z);
        if (length == 0) {
            System.arraycopy(rest, at, normals, at, 3);
            return;
        }
        double inverse = (tripleProduct(4, 8, m, 0) < 0 ? -1 : 1) / length;
        normals[at] = x * inverse;
        normals[at + 1] = y * inverse;
        normals[at + 2] = z * inverse;
    }

    /** (row a × row b) · v. */
    private double tripleProduct(int a, int b, double[] v, int at) {
        return (m[a + 1] * m[b + 2] - m[a + 2] * m[b + 1]) * v[at]
                + (m[a + 2] * m[b] - m[a] * m[b + 2]) * v[at + 1]
                + (m[a] * m[b + 1] - m[a + 1] * m[b]) * v[at + 2];
    }
}
