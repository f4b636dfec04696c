package org.motorik.formats.obj;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class ObjWriterTest {
    private static final double[] NONE = {};

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final ObjWriter writer = new ObjWriter(bytes);

    private String text() throws IOException {
        writer.flush();
        return bytes.toString(StandardCharsets.UTF_8);
    }

    @Test
    void verticesAndNormalsAreEachNumberedThroughTheFile() throws IOException {
        writer.write("a", new double[] {0.1, -0.0, 1e-7}, NONE, new int[] {0, 0, 0});
        writer.write("b c", new double[] {1, 2, 3, 4, 5, 6}, new double[] {0, 0, 1, 0, 1, 0}, new int[] {0, 1, 0});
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
        writer.write("é\nv 1\r\u0085\u2028\u2029\f\0\\ ", NONE, NONE, new int[0]);
        writer.write(" ", NONE, NONE, new int[0]);
        assertThat(text()).isEqualTo("o é_v 1_______\no _\n");
    }

    @Test
    void aBadObjectLeavesNoTrace() throws IOException {
        assertThatThrownBy(() -> writer.write("a", new double[] {0, 0, Double.NaN}, NONE, new int[0]))
                .hasMessageContaining("vertex 0 is not finite");
        assertThatThrownBy(() -> writer.write("a", new double[3], NONE, new int[] {0, 0, 1}))
                .hasMessageContaining("vertex 1");
        assertThatThrownBy(() -> writer.write("a", new double[3], new double[6], new int[0]))
                .hasMessageContaining("3, 6 and 0");
        assertThat(text()).isEmpty();
    }
}
