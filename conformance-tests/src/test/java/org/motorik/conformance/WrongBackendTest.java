package org.motorik.conformance;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WrongBackendTest {
    @ParameterizedTest(name = "{0} breaks: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            HALF_R_T           | a pose rotates a point, then translates it
            HALF_R_T           | a motor's matrix is its pose's
            HALF_R_T           | Noor's example circles the z axis through (0, 2, 0) (scalar)
            BETA_REVERSED      | kenlerp:0 is sep
            BETA_REVERSED      | kenlerp:1 is sclerp
            BETA_REVERSED      | every reference row is met (scalar)
            BETA_REVERSED      | every reference row is met (batch)
            BETA_REVERSED      | every reference row is met (segment batch)
            NO_SHORT_WAY       | 170° to −170° goes the short way (scalar)
            NO_SHORT_WAY       | sclerp on plain: SIGN_INVARIANT
            NO_SHORT_WAY       | log goes the short way, and at a half turn the way of the sign
            FLIPS_AT_ZERO      | the end is negated only below a dot product of −1e-12 (batch)
            FLIPPED_E31        | a direction is only rotated
            FLIPPED_E31        | the product is the matrix product
            COARSE_SMALL_ANGLE | the screw bends at every small angle (scalar)
            COARSE_SMALL_ANGLE | exp undoes log
            DLB_REAL_NORM      | dlb on plain: results are unit motors
            FORCES_POSITIVE_W  | a pose survives a round trip, with its sign
            FORCES_POSITIVE_W  | the product has the sign of the quaternion product
            FORCES_POSITIVE_W  | setPoses reads its range in either order, keeping signs
            FORCES_POSITIVE_W  | getPoses writes its range in either order, keeping signs
            PRODUCT_REVERSED   | the product is the matrix product
            PRODUCTS_DRIFT     | a long chain of products stays rigid
            HALF_ANGLE_LOG     | exp is the matrix exponential
            """)
    void eachFaultIsCaughtByTheLawThatItBreaks(Fault fault, String law) {
        Verdicts.assertBroken(BackendConformance.testers(new PlainBackend(fault)), law);
    }
}
