package org.motorik.formats.gltf;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import org.motorik.api.Backend;
import org.motorik.hamilton.HamiltonBackend;
import org.motorik.motion.skinning.Animator;
import org.motorik.motion.skinning.Mesh;
import org.motorik.motion.skinning.Model;
import org.motorik.motion.skinning.Posture;
import org.motorik.motion.skinning.Skinner;
import org.motorik.motion.skinning.SkinningMethod;

/** A square on two joints with one clip, to be edited and then saved in any of glTF's forms. */
final class TestModel {
    static final int BYTE = 5120;
    static final int UBYTE = 5121;
    static final int SHORT = 5122;
    static final int USHORT = 5123;
    static final int UINT = 5125;
    static final int FLOAT = 5126;

    static final String PRIMITIVE = "/meshes/0/primitives/0";
    static final double[] SQUARE = {0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0};

    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
            .build();

    final List<String> warnings = new ArrayList<>();
    final ObjectNode root = (ObjectNode) parse("""
            {asset: {version: '2.0'}, scenes: [{nodes: [0, 1]}], buffers: [{}], bufferViews: [], accessors: [],
             nodes: [{name: 'square', mesh: 0, skin: 0}, {name: 'hip', children: [2]}, {translation: [0, 1, 0]}],
             meshes: [{primitives: [{attributes: {POSITION: 0, JOINTS_0: 1, WEIGHTS_0: 2}, indices: 3}]}],
             skins: [{joints: [1, 2], inverseBindMatrices: 4}],
             animations: [{name: 'lift', samplers: [{input: 5, output: 6}],
                           channels: [{sampler: 0, target: {node: 2, path: 'translation'}}]}]}""");

    private final ByteBuffer data = ByteBuffer.allocate(4096).order(ByteOrder.LITTLE_ENDIAN);

    TestModel() {
        accessor("VEC3", FLOAT, 4, SQUARE);
        accessor("VEC4", UBYTE, 4, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0);
        accessor("VEC4", FLOAT, 4, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0.5, 0.5, 0, 0);
        accessor("SCALAR", USHORT, 6, 0, 1, 2, 2, 1, 3);
        double[] binds = new double[32];
        Arrays.setAll(binds, i -> i % 16 % 5 == 0 ? 1 : i == 29 ? -1 : 0);
        accessor("MAT4", FLOAT, 2, binds);
        accessor("SCALAR", FLOAT, 2, 1, 3);
        accessor("VEC3", FLOAT, 2, 0, 1, 0, 0, 1, 8);
    }

    static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Sets what a JSON pointer names. An index past a list's end appends. */
    TestModel set(String pointer, Object json) {
        JsonPointer path = JsonPointer.compile(pointer);
        JsonNode value = parse(json.toString());
        if (!(root.at(path.head()) instanceof ArrayNode list)) {
            ((ObjectNode) root.at(path.head())).set(path.last().getMatchingProperty(), value);
        } else if (path.last().getMatchingIndex() < list.size()) {
            list.set(path.last().getMatchingIndex(), value);
        } else {
            list.add(value);
        }
        return this;
    }

    int view(int component, double... values) {
        int start = data.position();
        for (double value : values) {
            switch (component) {
                case BYTE, UBYTE -> data.put((byte) (int) value);
                case SHORT, USHORT -> data.putShort((short) (int) value);
                case UINT -> data.putInt((int) (long) value);
                default -> data.putFloat((float) value);
            }
        }
        int index = root.get("bufferViews").size();
        set(
                "/bufferViews/" + index,
                "{buffer: 0, byteOffset: " + start + ", byteLength: " + (data.position() - start) + "}");
        data.position((data.position() + 3) / 4 * 4);
        set("/buffers/0/byteLength", data.position());
        return index;
    }

    int accessor(String type, int component, int count, double... values) {
        int index = root.get("accessors").size();
        set(
                "/accessors/" + index,
                "{bufferView: " + view(component, values) + ", type: '" + type + "', componentType: " + component
                        + ", count: " + count + "}");
        return index;
    }

    byte[] buffer() {
        return Arrays.copyOf(data.array(), data.position());
    }

    String gltf(String uri) {
        ObjectNode copy = root.deepCopy();
        ((ObjectNode) copy.at("/buffers/0")).put("uri", uri);
        return copy.toString();
    }

    String embedded() {
        return gltf("data:application/gltf-buffer;base64," + Base64.getEncoder().encodeToString(buffer()));
    }

    byte[] glb() {
        byte[] json = root.toString().getBytes(StandardCharsets.UTF_8);
        int padded = (json.length + 3) / 4 * 4;
        ByteBuffer file = ByteBuffer.allocate(28 + padded + data.position()).order(ByteOrder.LITTLE_ENDIAN);
        file.put("glTF".getBytes(StandardCharsets.UTF_8)).putInt(2).putInt(file.capacity());
        file.putInt(padded).put("JSON".getBytes(StandardCharsets.UTF_8)).put(json);
        file.put(" ".repeat(padded - json.length).getBytes(StandardCharsets.UTF_8));
        return file.putInt(data.position())
                .put("BIN\0".getBytes(StandardCharsets.UTF_8))
                .put(buffer())
                .array();
    }

    Model read() throws IOException {
        return read(glb());
    }

    Model read(byte[] file) throws IOException {
        return GltfReader.read(new ByteArrayInputStream(file), "m.glb", warnings::add);
    }

    Mesh mesh() throws IOException {
        return read().meshes().get(0).mesh();
    }

    /** Returns all positions at a time of the first clip, by matrix skinning. */
    static double[] posed(Model model, double seconds) {
        Backend backend = new HamiltonBackend();
        Posture posture = model.skeleton().newPosture();
        new Animator(backend, model.skeleton()).sample(model.clips().get(0), seconds, posture);
        return model.meshes().stream()
                .flatMapToDouble(mesh -> {
                    double[] positions = mesh.mesh().positions();
                    new Skinner(backend, mesh, SkinningMethod.LINEAR).skin(posture, positions);
                    return Arrays.stream(positions);
                })
                .toArray();
    }
}
