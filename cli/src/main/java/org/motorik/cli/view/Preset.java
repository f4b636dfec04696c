package org.motorik.cli.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.motorik.api.EulerAngles;
import org.motorik.api.EulerOrder;
import org.motorik.api.Pose;
import org.motorik.api.Vec3;

/** Two poses to start from. Each is x y z, then the degrees about the world's x, y and z, turned in that order. */
record Preset(String name, String title, String start, String end, String up) {
    static final String DEFAULT = "screw";

    static final List<Preset> ALL = List.of(
            new Preset("noor", "Noor’s half turn", "2 0 0 0 0 0", "-2 0 0 0 0 180", "z"),
            new Preset("unity", "Unity example", "0 0 0 0 0 0", "-10 10 10 180 0 0", "y"),
            new Preset("translation", "Pure translation", "-3 -2 1 0 0 30", "3 4 3 0 0 30", "z"),
            new Preset(DEFAULT, "General screw", "7 -1 0 0 0 20", "-4 2 5 25 -15 170", "z"));

    /** A pose's keys in the state are these, after {@code s} for the start or {@code e} for the end. */
    private static final List<String> KEYS = List.of("x", "y", "z", "rx", "ry", "rz");

    private static final double FURTHEST = 1e9;
    private static final double MOST_DEGREES = 3600;

    static Preset named(String name) {
        return ALL.stream()
                .filter(preset -> preset.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new BadField(
                        "preset",
                        "There is no preset '" + name + "'. Choose one of "
                                + String.join(
                                        ", ", ALL.stream().map(Preset::name).toList()) + "."));
    }

    /** Returns the start pose of a state for {@code s}, and the end pose for {@code e}. */
    static Pose pose(State state, String which) {
        double[] numbers = new double[KEYS.size()];
        for (int i = 0; i < numbers.length; i++) {
            String key = which + KEYS.get(i);
            numbers[i] = i < 3
                    ? state.number(key, -FURTHEST, FURTHEST)
                    : Math.toRadians(state.number(key, -MOST_DEGREES, MOST_DEGREES));
        }
        return Pose.of(
                new Vec3(numbers[0], numbers[1], numbers[2]),
                new EulerAngles(EulerOrder.extrinsic("xyz"), numbers[3], numbers[4], numbers[5]).toQuaternion());
    }

    Map<String, String> values() {
        Map<String, String> values = new LinkedHashMap<>();
        String[] numbers = (start + " " + end).split(" ", -1);
        for (int i = 0; i < numbers.length; i++) {
            values.put((i < KEYS.size() ? "s" : "e") + KEYS.get(i % KEYS.size()), numbers[i]);
        }
        values.put("up", up);
        return values;
    }
}
