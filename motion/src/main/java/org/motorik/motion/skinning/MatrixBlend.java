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
        double[] rest = mesh.positions;
        for (int vertex = 0; vertex < influences.pointCount(); vertex++) {
            sum(maps, vertex);
            int at = 3 * vertex;
            positions[at] = Affine.rowTimes(m, 0, rest, at);
            positions[at + 1] = Affine.rowTimes(m, 4, rest, at);
            positions[at + 2] = Affine.rowTimes(m, 8, rest, at);
            if (normals.length > 0) {
                turnNormal(normals, at);
            }
        }
    }

    /** Four influences at a time, since a loop over so few costs more than the arithmetic. */
    private void sum(double[] maps, int vertex) {
        int count = influences.count(vertex);
        if (count == 0) {
            Affine.setIdentity(m, 0);
            return;
        }
        int rank = 0;
        do {
            int a = offset(vertex, rank, count);
            int b = offset(vertex, rank + 1, count);
            int c = offset(vertex, rank + 2, count);
            int d = offset(vertex, rank + 3, count);
            double ofA = weight(vertex, rank, count);
            double ofB = weight(vertex, rank + 1, count);
            double ofC = weight(vertex, rank + 2, count);
            double ofD = weight(vertex, rank + 3, count);
            for (int k = 0; k < Affine.SIZE; k++) {
                double four = (ofA * maps[a + k] + ofB * maps[b + k]) + (ofC * maps[c + k] + ofD * maps[d + k]);
                m[k] = rank == 0 ? four : m[k] + four;
            }
            rank += 4;
        } while (rank < count);
    }

    private int offset(int vertex, int rank, int count) {
        return rank < count ? Affine.SIZE * influences.index(vertex, rank) : 0;
    }

    private double weight(int vertex, int rank, int count) {
        return rank < count ? influences.weight(vertex, rank) : 0;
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
