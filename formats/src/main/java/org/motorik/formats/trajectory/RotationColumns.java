package org.motorik.formats.trajectory;

import org.jspecify.annotations.Nullable;
import org.motorik.api.Quaternion;
import org.motorik.formats.internal.table.Row;

/** The columns of a row that hold its rotation. */
interface RotationColumns {
    String description();

    /** Returns the number of cells that a row must have. */
    int reach();

    /** Returns a row's rotation, or null for a tracking dropout. */
    @Nullable
    Quaternion read(Row row);
}
