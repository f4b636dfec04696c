package org.motorik.formats.gltf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.motorik.formats.gltf.TestModel.FLOAT;
import static org.motorik.formats.gltf.TestModel.PRIMITIVE;
import static org.motorik.formats.gltf.TestModel.SQUARE;
import static org.motorik.formats.gltf.TestModel.UBYTE;
import static org.motorik.formats.gltf.TestModel.posed;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.motorik.motion.skinning.Clip;
import org.motorik.motion.skinning.Joint;
import org.motorik.motion.skinning.Model;

class GltfReaderTest {
    /** At 2 s the second joint has risen by 4. Vertex 2 follows it wholly, and vertex 3 by half. */
    private static final double[] HALFWAY = {0, 0, 0, 1, 0, 0, 0, 1, 4, 1, 1, 2};

    private final TestModel file = new TestModel();

    private static void assertHalfway(Model model) {
        assertThat(posed(model, 2)).containsExactly(HALFWAY, within(1e-14));
    }

    @Test
    void aGlbIsRead() throws IOException {
        Model model = file.read();
        assertHalfway(model);
        assertThat(model.skeleton().joints()).extracting(Joint::parent).containsExactly(-1, -1, 1);
        assertThat(model.clips()).extracting(Clip::name).containsExactly("lift");
        assertThat(file.warnings).isEmpty();
    }

