package org.motorik.api.convention;

import java.util.Locale;

/**
 * Where a system's axes point. {@link Axes#between} converts from one to another.
 *
 * <p>Compass directions are tied to the others as in ROS, where a body with no rotation faces east: east is forward and
 * north is left. So {@link #ENU} and {@link #ROS} have the same coordinates.
 */
public enum Frame {
    /** Right-handed: x forward, y left, z up. */
    ROS("x,y,z", "forward", "left", "up"),
    /** Right-handed: x east, y north, z up. */
    ENU("x,y,z", "east", "north", "up"),
    /** Right-handed: x north, y east, z down. An aircraft's body axes, forward, right and down, are not this frame. */
    NED("y,x,-z", "north", "east", "down"),
    /** Right-handed: x right, y down, z forward. */
    OPENCV("-y,-z,x", "right", "down", "forward"),
    /** Right-handed: x right, y up, z backward. */
    OPENGL("-y,z,-x", "right", "up", "backward"),
    /** Right-handed: x left, y up, z forward. */
    GLTF("y,z,x", "left", "up", "forward"),
    /** Left-handed: x right, y up, z forward. */
    UNITY("-y,z,x", "right", "up", "forward"),
    /** Left-handed: x forward, y right, z up. */
    UNREAL("x,-y,z", "forward", "right", "up");

    private final String fromRos;
    private final String directions;

    Frame(String fromRos, String x, String y, String z) {
        this.fromRos = fromRos;
        this.directions = "x " + x + ", y " + y + ", z " + z;
    }

    /** Returns the name on the command line, such as {@code opencv}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the directions of the axes and the handedness, in one line. */
    public String description() {
        return directions + (fromRos().determinant() > 0 ? " (right-handed)" : " (left-handed)");
    }

    Axes fromRos() {
        return Axes.parse(fromRos);
    }
}
