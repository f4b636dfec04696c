package org.motorik.conformance;

/**
 * What a strategy may claim about its path P(A, B, t), for t in [0, 1]. The laws are checked on ordinary pairs, equal
 * ones, tiny angles, half turns and poses far from the origin. A motor keeps its sign throughout a law, because at a
 * half turn the signs choose the way round.
 */
public enum Law {
    /** P(A, B, 0) = A and P(A, B, 1) = B. */
    HITS_ENDPOINTS,
    /** P(A, B, t) = P(B, A, 1 − t): the way back is the same path. */
    SYMMETRIC,
    /** P(GA, GB, t) = G P(A, B, t): the choice of the world's frame does not matter. */
    LEFT_INVARIANT,
    /** P(AG, BG, t) = P(A, B, t) G: the choice of the body's frame does not matter. */
    RIGHT_INVARIANT,
    /** P(A, −B, t) = P(−A, B, t) = P(A, B, t), except at a half turn: quaternion signs do not matter. */
    SIGN_INVARIANT,
    /** P(A, B, t + h) / P(A, B, t) is the same for every t: the body moves along one screw at one speed. */
    CONSTANT_TWIST
}
