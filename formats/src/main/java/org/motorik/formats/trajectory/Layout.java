package org.motorik.formats.trajectory;

import org.jspecify.annotations.Nullable;
import org.motorik.api.Pose;
import org.motorik.formats.internal.table.Row;

/** How the rows of one file hold poses. A new format is a layout, and a line in {@link Layouts} that recognises it. */
interface Layout {
    TrajectoryFormat format();

    /** Returns where the pose stands in a row, in a few words. */
    String description();

    /** Returns the time's column, or null if the rows have none. */
    @Nullable
    TimeColumn time();

    /** Returns the number of cells that a row must have. */
    int reach();

    /**
     * Returns a row's pose, or null for a tracking dropout.
     *
     * @throws IllegalArgumentException if the numbers are no rigid pose
     */
    @Nullable
    Pose pose(Row row);
}
