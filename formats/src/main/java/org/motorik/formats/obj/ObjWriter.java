package org.motorik.formats.obj;

import java.io.BufferedOutputStream;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.motorik.formats.ShortestDecimal;

/**
 * Writes triangle meshes as the objects of one Wavefront OBJ file, in UTF-8. Numbers have the fewest digits that read
 * back exactly. Call {@link #flush} at the end; the stream is never closed.
 */
public final class ObjWriter implements Flushable {
    /** What ends a line for some reader, and the backslash, which joins a line to the next. */
    private static final Pattern BREAKS_A_LINE = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\\\]");

    private final OutputStream out;
    private final byte[] digits = new byte[ShortestDecimal.MAX_LENGTH];
    private long verticesBefore;
    private long normalsBefore;

    /** Starts a file. */
    public ObjWriter(OutputStream out) {
        this.out = new BufferedOutputStream(out, 1 << 16);
    }

    /**
     * Adds an object.
     *
     * @param name its name, in which each control character, line separator and backslash becomes an underscore
     * @param positions x, y and z of each vertex
     * @param normals x, y and z of each vertex's normal, or empty
     * @param triangles three of this object's vertices for each triangle, counted from 0
     * @throws IllegalArgumentException if the arrays do not fit together or a number is not finite. Nothing is written
     */
    public void write(String name, double[] positions, double[] normals, int[] triangles) throws IOException {
        check(positions, normals, triangles);
        String safe = BREAKS_A_LINE.matcher(name).replaceAll("_").strip();
        print("o " + (safe.isEmpty() ? "_" : safe) + "\n");
        vectors("v", positions);
        vectors("vn", normals);
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < triangles.length; i += 3) {
            line.setLength(0);
            line.append('f');
            for (int corner = i; corner < i + 3; corner++) {
                line.append(' ').append(verticesBefore + triangles[corner] + 1);
                if (normals.length > 0) {
                    line.append("//").append(normalsBefore + triangles[corner] + 1);
                }
            }
            print(line.append('\n').toString());
        }
        verticesBefore += positions.length / 3;
        normalsBefore += normals.length / 3;
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    private static void check(double[] positions, double[] normals, int[] triangles) {
        if (positions.length % 3 != 0
                || triangles.length % 3 != 0
                || (normals.length != 0 && normals.length != positions.length)) {
            throw new IllegalArgumentException("positions, normals and triangles come in threes, with a normal for each"
                    + " vertex or none, but their lengths are " + positions.length + ", " + normals.length + " and "
                    + triangles.length);
        }
        for (int vertex : triangles) {
            if (vertex < 0 || vertex >= positions.length / 3) {
                throw new IllegalArgumentException(
                        "a triangle has vertex " + vertex + ", but there are " + positions.length / 3);
            }
        }
        for (int i = 0; i < positions.length; i++) {
            if (!Double.isFinite(positions[i]) || (normals.length > 0 && !Double.isFinite(normals[i]))) {
                throw new IllegalArgumentException("the position or normal of vertex " + i / 3 + " is not finite");
            }
        }
    }

    private void vectors(String keyword, double[] values) throws IOException {
        for (int i = 0; i < values.length; i += 3) {
            print(keyword);
            for (int axis = i; axis < i + 3; axis++) {
                out.write(' ');
                out.write(digits, 0, ShortestDecimal.write(values[axis], digits, 0));
            }
            out.write('\n');
        }
    }

    private void print(String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }
}
