package org.motorik.motion.skinning;

import java.util.Objects;
import org.motorik.api.Vec3;

/** Vertices and triangles, at rest. Arrays of vectors hold x, y, z for each vertex. Immutable and thread-safe. */
public final class Mesh {
    private final String name;
    final double[] positions;
    final double[] normals;
    private final int[] triangles;

    private Mesh(String name, double[] positions, double[] normals, int[] triangles) {
        this.name = Objects.requireNonNull(name, "name");
        this.positions = positions;
        this.normals = normals;
        this.triangles = triangles;
    }

    /**
     * Returns a mesh with copies of the arrays. Normals are given the length 1, unless they are zero.
     *
     * @param normals one for each vertex, or none at all
     * @param triangles three vertex indices for each, counted from 0, counter-clockwise from outside; there may be none
     * @throws IllegalArgumentException if the lengths do not fit, a number is not finite or an index is out of range
     */
    public static Mesh of(String name, double[] positions, double[] normals, int[] triangles) {
        if (positions.length % 3 != 0
                || triangles.length % 3 != 0
                || (normals.length != positions.length && normals.length != 0)) {
            throw new IllegalArgumentException("there are " + positions.length + " numbers of positions, "
                    + normals.length + " of normals and " + triangles.length
                    + " of triangles. Give three for each, and a normal for every vertex or for none");
        }
        Packed.checkFinite("the positions", positions);
        Packed.checkFinite("the normals", normals);
        for (int k = 0; k < triangles.length; k++) {
            if (triangles[k] < 0 || triangles[k] >= positions.length / 3) {
                throw new IllegalArgumentException("triangle " + k / 3 + " names vertex " + triangles[k]
                        + ", but there are " + positions.length / 3 + " vertices");
            }
        }
        double[] units = new double[normals.length];
        for (int at = 0; at < normals.length; at += 3) {
            Vec3 normal = Packed.vector(normals, at);
            Packed.write(normal.equals(Vec3.ZERO) ? normal : normal.normalized(), units, at);
        }
        return new Mesh(name, positions.clone(), units, triangles.clone());
    }

    /** Takes over the arrays. */
    Mesh moved(double[] newPositions, double[] newNormals) {
        Packed.checkFinite("the skinned positions", newPositions);
        Packed.checkFinite("the skinned normals", newNormals);
        return new Mesh(name, newPositions, newNormals, triangles);
    }

    /** Returns the name, which may be empty and need not be unique. */
    public String name() {
        return name;
    }

    /** Returns the number of vertices. */
    public int vertexCount() {
        return positions.length / 3;
    }

    /** Returns a copy of the positions. */
    public double[] positions() {
        return positions.clone();
    }

    /** Returns a copy of the normals, which is empty if the mesh has none. */
    public double[] normals() {
        return normals.clone();
    }

    /** Returns a copy of the triangles' vertex indices. */
    public int[] triangles() {
        return triangles.clone();
    }
}
