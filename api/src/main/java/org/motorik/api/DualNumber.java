package org.motorik.api;

import org.motorik.api.internal.Checks;

/**
 * A number real + ε dual, with ε² = 0. The norm of a {@link DualQuaternion} is one.
 *
 * @param real the real part, finite
 * @param dual the coefficient of ε, finite
 */
public record DualNumber(double real, double dual) {
    /** Refuses NaN and infinity, and stores −0 as 0. */
    public DualNumber {
        real = Checks.finite("the real part", real) + 0.0;
        dual = Checks.finite("the dual part", dual) + 0.0;
    }

    /** Returns the sum. */
    public DualNumber plus(DualNumber other) {
        return new DualNumber(real + other.real, dual + other.dual);
    }

    /** Returns the difference. */
    public DualNumber minus(DualNumber other) {
        return new DualNumber(real - other.real, dual - other.dual);
    }

    /** Returns the product. */
    public DualNumber times(DualNumber other) {
        return new DualNumber(real * other.real, real * other.dual + dual * other.real);
    }

    /** Returns the quotient. A divisor whose real part is zero is refused. */
    public DualNumber dividedBy(DualNumber divisor) {
        if (divisor.real == 0) {
            throw new IllegalArgumentException("cannot divide by " + divisor + ", whose real part is zero");
        }
        double quotient = real / divisor.real;
        return new DualNumber(quotient, (dual - quotient * divisor.dual) / divisor.real);
    }

    /** Returns real − ε dual. */
    public DualNumber conjugate() {
        return new DualNumber(real, -dual);
    }

    /** Returns the square root whose real part is not negative. It exists for zero and for a positive real part. */
    public DualNumber sqrt() {
        if (real == 0 && dual == 0) {
            return this;
        }
        if (real <= 0) {
            throw new IllegalArgumentException(this + " has no square root: its real part is not positive");
        }
        double root = Math.sqrt(real);
        return new DualNumber(root, dual / (2 * root));
    }
}
