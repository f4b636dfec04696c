package org.motorik.pga;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.motorik.pga.Multivector.blade;
import static org.motorik.pga.Multivector.scalar;

import java.util.Random;
import org.junit.jupiter.api.Test;

class MultivectorTest {
    private final Random random = new Random(1);

    @Test
    void vectorsSquareToTheMetricAndAnticommute() {
        for (int i = 0; i < 4; i++) {
            Multivector a = blade("e" + i);
            assertThat(a.times(a)).isEqualTo(scalar(i == 0 ? 0 : 1));
            for (int j = 0; j < i; j++) {
                Multivector b = blade("e" + j);
                assertThat(a.times(b))
                        .isEqualTo(blade("e" + i + j))
                        .isEqualTo(b.times(a).scaled(-1));
            }
        }
    }

    @Test
    void productsAreAssociativeAndReverseSwapsThem() {
        for (int i = 0; i < 50; i++) {
            Multivector a = smallIntegers();
            Multivector b = smallIntegers();
            Multivector c = smallIntegers();
            assertThat(a.times(b).times(c)).isEqualTo(a.times(b.times(c)));
            assertThat(a.outer(b).outer(c)).isEqualTo(a.outer(b.outer(c)));
            assertThat(a.regressive(b).regressive(c)).isEqualTo(a.regressive(b.regressive(c)));
            assertThat(a.times(b).reverse()).isEqualTo(b.reverse().times(a.reverse()));
        }
    }

    @Test
    void outerAndInnerProductsAreGradesOfTheGeometricProduct() {
        for (int r = 0; r <= 4; r++) {
            for (int s = 0; s <= 4; s++) {
                Multivector a = smallIntegers().grade(r);
                Multivector b = smallIntegers().grade(s);
                assertThat(a.outer(b))
                        .isEqualTo(r + s > 4 ? scalar(0) : a.times(b).grade(r + s));
                assertThat(a.inner(b)).isEqualTo(a.times(b).grade(Math.abs(r - s)));
            }
        }
    }

    @Test
    void eachBladeAndItsDualMakeThePseudoscalar() {
        for (Blade each : Blade.BASIS) {
            assertThat(blade(each.name()).outer(blade(each.name()).dual())).isEqualTo(blade("e0123"));
        }
        assertThat(blade("e1").dual()).isEqualTo(blade("e032"));
    }

    @Test
    void theRegressiveProductIsDualToTheOuterProduct() {
        Multivector a = smallIntegers();
        Multivector b = smallIntegers();
        assertThat(a.regressive(b).dual()).isEqualTo(a.dual().outer(b.dual()));
        assertThat(a.regressive(blade("e0123"))).isEqualTo(a);
    }

    @Test
    void printsItsBlades() {
        assertThat(scalar(1).minus(blade("e01"))).hasToString("1 - e01");
        assertThat(blade("e123").plus(blade("e013").scaled(2))).hasToString("e123 + 2 e013");
        assertThat(blade("e13").scaled(0.5)).hasToString("-0.5 e31");
        assertThat(scalar(0)).hasToString("0");
        assertThat(scalar(100).plus(blade("e0").scaled(1e-20))).hasToString("100 + 1E-20 e0");
    }

    @Test
    void refusesWhatIsNoBladeGradeOrNumber() {
        assertThatIllegalArgumentException().isThrownBy(() -> blade("e11")).withMessageContaining("'e11'");
        assertThatIllegalArgumentException().isThrownBy(() -> blade("e4"));
        assertThatIllegalArgumentException().isThrownBy(() -> scalar(1).grade(5));
        assertThatIllegalArgumentException().isThrownBy(() -> scalar(Double.NaN));
    }

    private Multivector smallIntegers() {
        Multivector sum = scalar(0);
        for (Blade each : Blade.BASIS) {
            sum = sum.plus(blade(each.name()).scaled(random.nextInt(9) - 4));
        }
        return sum;
    }

    @Test
    void equalCoefficientsMakeEqualValues() {
        Multivector product = Multivector.blade("e1").times(Multivector.blade("e2"));
        assertThat(product).isEqualTo(Multivector.blade("e12")).hasSameHashCodeAs(Multivector.blade("e12"));
        assertThat(product).isNotEqualTo(Multivector.blade("e31")).doesNotHaveSameHashCodeAs(Multivector.blade("e31"));
    }
}
