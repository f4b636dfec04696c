import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;

/**
 * Prints limb.gltf: a cylinder of radius 0.25 from y = 0 to y = 2, on two joints that meet at y = 1. The weights pass
 * smoothly from one to the other, and are equal on the middle ring. In one second, the clip "twist" turns the second
 * joint by 170 degrees about the limb's axis, and "bend" by 90 degrees about z.
 *
 * <p>Run from the project root: {@code java samples/Limb.java > samples/limb.gltf}
 */
final class Limb {
    private static final int RINGS = 17;
    private static final int AROUND = 16;
    private static final double RADIUS = 0.25;

    private static final int UNSIGNED_SHORT = 5123;
    private static final int FLOAT = 5126;

    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
    private final List<String> views = new ArrayList<>();
    private final List<String> accessors = new ArrayList<>();

    private Limb() {}

    public static void main(String[] args) {
        System.out.print(new Limb().json());
    }

    private String json() {
        addVertices();
        add("SCALAR", 1, UNSIGNED_SHORT, ", \"target\": 34963", "", triangles());
        add("MAT4", 16, FLOAT, "", "", new double[] {
            1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1,
            1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, -1, 0, 1
        });
        add("SCALAR", 1, FLOAT, "", ", \"min\": [0], \"max\": [1]", new double[] {0, 1});
        double twist = Math.toRadians(170) / 2;
        double bend = Math.sqrt(0.5);
        add("VEC4", 4, FLOAT, "", "", new double[] {0, 0, 0, 1, 0, StrictMath.sin(twist), 0, StrictMath.cos(twist)});
        add("VEC4", 4, FLOAT, "", "", new double[] {0, 0, 0, 1, 0, 0, bend, bend});
        byte[] bytes = new byte[buffer.position()];
        buffer.get(0, bytes);
        return String.format(Locale.ROOT, """
                {
                  "asset": {"version": "2.0", "generator": "Motorik's samples/Limb.java"},
                  "scene": 0,
                  "scenes": [{"nodes": [0, 1]}],
                  "nodes": [
                    {"name": "limb", "mesh": 0, "skin": 0},
                    {"name": "shoulder", "children": [2]},
                    {"name": "elbow", "translation": [0, 1, 0]}
                  ],
                  "meshes": [{"primitives": [
                    {"attributes": {"POSITION": 0, "NORMAL": 1, "JOINTS_0": 2, "WEIGHTS_0": 3}, "indices": 4}
                  ]}],
                  "skins": [{"joints": [1, 2], "inverseBindMatrices": 5}],
                  "animations": [
                    {"name": "twist", "samplers": [{"input": 6, "output": 7}],
                     "channels": [{"sampler": 0, "target": {"node": 2, "path": "rotation"}}]},
                    {"name": "bend", "samplers": [{"input": 6, "output": 8}],
                     "channels": [{"sampler": 0, "target": {"node": 2, "path": "rotation"}}]}
                  ],
                  "accessors": [
                    %s
                  ],
                  "bufferViews": [
                    %s
                  ],
                  "buffers": [{"byteLength": %d, "uri": "data:application/octet-stream;base64,%s"}]
                }
                """,
                String.join(",\n    ", accessors),
                String.join(",\n    ", views),
                bytes.length,
                Base64.getEncoder().encodeToString(bytes));
    }

    /** The rings come first, from y = 0 up, and then the centres of the two caps. */
    private void addVertices() {
        int onRings = RINGS * AROUND;
        double[] positions = new double[3 * (onRings + 2)];
        double[] normals = new double[positions.length];
        double[] joints = new double[4 * (onRings + 2)];
        double[] weights = new double[joints.length];
        for (int i = 0; i < onRings + 2; i++) {
            double y = i < onRings ? 2.0 * (i / AROUND) / (RINGS - 1) : 2 * (i - onRings);
            if (i < onRings) {
                double angle = 2 * Math.PI * (i % AROUND) / AROUND;
                normals[3 * i] = StrictMath.sin(angle);
                normals[3 * i + 2] = StrictMath.cos(angle);
            } else {
                normals[3 * i + 1] = y - 1;
            }
            positions[3 * i] = RADIUS * normals[3 * i];
            positions[3 * i + 1] = y;
            positions[3 * i + 2] = RADIUS * normals[3 * i + 2];
            double s = Math.min(Math.max(y - 0.5, 0), 1);
            double elbow = s * s * (3 - 2 * s);
            joints[4 * i + 1] = elbow > 0 ? 1 : 0;
            weights[4 * i] = 1 - elbow;
            weights[4 * i + 1] = elbow;
        }
        String target = ", \"target\": 34962";
        add("VEC3", 3, FLOAT, target, ", \"min\": [-0.25, 0, -0.25], \"max\": [0.25, 2, 0.25]", positions);
        add("VEC3", 3, FLOAT, target, "", normals);
        add("VEC4", 4, UNSIGNED_SHORT, target, "", joints);
        add("VEC4", 4, FLOAT, target, "", weights);
    }

    private static double[] triangles() {
        List<Integer> corners = new ArrayList<>();
        int top = (RINGS - 1) * AROUND;
        for (int a = 0; a < AROUND; a++) {
            int b = (a + 1) % AROUND;
            for (int ring = 0; ring < top; ring += AROUND) {
                int above = ring + AROUND;
                corners.addAll(List.of(ring + a, ring + b, above + b, ring + a, above + b, above + a));
            }
            corners.addAll(List.of(top + AROUND, b, a, top + AROUND + 1, top + a, top + b));
        }
        return corners.stream().mapToDouble(Integer::doubleValue).toArray();
    }

    /** Adds the next accessor, with a buffer view of its own. The two texts are further properties of each. */
    private void add(String type, int width, int component, String ofView, String ofAccessor, double[] values) {
        int start = buffer.position();
        for (double value : values) {
            if (component == FLOAT) {
                buffer.putFloat((float) value);
            } else {
                buffer.putShort((short) value);
            }
        }
        accessors.add("{\"bufferView\": " + views.size() + ", \"componentType\": " + component + ", \"count\": "
                + values.length / width + ", \"type\": \"" + type + "\"" + ofAccessor + "}");
        views.add("{\"buffer\": 0, \"byteOffset\": " + start + ", \"byteLength\": " + (buffer.position() - start)
                + ofView + "}");
    }
}
