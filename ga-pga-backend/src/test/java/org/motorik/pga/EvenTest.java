package org.motorik.pga;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.motorik.pga.Multivector.blade;
import static org.motorik.pga.Multivector.scalar;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.motorik.api.Vec3;

/** The eight-coefficient formulas against the products of all 16 blades, on integers, where both are exact. */
class EvenTest {
    private final Random random = new Random(2);

    @Test
    void productsAreThoseOfTheFullAlgebra() {
        for (int i = 0; i < 100; i++) {
            Even a = even();
            Even b = even();
            Multivector full = a.toMultivector();
            assertThat(a.times(b).toMultivector()).isEqualTo(full.times(b.toMultivector()));
            assertThat(a.reverse().toMultivector()).isEqualTo(full.reverse());
            assertThat(a.timesStudy(2, 3).toMultivector()).isEqualTo(full.times(study(2, 3)));
            assertThat(study(a.weightSquared(), 2 * a.skew())).isEqualTo(full.times(full.reverse()));
            Multivector translator = scalar(1)
                    .minus(blade("e01"))
                    .minus(blade("e02").scaled(2))
                    .plus(blade("e03").scaled(3));
            assertThat(a.translatedBy(new Vec3(2, 4, -6)).toMultivector()).isEqualTo(translator.times(full));
        }
    }

    @Test
    void pointsAndDirectionsMoveByTheSandwichProduct() {
        for (int i = 0; i < 100; i++) {
            // This rotor's weight is 4, so that dividing by it is exact.
            Even m = new Even(sign(), sign(), sign(), sign(), digit(), digit(), digit(), digit());
            int weight = i % 2;
            Vec3 p = new Vec3(digit(), digit(), digit());
            Multivector point = blade("e123")
                    .scaled(weight)
                    .plus(blade("e032").scaled(p.x()))
                    .plus(blade("e013").scaled(p.y()))
                    .plus(blade("e021").scaled(p.z()));
            Multivector moved = m.toMultivector()
                    .times(point)
                    .times(m.toMultivector().reverse())
                    .scaled(0.25);
            assertThat(m.sandwich(p, weight))
                    .isEqualTo(
                            new Vec3(moved.coefficient("e032"), moved.coefficient("e013"), moved.coefficient("e021")));
        }
    }

    @Test
    void expIsThePowerSeriesAndLogUndoesIt() {
        for (double size = 0.125; size > 1e-12; size /= 3) {
            Bivector b = new Bivector(size * digit(), size * digit(), size * digit(), 0.3, -0.5, 0.7);
            Multivector x = b.toEven().toMultivector();
            Multivector series = scalar(1);
            for (int n = 30; n > 0; n--) {
                series = scalar(1).plus(x.times(series).scaled(1.0 / n));
            }
            Bivector log = Bivector.log(b.exp());
            assertClose(b.exp(), series);
            assertClose(log.toEven(), x);
        }
    }

    private static void assertClose(Even actual, Multivector expected) {
        for (Blade each : Blade.BASIS) {
            assertThat(actual.toMultivector().coefficient(each.name()))
                    .as(each.name())
                    .isCloseTo(expected.coefficient(each.name()), within(1e-15));
        }
    }

    private static Multivector study(double a, double b) {
        return scalar(a).plus(blade("e0123").scaled(b));
    }

    private Even even() {
        return new Even(digit(), digit(), digit(), digit(), digit(), digit(), digit(), digit());
    }

    private int digit() {
        return random.nextInt(9) - 4;
    }

    private int sign() {
        return random.nextBoolean() ? 1 : -1;
    }
}
