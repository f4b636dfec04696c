package org.motorik.pga;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.motorik.api.Motor;
import org.motorik.api.internal.Checks;

/**
 * Any element of Cl(3,0,1): 16 finite coefficients, with every product worked out from the basis blades. It is meant
 * for reading, checking and geometry, not for speed. Immutable and thread-safe.
 *
 * <pre>{@code
 * Multivector shift = Multivector.scalar(1).minus(Multivector.blade("e01"));      // 1 - e01
 * shift.times(Multivector.blade("e123")).times(shift.reverse());                  // e123 + 2 e032
 * }</pre>
 */
public final class Multivector {
    private static final int BLADES = 16;

    /** By {@link Blade#vectors}, each for its blade in rising order. */
    private final double[] coefficients;

    private Multivector(double[] coefficients) {
        for (int blade = 0; blade < BLADES; blade++) {
            // Adding zero turns −0 into 0, so that equal numbers make equal values.
            coefficients[blade] = Checks.finite("a coefficient", coefficients[blade]) + 0.0;
        }
        this.coefficients = coefficients;
    }

    /** Returns a number as a multivector. */
    public static Multivector scalar(double value) {
        return blade("1").scaled(value);
    }

    /** Returns a unit blade such as {@code e0}, {@code e31} or {@code e0123}. Order counts: e13 is −e31. */
    public static Multivector blade(String name) {
        Blade blade = Blade.named(name);
        double[] coefficients = new double[BLADES];
        coefficients[blade.vectors()] = blade.orientation();
        return new Multivector(coefficients);
    }

    /** Returns the blades of a motor of the {@link PgaBackend}. */
    public static Multivector of(Motor motor) {
        return PgaMotor.cast(motor).even().toMultivector();
    }

    /** Returns the coefficient of a blade, named as for {@link #blade}, or {@code "1"} for the scalar part. */
    public double coefficient(String blade) {
        return coefficient(Blade.named(blade));
    }

    private double coefficient(Blade blade) {
        return blade.orientation() * coefficients[blade.vectors()] + 0.0;
    }

    /** Returns the sum. */
    public Multivector plus(Multivector other) {
        double[] sum = new double[BLADES];
        Arrays.setAll(sum, blade -> coefficients[blade] + other.coefficients[blade]);
        return new Multivector(sum);
    }

    /** Returns the difference. */
    public Multivector minus(Multivector other) {
        return plus(other.scaled(-1));
    }

    /** Returns this multiplied by a number. */
    public Multivector scaled(double factor) {
        return new Multivector(Arrays.stream(coefficients).map(c -> c * factor).toArray());
    }

    /** Returns the geometric product, with this on the left. */
    public Multivector times(Multivector right) {
        return product(right, Blade::productSign);
    }

    /** Returns the outer product ∧, the part of the geometric product in which grades add. It is the meet. */
    public Multivector outer(Multivector right) {
        return product(right, (a, b) -> (a & b) == 0 ? Blade.productSign(a, b) : 0);
    }

    /** Returns the inner product, the part of the geometric product in which grades subtract, in either order. */
    public Multivector inner(Multivector right) {
        return product(right, (a, b) -> (a & b) == a || (a & b) == b ? Blade.productSign(a, b) : 0);
    }

    /** Returns the regressive product ∨, whose dual is the outer product of the duals. It is the join. */
    public Multivector regressive(Multivector right) {
        // The dual taken twice changes the sign of the odd grades, so doing that once more undoes it.
        return dual().outer(right.dual()).dual().byGrade(grade -> grade % 2 == 0 ? 1 : -1);
    }

    /** Returns the reverse M~, with the vectors of each blade in the opposite order: grades 2 and 3 change sign. */
    public Multivector reverse() {
        return byGrade(grade -> grade == 2 || grade == 3 ? -1 : 1);
    }

    /** Returns the Hodge dual, which takes each unit blade b to the blade b* with b ∧ b* = e0123. */
    public Multivector dual() {
        double[] dual = new double[BLADES];
        for (int blade = 0; blade < BLADES; blade++) {
            dual[blade ^ Blade.ALL] = Blade.reorderingSign(blade, blade ^ Blade.ALL) * coefficients[blade];
        }
        return new Multivector(dual);
    }

    /** Returns the part of one grade: 0 is the scalar, 1 planes, 2 lines, 3 points, and 4 the pseudoscalar. */
    public Multivector grade(int grade) {
        if (grade < 0 || grade > 4) {
            throw new IllegalArgumentException("the grades are 0 to 4, not " + grade);
        }
        return byGrade(each -> each == grade ? 1 : 0);
    }

    private Multivector byGrade(IntUnaryOperator factor) {
        double[] result = new double[BLADES];
        Arrays.setAll(result, blade -> factor.applyAsInt(Integer.bitCount(blade)) * coefficients[blade]);
        return new Multivector(result);
    }

    private Multivector product(Multivector right, IntBinaryOperator sign) {
        double[] result = new double[BLADES];
        for (int a = 0; a < BLADES; a++) {
            for (int b = 0; b < BLADES; b++) {
                result[a ^ b] += sign.applyAsInt(a, b) * coefficients[a] * right.coefficients[b];
            }
        }
        return new Multivector(result);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Multivector that && Arrays.equals(coefficients, that.coefficients);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(coefficients);
    }

    /** Returns the blades that are not zero, as in {@code 1 - e01} or {@code e123 + 2 e013}. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (Blade blade : Blade.BASIS) {
            double coefficient = coefficient(blade);
            if (coefficient != 0) {
                String sign = coefficient < 0 ? "-" : "+";
                text.append(text.isEmpty() ? sign.replace("+", "") : " " + sign + " ");
                text.append(term(Math.abs(coefficient), blade));
            }
        }
        return text.isEmpty() ? "0" : text.toString();
    }

    private static String term(double size, Blade blade) {
        BigDecimal digits = BigDecimal.valueOf(size).stripTrailingZeros();
        String number = size >= 1 && size < 1e15 ? digits.toPlainString() : digits.toString();
        if (blade.vectors() == 0) {
            return number;
        }
        return size == 1 ? blade.name() : number + " " + blade.name();
    }
}
