package org.motorik.formats.gltf;

import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.impl.v2.MeshPrimitive;
import de.javagl.jgltf.impl.v2.Node;
import de.javagl.jgltf.model.ElementType;
import de.javagl.jgltf.model.GltfConstants;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;
import org.motorik.api.Influences;
import org.motorik.motion.skinning.Mesh;
import org.motorik.motion.skinning.Skin;
import org.motorik.motion.skinning.SkinnedMesh;

/** Reads every primitive of every node as a mesh with its skin. */
final class Meshes {
    private static final String DRACO = "KHR_draco_mesh_compression";
    private static final String INSTANCING = "EXT_mesh_gpu_instancing";

    private final GlTF gltf;
    private final Nodes nodes;
    private final Accessors accessors;
    private final String file;
    private final Consumer<String> warnings;
    private final Map<Integer, Skin> skins = new HashMap<>();

    Meshes(GlTF gltf, Nodes nodes, Accessors accessors, String file, Consumer<String> warnings) {
        this.gltf = gltf;
        this.nodes = nodes;
        this.accessors = accessors;
        this.file = file;
        this.warnings = warnings;
    }

    List<SkinnedMesh> read() {
        List<SkinnedMesh> meshes = new ArrayList<>();
        for (int i = 0; i < nodes.all().size(); i++) {
            int node = i;
            if (nodes.all().get(i).getMesh() != null) {
                meshes.addAll(Faults.in(nodes.place(i), () -> ofNode(node)));
            }
        }
        if (Faults.orEmpty(gltf.getScenes()).size() > 1) {
            warnings.accept("the meshes of all " + gltf.getScenes().size() + " scenes are read together.");
        }
        return meshes;
    }

    private List<SkinnedMesh> ofNode(int index) {
        Node node = nodes.all().get(index);
        var mesh = Faults.element(gltf.getMeshes(), node.getMesh(), "mesh");
        Skin skin = node.getSkin() == null ? null : skins.computeIfAbsent(node.getSkin(), this::skin);
        if (node.getExtensions() != null && node.getExtensions().containsKey(INSTANCING)) {
            warnings.accept(INSTANCING + " is ignored: each mesh stands once, at its node.");
        }
        String name = Stream.of(node.getName(), mesh.getName())
                .filter(each -> each != null && !each.isBlank())
                .findFirst()
                .orElse("node" + index);
        List<MeshPrimitive> primitives = Faults.orEmpty(mesh.getPrimitives());
        List<SkinnedMesh> meshes = new ArrayList<>();
        for (int i = 0; i < primitives.size(); i++) {
            MeshPrimitive primitive = primitives.get(i);
            String place = "mesh " + node.getMesh() + ", primitive " + i;
            String numbered = primitives.size() == 1 ? name : name + "." + i;
            if (primitive.getAttributes() == null || !primitive.getAttributes().containsKey("POSITION")) {
                warnings.accept(place + " has no positions, and is left out.");
            } else {
                meshes.add(Faults.in(place, () -> bind(primitive, numbered, index, skin)));
            }
        }
        return meshes;
    }

    private SkinnedMesh bind(MeshPrimitive primitive, String name, int node, @Nullable Skin skin) {
        Map<String, Integer> attributes = primitive.getAttributes();
        if (primitive.getExtensions() != null
                && primitive.getExtensions().containsKey(DRACO)
                && Faults.element(gltf.getAccessors(), attributes.get("POSITION"), "accessor")
                                .getBufferView()
                        == null) {
            throw Document.lacking(file, DRACO);
        }
        if (primitive.getTargets() != null) {
            warnings.accept("morph targets are ignored: meshes keep their base shape.");
        }
        double[] positions = Faults.in("POSITION", () -> accessors.read(attributes.get("POSITION"), ElementType.VEC3));
        int vertices = positions.length / 3;
        double[] normals = attributes.containsKey("NORMAL")
                ? attribute(attributes, "NORMAL", ElementType.VEC3, vertices)
                : new double[0];
        int[] triangles = Faults.in("indices", () -> triangles(primitive, vertices));
        List<String> sets = attributes.keySet().stream()
                .filter(key -> key.matches("(JOINTS|WEIGHTS)_\\d+"))
                .map(key -> key.substring(key.indexOf('_')))
                .distinct()
                .sorted()
                .toList();
        if (skin != null && !sets.isEmpty()) {
            int joints = gltf.getSkins()
                    .get(nodes.all().get(node).getSkin())
                    .getJoints()
                    .size();
            Influences influences = influences(attributes, sets, vertices, joints);
            return SkinnedMesh.of(Mesh.of(name, positions, normals, triangles), skin, influences);
        }
        if (skin != null) {
            warnings.accept(
                    nodes.place(node) + " has a skin, but a primitive without weights, which follows the node.");
        }
        if (nodes.isMirrored(node)) {
            Triangles.reverse(triangles);
        }
        return SkinnedMesh.attached(Mesh.of(name, positions, normals, triangles), nodes.skeleton(), node);
    }

