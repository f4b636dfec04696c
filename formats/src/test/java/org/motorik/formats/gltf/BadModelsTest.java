package org.motorik.formats.gltf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ServerSocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.motorik.formats.FileFormatException;

class BadModelsTest {
    private static final List<String> JUNK = List.of(
            "null",
            "-1",
            "0",
            "1",
            "2",
            "6",
            "1.5",
            "2147483647",
            "1e99",
            "5126",
            "''",
            "'VEC4'",
            "true",
            "[]",
            "{}",
            "[null]",
            "[0, 0]",
            "[[]]",
            "{a: null}",
            "[{}]");

    private final TestModel file = new TestModel();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            /asset/version | '1.0' | this is glTF 1.0
            /asset/minVersion | '2.1' | this is glTF 2.1
            /asset | null | not glTF
            /extensionsRequired | ['KHR_draco_mesh_compression'] | requires the extension KHR_draco_mesh_compression
            /extensionsRequired | ['EXT_meshopt_compression'] | requires the extension EXT_meshopt_compression
            /nodes/2/children | [1] | node 1 'hip' is its own ancestor
            /nodes/0/children | [0] | node 0 'square' is its own ancestor
            /nodes/0/children | [2] | node 2 is a child of both
            /nodes/2/children | [3] | node 2: children: node 3 is out of range
            /nodes/2/rotation | [0, 0, 0, 0] | "node 2: "
            /nodes/2/scale | [1, 1] | node 2: 'scale' is not 3 finite numbers
            /nodes/0/mesh | 1 | node 0 'square': mesh 1 is out of range
            /nodes/0/mesh | 0.5 | nodes[0].mesh: the value is of the wrong type
            /nodes/0/skin | -1 | skin -1 is out of range
            /scenes/0/nodes | [9] | scenes: node 9 is out of range
            /skins/0/joints | [1, 3] | skin 0: node 3 is out of range
            /skins/0/joints | [1] | JOINTS_0: vertex 2: joint 1 is out of range
            /skins/0/joints | [1, 2, 0] | inverseBindMatrices: there are 2 for 3 joints
            /meshes/0/primitives/0/indices | 7 | indices: accessor 7 is out of range
            /meshes/0/primitives/0/attributes/JOINTS_1 | 1 | 'WEIGHTS_1' is missing
            /meshes/0/primitives/0/attributes/NORMAL | 6 | NORMAL has 2 elements, but POSITION has 4
            /accessors/0/count | 3 | indices: vertex 3 is out of range
            /accessors/0/count | 2147483647 | accessor 0: its count of 2147483647 needs 25769803764 bytes
            /accessors/0 | {type: 'VEC3', componentType: 5126, count: 2000000000} | having no buffer view
            /accessors/0/type | 'VEC2' | its type is VEC2 where VEC3 is needed
            /accessors/0/byteOffset | 4 | needs 52 bytes, but bufferView 0 has 48
            /accessors/0/componentType | 1 | accessors[0].componentType
            /accessors/0/bufferView | 7 | bufferView 7 is out of range
            /bufferViews/0/byteOffset | 2147483647 | bufferView 0: it ends at byte 2147483695
            /bufferViews/0/byteStride | 8 | byteStride is 8
            /bufferViews/0/buffer | 1 | buffer 1 is out of range
            /buffers/0/byteLength | 2000000000 | buffer 0: its data is truncated
            /buffers/0/uri | 'data:;base64,A*' | its base64 is damaged
            /buffers/0/uri | 'a.bin' | a stream has no folder
            /animations/0/channels/0/sampler | 1 | animation 0 'lift': channel 0: sampler 1 is out of range
            /animations/0/channels/0/target/node | 3 | channel 0: node 3 is out of range
            /animations/0/samplers/0/output | 0 | animation 0 'lift': channel 0: translation of node 2
            """)
    void aFaultIsNamedWithItsPlace(String pointer, String json, String message) {
        assertThatThrownBy(file.set(pointer, json)::read)
                .isInstanceOf(FileFormatException.class)
                .hasMessageStartingWith("m.glb: ")
                .hasMessageContaining(message);
    }

    @Test
    void dracoIsRefusedEvenIfNotDeclaredAsRequired() {
        file.set("/accessors/0/bufferView", "null");
        file.set(TestModel.PRIMITIVE + "/extensions", "{KHR_draco_mesh_compression: {bufferView: 0}}");
        assertThatThrownBy(file::read).hasMessageContaining("requires the extension KHR_draco");
    }

    @Test
    void everyTruncationIsRefused() {
        for (byte[] whole : List.of(file.glb(), file.embedded().getBytes(StandardCharsets.UTF_8))) {
            for (int length = 0; length < whole.length; length++) {
                byte[] cut = Arrays.copyOf(whole, length);
                assertThatThrownBy(() -> file.read(cut))
                        .isInstanceOf(FileFormatException.class)
                        .hasMessageContaining(length < 4 ? "" : "truncated");
            }
        }
    }

    @Test
    void aLegacyCodePageIsRefusedWithTheRemedy() {
        byte[] latin = file.set("/nodes/1/name", "'Hüfte'").embedded().getBytes(StandardCharsets.ISO_8859_1);
        assertThatThrownBy(() -> file.read(latin)).hasMessageEndingWith("Save a .gltf as UTF-8.");
    }

    @Test
    void aNegativeChunkLengthIsRefused() {
        byte[] glb = ByteBuffer.wrap(file.glb())
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(12, -8)
                .array();
        assertThatThrownBy(() -> file.read(glb)).hasMessageContaining("the chunk at byte 12");
    }

    @Test
    void nothingOutsideTheFolderIsRead(@TempDir Path top) throws IOException {
        Path outside = Files.write(top.resolve("out.bin"), file.buffer());
        Path folder = Files.createDirectory(top.resolve("out"));
        Files.createSymbolicLink(folder.resolve("link.bin"), outside);
        Files.createSymbolicLink(folder.resolve("up"), top);
        for (String uri : List.of(
                "../out.bin",
                "%2e%2e%2Fout.bin",
                "..\\out.bin",
                "link.bin",
                "up/out.bin",
                outside.toString().replace("/", "%2F"),
                "../absent.bin")) {
            assertRefused(folder, uri, "outside the model's folder");
        }
        assertRefused(folder, outside.toString(), "never opened");
        assertRefused(folder, outside.toUri().toString(), "never opened");
        assertRefused(folder, "absent.bin", "'absent.bin' is missing");
        assertRefused(folder, ".", "not a regular file");
        assertRefused(folder, "a%00.bin", "cannot be the name of a file");
    }

    @Test
    void noAddressIsOpened(@TempDir Path folder) throws IOException {
        try (ServerSocketChannel server = ServerSocketChannel.open()) {
            server.bind(new InetSocketAddress("127.0.0.1", 0)).configureBlocking(false);
            String address = "//127.0.0.1:" + server.socket().getLocalPort() + "/a.bin";
            file.set("/images", "[{uri: 'http:" + address + "'}]");
            for (String scheme : List.of("http:", "FTP:", "jar:http:", "")) {
                assertRefused(folder, scheme + address, "never opened");
            }
            assertThat(file.read().meshes()).hasSize(1);
            assertThat(server.accept()).isNull();
        }
    }

    private void assertRefused(Path folder, String uri, String message) throws IOException {
        Path model = Files.writeString(folder.resolve("m.gltf"), file.gltf(uri));
        assertThatThrownBy(() -> GltfReader.read(model, file.warnings::add))
                .isInstanceOf(FileFormatException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anyValueInAnyPlaceIsReadOrRefusedInWords() throws IOException {
        List<String> pointers = new ArrayList<>();
        collect(file.root, "", pointers);
        int refused = 0;
        for (String pointer : pointers) {
            for (String junk : JUNK) {
                refused += isRefused(new TestModel().set(pointer, junk).glb()) ? 1 : 0;
            }
        }
        assertThat(refused).isBetween(pointers.size(), pointers.size() * (JUNK.size() - 1));
    }

    @Test
    void changedBytesAreReadOrRefusedInWords() throws IOException {
        SplittableRandom random = new SplittableRandom(6);
        byte[][] originals = {file.glb(), file.embedded().getBytes(StandardCharsets.UTF_8)};
        int refused = 0;
        for (int trial = 0; trial < 4000; trial++) {
            byte[] bytes = originals[trial % 2].clone();
            for (int changes = random.nextInt(1, 4); changes > 0; changes--) {
                bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
            }
            refused += isRefused(bytes) ? 1 : 0;
        }
        assertThat(refused).isBetween(1000, 3900);
    }

    private boolean isRefused(byte[] bytes) throws IOException {
        try {
            file.read(bytes);
            return false;
        } catch (FileFormatException e) {
            assertThat(e.getMessage()).doesNotContain("Exception", "de.javagl", "java.", "\n");
            return true;
        }
    }

    private static void collect(JsonNode node, String pointer, List<String> pointers) {
        List<String> steps = new ArrayList<>();
        node.fieldNames().forEachRemaining(steps::add);
        IntStream.range(0, node.isArray() ? node.size() : 0).forEach(i -> steps.add(String.valueOf(i)));
        for (String step : steps) {
            pointers.add(pointer + "/" + step);
            collect(node.at("/" + step), pointer + "/" + step, pointers);
        }
    }
}
