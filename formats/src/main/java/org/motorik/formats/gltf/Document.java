package org.motorik.formats.gltf;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.javagl.jgltf.impl.v2.Accessor;
import de.javagl.jgltf.impl.v2.BufferView;
import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.impl.v2.Node;
import java.io.CharConversionException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Set;
import java.util.regex.Pattern;
import org.motorik.formats.FileFormatException;

/**
 * A model's JSON, bound to JglTF's classes, which check it against the schema. JglTF's own mapper logs a bad value and
 * goes on without it, so this one is strict instead, and leaves out what has no bearing on geometry.
 *
 * @param tree the same JSON, for the nodes' transforms, which JglTF would round to floats
 */
record Document(GlTF gltf, JsonNode tree) {
    /** Quantisation is read like any other accessor. The rest changes only how a model looks. */
    private static final Pattern HARMLESS_EXTENSION = Pattern.compile(
            "KHR_mesh_quantization|KHR_techniques_webgl|[A-Z0-9]+_(materials?|textures?|lights|packing|xmp)(_.*)?");

    private static final Set<String> PATHS = Set.of("translation", "rotation", "scale", "weights");

    private static final ObjectMapper MAPPER = mapper();

    static Document of(ByteBuffer json, String name) throws IOException {
        ObjectNode root = parse(json, name);
        JsonNode asset = root.path("asset");
        String version = asset.path("version").asText("");
        if (version.isEmpty() && !root.path("nodes").isObject()) {
            throw new FileFormatException(
                    name, 0, "this JSON has no asset.version, so it is not glTF. Give a .gltf or .glb file.");
        }
        if (!version.matches("2(\\..*)?")) {
            throw wrongVersion(name, version.isEmpty() ? "1.0" : version);
        }
        String least = asset.path("minVersion").asText("2.0");
        if (!least.matches("2(\\.0)*")) {
            throw wrongVersion(name, least);
        }
        for (JsonNode extension : root.path("extensionsRequired")) {
            if (!HARMLESS_EXTENSION.matcher(extension.asText()).matches()) {
                throw lacking(name, extension.asText());
            }
        }
        root.retain("accessors", "animations", "buffers", "bufferViews", "meshes", "nodes", "scenes", "skins");
        dropForeignTargets(root);
        tidy(root);
        try {
            return new Document(MAPPER.treeToValue(root, GlTF.class), root);
        } catch (JsonMappingException e) {
            throw new IllegalArgumentException(describe(e), e);
        }
    }

    static FileFormatException wrongVersion(String name, String version) {
        return new FileFormatException(
                name,
                0,
                "this is glTF " + Faults.printable(version) + ", and only 2.0 is read. Convert it to glTF 2.0.");
    }

    static FileFormatException lacking(String name, String extension) {
        return new FileFormatException(
                name,
                0,
                "the model requires the extension " + Faults.printable(extension)
                        + ", which is not supported. Export it again without that extension.");
    }

    private static ObjectMapper mapper() {
        // An embedded buffer is one string, and may be far longer than Jackson's default limit.
        StreamReadConstraints limits = StreamReadConstraints.builder()
                .maxStringLength(Integer.MAX_VALUE)
                .build();
        ObjectMapper mapper = JsonMapper.builder(
                        JsonFactory.builder().streamReadConstraints(limits).build())
                .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES, DeserializationFeature.ACCEPT_FLOAT_AS_INT)
                .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
                .build();
        ignore(mapper, Node.class, "matrix", "translation", "rotation", "scale", "weights", "camera");
        ignore(mapper, Accessor.class, "min", "max");
        ignore(mapper, BufferView.class, "target");
        return mapper;
    }

    private static void ignore(ObjectMapper mapper, Class<?> type, String... properties) {
        mapper.configOverride(type).setIgnorals(JsonIgnoreProperties.Value.forIgnoredProperties(properties));
    }

    private static ObjectNode parse(ByteBuffer json, String name) throws IOException {
        String advice = "Give a whole .gltf or .glb file.";
        try {
            if (MAPPER.readTree(json.array(), json.arrayOffset(), json.limit()) instanceof ObjectNode root) {
                return root;
            }
            throw new FileFormatException(name, 0, "this is not glTF: it holds no JSON object. " + advice);
        } catch (JsonProcessingException e) {
            JsonLocation location = e.getLocation();
            String detail = String.valueOf(e.getOriginalMessage()).replaceFirst("(?s)(: | \\().*", "");
            throw new FileFormatException(
                    name,
                    location == null ? 0 : Math.max(0, location.getLineNr()),
                    (detail.contains("end-of-input") ? "the file is truncated" : "this is not glTF's JSON") + " ("
                            + Faults.printable(detail) + "). " + advice
                            + (detail.contains("UTF-8") ? " Save a .gltf as UTF-8." : ""));
        } catch (CharConversionException e) {
            throw new FileFormatException(name, 0, "this is not glTF: it is neither JSON nor a .glb. " + advice);
        }
    }

    /** Extensions add paths, such as "pointer", that JglTF refuses. Their channels are left without a target. */
    private static void dropForeignTargets(JsonNode root) {
        for (JsonNode animation : root.path("animations")) {
            for (JsonNode channel : animation.path("channels")) {
                JsonNode target = channel.path("target");
                if (target.has("extensions")
                        && !PATHS.contains(target.path("path").asText())
                        && target instanceof ObjectNode foreign) {
                    foreign.removeAll();
                }
            }
        }
    }

    /** Evens out what exporters write although the schema forbids it: null, empty lists, and 1.0 for 1. */
    private static JsonNode tidy(JsonNode node) {
        if (node instanceof ObjectNode object) {
            object.remove("extras");
            object.properties()
                    .removeIf(entry -> entry.getValue().isNull()
                            || (entry.getValue().isArray() && entry.getValue().isEmpty()));
            object.properties().stream()
                    .filter(entry -> !entry.getKey().equals("extensions"))
                    .forEach(entry -> entry.setValue(tidy(entry.getValue())));
        } else if (node instanceof ArrayNode array) {
            for (int i = 0; i < array.size(); i++) {
                // As text, a null in a list is refused with its place wherever the list is read.
                array.set(i, array.get(i).isNull() ? array.textNode("(null)") : tidy(array.get(i)));
            }
        } else if (node.isDouble() && node.doubleValue() == node.intValue()) {
            return IntNode.valueOf(node.intValue());
        }
        return node;
    }

    private static String describe(JsonMappingException e) {
        StringBuilder path = new StringBuilder();
        for (JsonMappingException.Reference step : e.getPath()) {
            path.append(step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName());
        }
        String problem = e.getCause() instanceof IllegalArgumentException schema
                ? Faults.printable(String.valueOf(schema.getMessage()))
                : "the value is of the wrong type, or too large";
        return Faults.printable(path.toString().replaceFirst("^\\.", "")) + ": " + problem;
    }
}