    private int[] triangles(MeshPrimitive primitive, int vertices) {
        int[] run = primitive.getIndices() == null
                ? IntStream.range(0, vertices).toArray()
                : Arrays.stream(accessors.read(primitive.getIndices(), ElementType.SCALAR))
                        .mapToInt(value -> Accessors.index(value, vertices, "vertex"))
                        .toArray();
        return Triangles.of(Objects.requireNonNullElse(primitive.getMode(), GltfConstants.GL_TRIANGLES), run);
    }

    private double[] attribute(Map<String, Integer> attributes, String key, ElementType type, int vertices) {
        Integer index = Faults.required(attributes.get(key), key);
        double[] values = Faults.in(key, () -> accessors.read(index, type));
        int count = values.length / type.getNumComponents();
        if (count != vertices) {
            throw new IllegalArgumentException(key + " has " + count + " elements, but POSITION has " + vertices);
        }
        return values;
    }

    private Influences influences(Map<String, Integer> attributes, List<String> sets, int vertices, int jointCount) {
        List<double[]> joints = new ArrayList<>();
        List<double[]> weights = new ArrayList<>();
        for (String set : sets) {
            joints.add(attribute(attributes, "JOINTS" + set, ElementType.VEC4, vertices));
            weights.add(attribute(attributes, "WEIGHTS" + set, ElementType.VEC4, vertices));
        }
        int perVertex = 4 * sets.size();
        int[] allJoints = new int[vertices * perVertex];
        double[] allWeights = new double[allJoints.length];
        for (int i = 0; i < allJoints.length; i++) {
            int vertex = i / perVertex;
            int set = i % perVertex / 4;
            int from = 4 * vertex + i % 4;
            allWeights[i] = weights.get(set)[from];
            try {
                // Exporters leave any number in a slot that has no weight.
                allJoints[i] = allWeights[i] == 0 ? 0 : Accessors.index(joints.get(set)[from], jointCount, "joint");
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(
                        "JOINTS" + sets.get(set) + ": vertex " + vertex + ": " + e.getMessage() + " in the skin", e);
            }
        }
        return Faults.in("weights", () -> Influences.of(perVertex, allJoints, allWeights));
    }

    private Skin skin(int index) {
        var skin = Faults.element(gltf.getSkins(), index, "skin");
        return Faults.in(Faults.place("skin", index, skin.getName()), () -> {
            List<Integer> joints = Faults.required(skin.getJoints(), "joints");
            joints.forEach(joint -> Faults.element(nodes.all(), joint, "node"));
            return Skin.of(
                    nodes.skeleton(),
                    joints.stream().mapToInt(Integer::intValue).toArray(),
                    Faults.in("inverseBindMatrices", () -> matrices(skin.getInverseBindMatrices(), joints.size())));
        });
    }

    private List<DMatrixRMaj> matrices(@Nullable Integer accessor, int count) {
        if (accessor == null) {
            return Collections.nCopies(count, CommonOps_DDRM.identity(4));
        }
        double[] values = accessors.read(accessor, ElementType.MAT4);
        if (values.length / 16 < count) {
            throw new IllegalArgumentException("there are " + values.length / 16 + " for " + count + " joints");
        }
        return IntStream.range(0, count)
                .mapToObj(i -> Nodes.matrix(values, 16 * i))
                .toList();
    }
}
