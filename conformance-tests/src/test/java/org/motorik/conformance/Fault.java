package org.motorik.conformance;

/** Mistakes that {@link PlainBackend} can be told to make. */
enum Fault {
    NONE,
    /** The dual part is ½ r t, as misprinted in Kenwright's eq. 1, and is read back to match. */
    HALF_R_T,
    /** β = 0 gives ScLERP, as misprinted in Kenwright's eq. 6. */
    BETA_REVERSED,
    NO_SHORT_WAY,
    /** Any negative dot product flips the end, so rounding decides a half turn. */
    FLIPS_AT_ZERO,
    /** e13 is taken for e31, on the way in and on the way out. */
    FLIPPED_E31,
    /** Below 1e-8 rad a screw is taken for a translation. */
    COARSE_SMALL_ANGLE,
    DLB_REAL_NORM,
    FORCES_POSITIVE_W,
    PRODUCT_REVERSED,
    PRODUCTS_DRIFT,
    /** log gives half the twist, as the quaternion logarithm does, and exp doubles it again. */
    HALF_ANGLE_LOG
}
