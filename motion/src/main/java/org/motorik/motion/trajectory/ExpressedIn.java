package org.motorik.motion.trajectory;

/** The axes along which a velocity or acceleration is measured. The motion is relative to the world in both cases. */
public enum ExpressedIn {
    /** The world's axes. */
    WORLD,
    /** The body's axes at that moment, as a gyroscope measures. */
    BODY
}
