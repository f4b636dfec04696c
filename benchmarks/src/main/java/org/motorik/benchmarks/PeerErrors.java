package org.motorik.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.rotation.QuaternionRotation;
import org.joml.Quaterniond;
import org.motorik.api.Backend;
import org.motorik.api.MotorBatch;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.QuaternionOrder;
import org.motorik.api.Strategies;
import org.motorik.api.Vec3;

/** Prints our and the peers' worst quaternion error on the {@code sep} rows of a reference table, as CSV. */
final class PeerErrors {
    // Where a row's quaternions start, scalar first, counted from its t.
    private static final int START = 4;
    private static final int END = 11;
    private static final int WANT = 18;

    private PeerErrors() {}

    static void print(Path table) throws IOException {
        // Half turns have two right answers, between which each library chooses by its own rule.
        List<double[]> rows = Files.readAllLines(table).stream()
                .map(line -> line.split(",", -1))
                .filter(cells -> cells[1].equals("sep"))
                .map(cells -> Stream.of(cells)
                        .skip(2)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .filter(row -> Math.abs(at(row, START).dot(at(row, END))) > 1e-11)
                .toList();
        Map<String, Function<double[], Quaternion>> libraries = new LinkedHashMap<>();
        libraries.put("hamilton", row -> ours(Inputs.backend("hamilton"), row));
        libraries.put("pga", row -> ours(Inputs.backend("pga"), row));
        libraries.put("joml", PeerErrors::joml);
        libraries.put("commons-geometry", PeerErrors::commons);
        System.out.println("library,rows,worst_error");
        libraries.forEach((name, slerp) -> System.out.printf(
                Locale.ROOT,
                "%s,%d,%.1e%n",
                name,
                rows.size(),
                rows.stream()
                        .mapToDouble(row -> error(slerp.apply(row), at(row, WANT)))
                        .max()
                        .orElseThrow()));
    }

    private static Quaternion at(double[] row, int column) {
        return QuaternionOrder.WXYZ.read(row, column);
    }

    private static double error(Quaternion got, Quaternion want) {
        Quaternion miss = got.plus(got.dot(want) < 0 ? want : want.negated());
        return Math.max(
                Math.max(Math.abs(miss.w()), Math.abs(miss.x())), Math.max(Math.abs(miss.y()), Math.abs(miss.z())));
    }

    private static Quaternion ours(Backend backend, double[] row) {
        MotorBatch start = backend.newBatch(1);
        MotorBatch end = backend.newBatch(1);
        start.set(0, backend.motor(Pose.of(Vec3.ZERO, at(row, START))));
        end.set(0, backend.motor(Pose.of(Vec3.ZERO, at(row, END))));
        Strategies.of(backend).get("sep").interpolate(start, end, new double[] {row[0]}, end);
        return end.get(0).toPose().rotation();
    }

    private static Quaternion joml(double[] row) {
        Quaterniond q = new Quaterniond(row[START + 1], row[START + 2], row[START + 3], row[START])
                .slerp(new Quaterniond(row[END + 1], row[END + 2], row[END + 3], row[END]), row[0]);
        return Quaternion.ofWxyz(q.w, q.x, q.y, q.z);
    }

    private static Quaternion commons(double[] row) {
        var q = QuaternionRotation.of(row[START], row[START + 1], row[START + 2], row[START + 3])
                .slerp(QuaternionRotation.of(row[END], row[END + 1], row[END + 2], row[END + 3]))
                .apply(row[0])
                .getQuaternion();
        return Quaternion.ofWxyz(q.getW(), q.getX(), q.getY(), q.getZ());
    }
}
