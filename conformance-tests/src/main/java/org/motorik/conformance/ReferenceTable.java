package org.motorik.conformance;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.motorik.api.Pose;
import org.motorik.api.QuaternionOrder;

/** The answers that {@code oracle.py} computed to 60 digits. */
final class ReferenceTable {
    private static final String SHIPPED = "interpolation.csv";
    private static final String HEADER = "kind,strategy,t,a_x,a_y,a_z,a_qw,a_qx,a_qy,a_qz,b_x,b_y,b_z,b_qw,b_qx,b_qy,"
            + "b_qz,want_x,want_y,want_z,want_qw,want_qx,want_qy,want_qz";
    private static final int FIELDS = 24;

    private ReferenceTable() {}

    /** Reads the file that the system property {@code motorik.reference} names, or else the shipped table. */
    static List<Answer> load() {
        String file = System.getProperty("motorik.reference", "");
        try (InputStream in = file.isEmpty()
                ? Objects.requireNonNull(ReferenceTable.class.getResourceAsStream(SHIPPED), SHIPPED)
                : Files.newInputStream(Path.of(file))) {
            return parse(file.isEmpty() ? SHIPPED : file, new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "cannot read " + Path.of(file).toAbsolutePath() + ". Set motorik.reference to an absolute path", e);
        }
    }

    static List<Answer> parse(String source, String text) {
        List<String> lines = text.strip().lines().toList();
        if (lines.size() < 2 || !lines.get(0).equals(HEADER)) {
            throw new IllegalArgumentException(
                    source + ":1: a reference table has a header and at least one row. Make it with oracle.py");
        }
        List<Answer> answers = new ArrayList<>();
        for (int i = 1; i < lines.size(); i++) {
            String where = source + ":" + (i + 1);
            try {
                answers.add(row(where, lines.get(i).split(",", -1)));
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(where + ": " + e.getMessage() + ". Make it again with oracle.py", e);
            }
        }
        return answers;
    }

    private static Answer row(String where, String[] fields) {
        if (fields.length != FIELDS) {
            throw new IllegalArgumentException("the row has " + fields.length + " fields, not " + FIELDS);
        }
        double[] numbers =
                Stream.of(fields).skip(2).mapToDouble(Double::parseDouble).toArray();
        Pose start = PoseArrays.read(numbers, 1, QuaternionOrder.WXYZ);
        Pose end = PoseArrays.read(numbers, 8, QuaternionOrder.WXYZ);
        Pose want = PoseArrays.read(numbers, 15, QuaternionOrder.WXYZ);
        return new Answer(fields[1], new Pair(fields[0] + " (" + where + ")", start, end, numbers[0]), want);
    }
}
