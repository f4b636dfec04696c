package org.motorik.formats.gltf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.motorik.api.Backend;
import org.motorik.hamilton.HamiltonBackend;
import org.motorik.motion.skinning.Animator;
import org.motorik.motion.skinning.Clip;
import org.motorik.motion.skinning.Model;
import org.motorik.motion.skinning.Posture;
import org.motorik.motion.skinning.SkinnedMesh;
import org.motorik.motion.skinning.Skinner;
import org.motorik.motion.skinning.SkinningMethod;
import org.motorik.pga.PgaBackend;

/** Public models. Their counts were measured apart from this code. */
class RealModelsTest {
    @ParameterizedTest
    @CsvSource({
        "Fox.glb, 24, 1728, 3",
        "RiggedFigure.glb, 19, 370, 1",
        "RiggedFigure-separate/RiggedFigure.gltf, 19, 370, 1",
        "RiggedSimple.glb, 2, 96, 1",
        "RiggedSimple-embedded.gltf, 2, 160, 1",
        "SimpleSkin.gltf, 2, 10, 1"
    })
    void theBackendsAgreeByEveryMethod(String name, int joints, int vertices, int clips) throws IOException {
        Path file = Path.of(System.getProperty("motorik.root"), "../shared/data/gltf", name);
        assumeTrue(Files.exists(file));
        List<String> warnings = new ArrayList<>();
        Model model = GltfReader.read(file, warnings::add);
        assertThat(warnings).isEmpty();
        assertThat(model.clips()).hasSize(clips);
        assertThat(model.meshes()).hasSize(1);
        assertThat(model.meshes().get(0).skin().joints()).hasSize(joints);
        assertThat(model.meshes().get(0).mesh().vertexCount()).isEqualTo(vertices);
        for (SkinningMethod method : SkinningMethod.values()) {
            for (Clip clip : model.clips()) {
                for (int step = 0; step <= 10; step++) {
                    double seconds = clip.endSeconds() * step / 10;
                    double[][] hamilton = skin(model, clip, seconds, new HamiltonBackend(), method);
                    double[][] pga = skin(model, clip, seconds, new PgaBackend(), method);
                    assertThat(difference(pga[0], hamilton[0])).isLessThan(1e-12 * size(hamilton[0]));
                    assertThat(difference(pga[1], hamilton[1])).isLessThan(1e-12);
                }
            }
        }
    }

    private static double[][] skin(Model model, Clip clip, double seconds, Backend backend, SkinningMethod method) {
        Posture posture = model.skeleton().newPosture();
        new Animator(backend, model.skeleton()).sample(clip, seconds, posture);
        SkinnedMesh mesh = model.meshes().get(0);
        double[][] result = {mesh.mesh().positions(), mesh.mesh().normals()};
        new Skinner(backend, mesh, method).skin(posture, result[0], result[1]);
        return result;
    }

    private static double difference(double[] a, double[] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(i -> Math.abs(a[i] - b[i]))
                .max()
                .orElse(0);
    }

    /** Returns the longest side of the bounding box. */
    private static double size(double[] positions) {
        double size = 0;
        for (int axis = 0; axis < 3; axis++) {
            var range = IntStream.iterate(axis, i -> i < positions.length, i -> i + 3)
                    .mapToDouble(i -> positions[i])
                    .summaryStatistics();
            size = Math.max(size, range.getMax() - range.getMin());
        }
        return size;
    }
}
