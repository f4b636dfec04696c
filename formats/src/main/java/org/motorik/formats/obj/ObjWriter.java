package org.motorik.formats.obj;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.motorik.formats.internal.ShortestDecimal;
import org.motorik.motion.skinning.Mesh;

/**
 * Writes triangle meshes as the objects of one Wavefront OBJ file, in UTF-8. Numbers have the fewest digits that read
 * back exactly. Buffered, and not thread-safe.
 */
public final class ObjWriter implements Flushable, Closeable {
    /** What ends a line for some reader, and the backslash, which joins a line to the next. */
    private static final Pattern BREAKS_A_LINE = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\\\]");

    private final OutputStream out;
    private final byte[] digits = new byte[ShortestDecimal.MAX_LENGTH];
    private long verticesBefore;
    private long normalsBefore;

    private ObjWriter(OutputStream out) {
        this.out = new BufferedOutputStream(out, 1 << 16);
    }

    /** Creates a file, or replaces it at once. */
    public static ObjWriter open(Path file) throws IOException {
        return open(Files.newOutputStream(file));
    }

    /** Starts a file on a stream, which is closed with the writer. */
    public static ObjWriter open(OutputStream out) {
        return new ObjWriter(out);
    }

    /** Adds an object. In its name, each control character, line separator and backslash becomes an underscore. */
    public void write(Mesh mesh) throws IOException {
        double[] positions = mesh.positions();
        double[] normals = mesh.normals();
        int[] triangles = mesh.triangles();
        String safe = BREAKS_A_LINE.matcher(mesh.name()).replaceAll("_").strip();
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

    /** Flushes, and closes the stream. */
    @Override
    public void close() throws IOException {
        out.close();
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
