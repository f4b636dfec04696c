package org.motorik.formats.trajectory;

import java.util.List;
import java.util.Locale;
import org.motorik.formats.table.Line;
import org.motorik.formats.table.Table;

/** Finds a file's layout: by a signature, else by the names of its columns, else by the shape of its numbers. */
final class Layouts {
    static final String NAME_THE_COLUMNS = "Name the columns with --columns, as in t,x,y,z,qx,qy,qz,qw (_ skips one).";

    private Layouts() {}

    static Layout of(Table table, ReadOptions options) {
        refuseOtherFormats(table, options);
        Layout named = options.format == TrajectoryFormat.KITTI ? null : NamedColumns.layout(table, options);
        return named != null ? named : UnnamedColumns.layout(table, options);
    }

    /** These would pass for tables, and give poses that are inverted, of the wrong body, or no poses at all. */
    private static void refuseOtherFormats(Table table, ReadOptions options) {
        List<Line> lines = table.firstLines();
        String first = lines.get(0).text().strip();
        if (first.startsWith("{") || first.startsWith("[{") || first.startsWith("[[") || first.equals("[")) {
            throw table.fault(lines.get(0).number(), "this is JSON, which is not read. Save the poses as CSV.");
        }
        for (Line line : options.columns.isEmpty() ? lines : List.<Line>of()) {
            String text = line.text().toUpperCase(Locale.ROOT);
            if (text.contains("FORMAT VERSION") && text.contains("TAKE NAME")) {
                throw table.fault(
                        line.number(),
                        "this is an OptiTrack Motive export, whose header is not read. " + NAME_THE_COLUMNS);
            }
            if (line.isComment() && text.contains("IMAGE_ID") && text.contains("CAMERA_ID")) {
                throw table.fault(
                        line.number(),
                        "this is a COLMAP image list, which is not read. Convert its world-to-camera poses to TUM.");
            }
        }
    }
}
