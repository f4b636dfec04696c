package org.motorik.formats.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import de.javagl.jgltf.impl.v2.Node;
import de.javagl.jgltf.impl.v2.Scene;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.QuaternionOrder;
import org.motorik.api.Vec3;
import org.motorik.motion.skinning.Joint;
import org.motorik.motion.skinning.Skeleton;

/** A model's nodes as a skeleton, in which each is the joint of the same index. */
final class Nodes {
    private final List<Node> nodes;
    private final int[] parents;
    private final BitSet mirrored = new BitSet();
    private final Skeleton skeleton;

    Nodes(Document document) {
        nodes = Faults.orEmpty(document.gltf().getNodes());
        parents = new int[nodes.size()];
        Arrays.fill(parents, Joint.NO_PARENT);
        for (int i = 0; i < nodes.size(); i++) {
            adoptChildren(i);
        }
        List<Joint> joints = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            int node = i;
            joints.add(Faults.in(
                    place(i), () -> joint(node, document.tree().path("nodes").path(node))));
        }
        descend();
        for (Scene scene : Faults.orEmpty(document.gltf().getScenes())) {
            for (Integer root : Faults.orEmpty(scene.getNodes())) {
                Faults.in("scenes", () -> Faults.element(nodes, root, "node"));
            }
        }
        skeleton = Skeleton.of(joints);
    }

    Skeleton skeleton() {
        return skeleton;
    }

    List<Node> all() {
        return nodes;
    }

    /** Returns whether a node's transform to the world is a mirror at rest. */
    boolean isMirrored(int node) {
        return mirrored.get(node);
    }

    String place(int node) {
        return Faults.place("node", node, nodes.get(node).getName());
    }

    /** Returns the 4x4 matrix that glTF lays out column by column from an offset. */
    static DMatrixRMaj matrix(double[] values, int offset) {
        return new DMatrixRMaj(4, 4, false, Arrays.copyOfRange(values, offset, offset + 16));
    }

    private void adoptChildren(int parent) {
        for (int child : Faults.orEmpty(nodes.get(parent).getChildren())) {
            Faults.in(place(parent) + ": children", () -> Faults.element(nodes, child, "node"));
            if (parents[child] != Joint.NO_PARENT && parents[child] != parent) {
                throw new IllegalArgumentException(place(child) + " is a child of both " + place(parents[child])
                        + " and " + place(parent) + ", but nodes must form trees, with one parent and no cycle");
            }
            parents[child] = parent;
        }
    }

    /** Hands mirroring down from the roots. A node that this never reaches lies on a cycle, or below one. */
    private void descend() {
        BitSet reached = new BitSet();
        Deque<Integer> waiting = new ArrayDeque<>();
        IntStream.range(0, parents.length)
                .filter(i -> parents[i] == Joint.NO_PARENT)
                .forEach(waiting::add);
        while (!waiting.isEmpty()) {
            int node = waiting.remove();
            if (!reached.get(node)) {
                reached.set(node);
                if (parents[node] != Joint.NO_PARENT && mirrored.get(parents[node])) {
                    mirrored.flip(node);
                }
                waiting.addAll(Faults.orEmpty(nodes.get(node).getChildren()));
            }
        }
        int node = reached.nextClearBit(0);
        if (node < parents.length) {
            while (!reached.get(node)) {
                reached.set(node);
                node = parents[node];
            }
            throw new IllegalArgumentException(place(node) + " is its own ancestor: the nodes form a cycle");
        }
    }

    private Joint joint(int node, JsonNode json) {
        String name = Objects.requireNonNullElse(nodes.get(node).getName(), "");
        double[] identity = CommonOps_DDRM.identity(4).getData();
        double[] columns = numbers(json, "matrix", identity);
        if (IntStream.range(0, 16).anyMatch(i -> columns[i] != identity[i])) {
            DMatrixRMaj matrix = matrix(columns, 0);
            mirrored.set(node, CommonOps_DDRM.det(matrix) < 0);
            return Joint.fromMatrix(name, parents[node], matrix);
        }
        double[] t = numbers(json, "translation", 0, 0, 0);
        double[] s = numbers(json, "scale", 1, 1, 1);
        Quaternion rotation = QuaternionOrder.XYZW.read(numbers(json, "rotation", 0, 0, 0, 1), 0);
        mirrored.set(node, s[0] * s[1] * s[2] < 0);
        return Joint.of(name, parents[node], Pose.of(new Vec3(t[0], t[1], t[2]), rotation), new Vec3(s[0], s[1], s[2]));
    }

    private static double[] numbers(JsonNode node, String property, double... absent) {
        JsonNode list = node.get(property);
        if (list == null) {
            return absent;
        }
        double[] numbers = new double[absent.length];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = list.path(i).doubleValue();
            if (list.size() != numbers.length || !list.path(i).isNumber() || !Double.isFinite(numbers[i])) {
                throw new IllegalArgumentException("'" + property + "' is not " + numbers.length + " finite numbers");
            }
        }
        return numbers;
    }
}
