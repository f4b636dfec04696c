package org.motorik.formats.obj;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.motorik.motion.skinning.Mesh;

class ObjWriterTest {
    private static final double[] NONE = {};

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final ObjWriter writer = ObjWriter.open(bytes);

    private String text() throws IOException {
        writer.flush();
        return bytes.toString(StandardCharsets.UTF_8);
    }

    @Test
    void verticesAndNormalsAreEachNumberedThroughTheFile() throws IOException {
        writer.write(Mesh.of("a", new double[] {0.1, -0.0, 1e-7}, NONE, new int[] {0, 0, 0}));
        writer.write(
                Mesh.of("b c", new double[] {1, 2, 3, 4, 5, 6}, new double[] {0, 0, 1, 0, 1, 0}, new int[] {0, 1, 0}));
        assertThat(text()).isEqualTo("""
                o a
                v 0.1 0 1e-7
                f 1 1 1
                o b c
                v 1 2 3
                v 4 5 6
                vn 0 0 1
                vn 0 1 0
                f 2//1 3//2 2//1
                """);
    }

    @Test
    void aNameCannotBreakOrJoinLines() throws IOException {
        writer.write(Mesh.of("é\nv 1\r\u0085\u2028\u2029\f\0\\ ", NONE, NONE, new int[0]));
        writer.write(Mesh.of(" ", NONE, NONE, new int[0]));
        assertThat(text()).isEqualTo("o é_v 1_______\no _\n");
    }
}
