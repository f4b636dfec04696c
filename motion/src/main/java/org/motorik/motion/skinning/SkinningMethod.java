package org.motorik.motion.skinning;

/** How a vertex's joints are blended. A vertex with one joint is the same under all. */
public enum SkinningMethod {
    /** The linear blend of the motors. It keeps the volume of a twisted limb. */
    DLB,
    /** Kavan's iterative blend of the motors, which for two joints is ScLERP. It is much slower. */
    DIB,
    /** The weighted sum of the matrices, as glTF specifies. A twisted limb collapses like a candy wrapper. */
    LINEAR
}
