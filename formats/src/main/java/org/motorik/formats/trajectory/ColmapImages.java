package org.motorik.formats.trajectory;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.motorik.api.Pose;
import org.motorik.api.QuaternionOrder;
import org.motorik.api.convention.PoseConversion;
import org.motorik.formats.internal.table.Line;
import org.motorik.formats.internal.table.Row;
import org.motorik.formats.internal.table.Table;

/**
 * COLMAP's images.txt. A line {@code IMAGE_ID QW QX QY QZ TX TY TZ CAMERA_ID NAME} holds the world in the camera's
 * frame, so it is inverted. The line of points after it, which may be empty or missing, is skipped.
 */
final class ColmapImages implements Layout {
    private static final String NUMBER = "[-+.\\deE]++\\s++";
    private static final Pattern IMAGE = Pattern.compile("\\d++\\s++(?:" + NUMBER + "){7}\\d++\\s++.*\\.[A-Za-z]{3,4}");
    private static final Pattern BLANKS = Pattern.compile("\\s+");
    private static final Pattern DIGITS = Pattern.compile("\\d{1,20}");
    private static final PoseConversion INVERSE = PoseConversion.IDENTITY.inverted();

    private record Image(String key, Line numbers) {}

    private final Layout columns = new ColumnLayout(
            TrajectoryFormat.COLMAP,
            null,
            new int[] {5, 6, 7},
            new QuaternionColumns(new int[] {1, 2, 3, 4}, QuaternionOrder.WXYZ));

    private ColmapImages() {}

    static boolean recognises(Table file) {
        for (Line line : file.firstLines()) {
            if (!line.isComment()) {
                return IMAGE.matcher(line.text().strip()).matches() && startsWithQuaternion(line);
            }
            if (line.text().contains("IMAGE_ID") && line.text().contains("CAMERA_ID")) {
                return true;
            }
        }
        return false;
    }

    private static boolean startsWithQuaternion(Line line) {
        String[] fields = BLANKS.split(line.text().strip(), 6);
        try {
            double squared = 0;
            for (int i = 1; i <= 4; i++) {
                squared += Math.pow(Double.parseDouble(fields[i]), 2);
            }
            return Math.abs(squared - 1) < 1e-4;
        } catch (NumberFormatException e) {
            return false;
        }
    }

    static Layouts.Found read(Table file) {
        List<Image> images = new ArrayList<>();
        boolean pointsMayFollow = false;
        for (Line line = file.nextLine(); line != null; line = file.nextLine()) {
            String text = line.text().replace((char) 0xfeff, ' ').strip();
            if (text.isEmpty() || text.startsWith("#") || (pointsMayFollow && isPoints(text))) {
                pointsMayFollow = false;
            } else {
                // An image with its name takes about twice the memory of a pose.
                if (images.size() == TrajectoryReader.sortLimit() / 2) {
                    throw file.fault(
                            line.number(),
                            "at most " + images.size() + " images can be ordered here. Give Java more heap with -Xmx.");
                }
                images.add(image(file, line.number(), text));
                pointsMayFollow = true;
            }
        }
        if (images.isEmpty()) {
            throw file.fault(0, "this COLMAP list has no images. Check that the reconstruction succeeded.");
        }
        images.sort(Comparator.comparing(Image::key));
        Iterator<Image> ordered = images.iterator();
        return new Layouts.Found(
                file.rewritten(() -> ordered.hasNext() ? ordered.next().numbers : null), new ColmapImages());
    }

    /** Points are X, Y, POINT3D_ID over and over. */
    private static boolean isPoints(String text) {
        int fields = 1;
        for (int i = 1; i < text.length(); i++) {
            char c = text.charAt(i);
            fields += c > ' ' && text.charAt(i - 1) <= ' ' ? 1 : 0;
            if (c > '9' && c != 'e' && c != 'E') {
                return false;
            }
        }
        return fields % 3 == 0;
    }

    private static Image image(Table file, long line, String text) {
        List<String> fields = List.of(BLANKS.split(text, 10));
        if (fields.size() < 10) {
            throw file.fault(
                    line, "an image's line has 10 fields, but this has " + fields.size() + ". Correct or remove it.");
        }
        // Padding the numbers in a name puts frame2 before frame10.
        String key = DIGITS.matcher(fields.get(9))
                .replaceAll(number -> "0".repeat(20 - number.group().length()) + number.group());
        return new Image(key, new Line(line, String.join(" ", fields.subList(0, 8))));
    }

    @Override
    public TrajectoryFormat format() {
        return TrajectoryFormat.COLMAP;
    }

    @Override
    public String description() {
        return "world-to-camera poses inverted, in the order of the image names";
    }

    @Override
    public @Nullable TimeColumn time() {
        return null;
    }

    @Override
    public int reach() {
        return columns.reach();
    }

    @Override
    public @Nullable Pose pose(Row row) {
        Pose cameraFromWorld = columns.pose(row);
        return cameraFromWorld == null ? null : INVERSE.apply(cameraFromWorld);
    }
}
