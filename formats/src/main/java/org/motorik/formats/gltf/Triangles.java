package org.motorik.formats.gltf;

import de.javagl.jgltf.model.GltfConstants;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Turns a primitive's run of vertices into separate triangles, as section 3.7.2.1 of the specification orders them. */
final class Triangles {
    private Triangles() {}

    /** Returns three vertices for each triangle, and none for points and lines. */
    static int[] of(int mode, int[] run) {
        if (mode == GltfConstants.GL_TRIANGLES) {
            return Arrays.copyOf(run, run.length - run.length % 3);
        }
        boolean strip = mode == GltfConstants.GL_TRIANGLE_STRIP;
        if (!strip && mode != GltfConstants.GL_TRIANGLE_FAN) {
            return new int[0];
        }
        IntStream.Builder triangles = IntStream.builder();
        for (int i = 0; i + 2 < run.length; i++) {
            int a = strip ? run[i] : run[i + 1];
            int b = strip ? run[i + 1 + i % 2] : run[i + 2];
            int c = strip ? run[i + 2 - i % 2] : run[0];
            // Strips are stitched together by repeating a vertex.
            if (a != b && b != c && c != a) {
                triangles.add(a).add(b).add(c);
            }
        }
        return triangles.build().toArray();
    }

    /** Makes each triangle wind the other way. */
    static void reverse(int[] triangles) {
        for (int i = 0; i < triangles.length; i += 3) {
            int second = triangles[i + 1];
            triangles[i + 1] = triangles[i + 2];
            triangles[i + 2] = second;
        }
    }
}