    @Test
    void unknownChunksAndTrailingBytesAreSkipped() throws IOException {
        byte[] glb = file.glb();
        ByteBuffer longer = ByteBuffer.allocate(glb.length + 15).order(ByteOrder.LITTLE_ENDIAN);
        assertHalfway(file.read(
                longer.put(glb).putInt(4).putInt(77).putInt(8, glb.length + 12).array()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aByteOrderMarkIsAccepted(String charset) throws IOException {
        assertHalfway(file.read(("\uFEFF" + file.embedded()).getBytes(charset)));
    }

    @Test
    void anEmbeddedBufferMayExceedTheJsonParsersUsualLimit() throws IOException {
        String base64 = Base64.getEncoder().encodeToString(Arrays.copyOf(file.buffer(), 16_000_000));
        assertHalfway(file.read(file.gltf("data:;base64," + base64).getBytes(StandardCharsets.UTF_8)));
    }

    @ParameterizedTest
    @CsvSource({
        "a.bin, a.bin",
        "./sub/a%20b+c.bin, sub/a b+c.bin",
        "a b.bin, a b.bin",
        "100%.bin, 100%.bin",
        "a%20b.bin, a%20b.bin",
        "sub\\a.bin, sub/a.bin",
        "sub/../a.bin, a.bin"
    })
    void aNeighbouringBufferIsFoundAndImagesAreNotNeeded(String uri, String name, @TempDir Path folder)
            throws IOException {
        Files.createDirectory(folder.resolve("sub"));
        Files.write(folder.resolve(name), file.buffer());
        file.set("/images", "[{uri: '../missing.png'}]").set("/materials", "[{alphaMode: 'nonsense'}]");
        assertHalfway(GltfReader.read(Files.writeString(folder.resolve("m.gltf"), file.gltf(uri)), file.warnings::add));
    }

    @Test
    void interleavedElementsAreRead() throws IOException {
        int view = file.view(FLOAT, 9, 0, 0, 0, 9, 1, 0, 0, 9, 0, 1, 0, 9, 1, 1, 0);
        file.set("/bufferViews/" + view + "/byteStride", 16);
        file.set("/accessors/0/bufferView", view).set("/accessors/0/byteOffset", 4);
        assertThat(file.mesh().positions()).containsExactly(SQUARE);
    }

    @Test
    void sparseElementsReplaceTheBaseOrZeros() throws IOException {
        file.set(
                "/accessors/0/sparse",
                "{count: 2, indices: {componentType: 5121, bufferView: " + file.view(UBYTE, 1, 3)
                        + "}, values: {byteOffset: 4, bufferView: " + file.view(FLOAT, 9, 2, 3, 4, 5, 6, 7) + "}}");
        assertThat(file.mesh().positions()).containsExactly(0, 0, 0, 2, 3, 4, 0, 1, 0, 5, 6, 7);
        file.set("/accessors/0/bufferView", "null");
        assertThat(file.mesh().positions()).containsExactly(0, 0, 0, 2, 3, 4, 0, 0, 0, 5, 6, 7);
    }

    @ParameterizedTest
    @CsvSource({"5120, -128, 127, -1", "5121, 51, 255, 0.2", "5122, -32768, 32767, -1", "5123, 13107, 65535, 0.2"})
    void integersAreNormalisedOnlyIfMarked(int component, int low, int high, double fraction) throws IOException {
        int accessor = file.accessor("VEC3", component, 4, Arrays.copyOf(new double[] {low, high}, 12));
        file.set(PRIMITIVE + "/attributes/POSITION", accessor).set("/extensionsRequired", "['KHR_mesh_quantization']");
        assertThat(file.mesh().positions()).startsWith(low, high, 0);
        file.set("/accessors/" + accessor + "/normalized", true);
        assertThat(file.mesh().positions()).startsWith(fraction, 1, 0);
    }

    @Test
    void everySetOfWeightsCountsAndUnweightedJointsDoNot() throws IOException {
        double[] joints = new double[16];
        Arrays.fill(joints, 255);
        joints[3] = 1;
        file.set(PRIMITIVE + "/attributes/JOINTS_1", file.accessor("VEC4", UBYTE, 4, joints));
        file.set(
                PRIMITIVE + "/attributes/WEIGHTS_1",
                file.accessor("VEC4", FLOAT, 4, Arrays.copyOf(new double[] {0, 0, 0, 3}, 16)));
        assertThat(posed(file.read(), 2)[2]).isCloseTo(3, within(1e-14));
    }

    @Test
    void stripsAndFansBecomeTrianglesAndPointsAndLinesDoNot() throws IOException {
        assertThat(file.mesh().triangles()).containsExactly(0, 1, 2, 2, 1, 3);
        file.set(PRIMITIVE + "/indices", "null");
        assertThat(file.set(PRIMITIVE + "/mode", 5).mesh().triangles()).containsExactly(0, 1, 2, 1, 3, 2);
        assertThat(file.set(PRIMITIVE + "/mode", 6).mesh().triangles()).containsExactly(1, 2, 0, 2, 3, 0);
        for (int mode = 0; mode < 4; mode++) {
            assertThat(file.set(PRIMITIVE + "/mode", mode).mesh().triangles()).isEmpty();
            assertHalfway(file.read());
        }
    }

    @Test
    void meshesComeInTheOrderOfNodesAndPrimitivesEachWithItsSkin() throws IOException {
        file.set("/meshes/0/primitives/1", file.root.at(PRIMITIVE));
        file.set("/skins/1", "{joints: [2, 1]}").set("/nodes/3", "{mesh: 0, skin: 1, translation: [9, 9, 9]}");
        Model model = file.read();
        assertThat(model.meshes())
                .extracting(each -> each.mesh().name())
                .containsExactly("square.0", "square.1", "node3.0", "node3.1");
        assertThat(Arrays.copyOfRange(posed(model, 2), 24, 36))
                .containsExactly(new double[] {0, 1, 4, 1, 1, 4, 0, 1, 0, 1, 1.5, 2}, within(1e-14));
    }

    @Test
    void aMeshWithoutASkinFollowsItsNodeInDoublesAndAMirrorTurnsItsFaces() throws IOException {
        file.set("/nodes/0", "{mesh: 0}").set("/nodes/2/children", "[0]");
        file.set("/nodes/1/matrix", "[-2, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 5430000.125, 0, 0, 1]");
        assertThat(Arrays.copyOfRange(posed(file.read(), 2), 3, 6))
                .containsExactly(new double[] {5429998.125, 1, 4}, within(1e-9));
        assertThat(file.mesh().triangles()).containsExactly(0, 2, 1, 2, 3, 1);
    }

    @Test
    void stepsHoldAndCubicSplinesUseTheirTangents() throws IOException {
        file.set("/animations/0/samplers/0/interpolation", "'STEP'");
        assertThat(posed(file.read(), 2.9)).containsExactly(SQUARE, within(1e-14));
        int output = file.accessor("VEC3", FLOAT, 6, 7, 7, 7, 0, 1, 0, 0, 0, 4, 0, 0, 0, 0, 1, 8, 7, 7, 7);
        file.set("/animations/0/samplers/0", "{input: 5, interpolation: 'CUBICSPLINE', output: " + output + "}");
        // Halfway: the mean of the ends, plus an eighth of the interval times the difference of the tangents.
        // difference.
        assertThat(posed(file.read(), 2)[8]).isCloseTo(4 + 2 * 4 / 8.0, within(1e-14));
    }

    @Test
    void exportersHarmlessSlipsAreAccepted() throws IOException {
        file.set("/nodes/2/children", "[]").set("/nodes/1/rotation", "[0, 0, 0, 1.0000002]");
        file.set("/nodes/0/mesh", "0.0").set("/bufferViews/0/target", 0).set("/accessors/0/min", "[null]");
        file.set("/extensionsRequired", "['KHR_texture_basisu', 'KHR_materials_unlit', 'EXT_texture_webp']");
        assertHalfway(file.read());
    }

    @Test
    void whatIsIgnoredIsReportedOnce() throws IOException {
        file.set(PRIMITIVE + "/targets", "[{POSITION: 0}]").set("/nodes/3", "{mesh: 0}");
        file.set(
                "/animations/1",
                "{channels: [{sampler: 0, target: {node: 0, path: 'weights'}},"
                        + " {sampler: 0, target: {path: 'pointer', extensions: {KHR_animation_pointer: {}}}}]}");
        assertThat(file.read().clips()).hasSize(2);
        assertThat(file.warnings)
                .containsExactly(
                        "m.glb: morph targets are ignored: meshes keep their base shape.",
                        "m.glb: animation 1: the weights of morph targets are ignored.",
                        "m.glb: animation 1: channels that target no node are ignored.");
    }

    @Test
    void aVeryDeepHierarchyIsRead() throws IOException {
        for (int node = 2; node < 20_000; node++) {
            file.set("/nodes/" + node + "/children", "[" + (node + 1) + "]").set("/nodes/" + (node + 1), "{}");
        }
        assertHalfway(file.read());
    }
}
