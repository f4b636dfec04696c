package org.motorik.formats.trajectory;

import org.motorik.formats.internal.table.Table;

/**
 * Finds a file's layout: by a signature, else by the names of its columns, else by the shape of its numbers. A file
 * that is no plain table is first rewritten, as it streams, into one that has a pose a row.
 */
final class Layouts {
    static final String NAME_THE_COLUMNS = "Name the columns with --columns, as in t,x,y,z,qx,qy,qz,qw (_ skips one).";

    /** A table, and how its rows hold poses. */
    record Found(Table table, Layout layout) {}

    private Layouts() {}

    static Found of(Table file, ReadOptions options) {
        if (MotiveExport.recognises(file) && options.columns.isEmpty()) {
            return MotiveExport.read(file, options);
        }
        if (options.body != null) {
            throw file.fault(0, "--body picks from a Motive export, which this is not. Use --columns to pick a pose.");
        }
        if (JsonLines.recognises(file)) {
            Table table = JsonLines.flatten(file);
            return new Found(table, ofTable(table, options.withFormat(TrajectoryFormat.JSONL)));
        }
        if (options.columns.isEmpty()) {
            if (options.format == TrajectoryFormat.COLMAP || ColmapImages.recognises(file)) {
                return ColmapImages.read(file);
            }
            if (MatrixBlocks.recognises(file)) {
                return MatrixBlocks.read(file, options);
            }
        }
        if (options.format == TrajectoryFormat.MOTIVE
                || options.format == TrajectoryFormat.JSONL
                || options.format == TrajectoryFormat.OPEN3D) {
            throw file.fault(
                    file.firstLines().get(0).number(),
                    "this does not start as the format " + options.format.id() + " does. Leave out --from.");
        }
        return new Found(file, ofTable(file, options));
    }

    static Layout ofTable(Table table, ReadOptions options) {
        Layout named = options.format == TrajectoryFormat.KITTI ? null : NamedColumns.layout(table, options);
        return named != null ? named : UnnamedColumns.layout(table, options);
    }
}
