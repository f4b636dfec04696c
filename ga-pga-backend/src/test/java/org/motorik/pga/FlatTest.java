package org.motorik.pga;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.motorik.api.Vec3.UNIT_X;
import static org.motorik.api.Vec3.UNIT_Y;
import static org.motorik.api.Vec3.UNIT_Z;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.motorik.api.Line;
import org.motorik.api.Motor;
import org.motorik.api.Plane;
import org.motorik.api.Vec3;

class FlatTest {
    private static final Flat POINT = Flat.of(new Vec3(1, 2, 3));
    private static final Flat FLOOR = Flat.of(Plane.of(UNIT_Z, 1));
    private static final Flat POLE = Flat.of(Line.through(new Vec3(4, 0, 0), UNIT_Z));

    private final Random random = new Random(4);

    @Test
    void joinsAndMeetsKeepTheirOrientation() {
        Flat ray = Flat.of(new Vec3(0, 0, 2)).join(Flat.of(new Vec3(1, 0, 1)));
        Vec3 hit = ray.meet(Flat.of(Plane.of(UNIT_Z, 0))).toPoint();
        assertThat(hit).isEqualTo(new Vec3(2, 0, 0));
        Flat edge = POINT.join(Flat.of(new Vec3(3, 2, 3)));
        assertThat(edge.toLine()).isEqualTo(Line.through(new Vec3(1, 2, 3), UNIT_X));
        assertThat(edge.join(Flat.of(new Vec3(1, 6, 3))).toPlane()).isEqualTo(Plane.of(UNIT_Z, 3));
        assertThat(FLOOR.meet(Flat.of(Plane.of(UNIT_X, 5))).toLine())
                .isEqualTo(Line.through(new Vec3(5, 0, 1), UNIT_Y));
    }

    @Test
    void projectsOntoLargerAndSmallerFlats() {
        assertThat(POINT.projectedOnto(FLOOR).toPoint()).isEqualTo(new Vec3(1, 2, 1));
        assertThat(POINT.projectedOnto(POLE).toPoint()).isEqualTo(new Vec3(4, 0, 3));
        assertThat(FLOOR.projectedOnto(POINT).toPlane()).isEqualTo(Plane.of(UNIT_Z, 3));
        assertThat(POLE.projectedOnto(POINT).toLine()).isEqualTo(Line.through(new Vec3(1, 2, 3), UNIT_Z));
        assertThat(POINT.join(Flat.of(new Vec3(3, 2, 9))).projectedOnto(FLOOR).toLine())
                .isEqualTo(Line.through(new Vec3(1, 2, 1), UNIT_X));
    }

    @Test
    void reflectsPointsDirectionsAndNormals() {
        assertThat(POINT.reflectedIn(FLOOR).toPoint()).isEqualTo(new Vec3(1, 2, -1));
        assertThat(POINT.reflectedIn(POLE).toPoint()).isEqualTo(new Vec3(7, -2, 3));
        assertThat(POLE.reflectedIn(FLOOR).toLine()).isEqualTo(Line.through(new Vec3(4, 0, 0), UNIT_Z.negated()));
        assertThat(POLE.reflectedIn(POINT).toLine()).isEqualTo(Line.through(new Vec3(-2, 4, 0), UNIT_Z.negated()));
        assertThat(FLOOR.reflectedIn(POINT).toPlane()).isEqualTo(Plane.of(UNIT_Z.negated(), -5));
        assertThat(Flat.of(Plane.of(UNIT_X, 1)).reflectedIn(POLE).toPlane()).isEqualTo(Plane.of(UNIT_X.negated(), -7));
    }

    @Test
    void theMotorBetweenTwoFlatsTakesOneOntoTheOtherEvenWhenOpposite() {
        assertThat(POINT.motorTo(Flat.of(new Vec3(3, 2, 3)))).hasToString("1 - e01");
        for (int i = 0; i < 300; i++) {
            Vec3 p = vector();
            Vec3 q = vector();
            Vec3 u = vector();
            Vec3 v = i < 100 ? vector() : u.scaled(i % 2 * 2 - 1).plus(vector().scaled(Math.pow(10, -i % 20)));
            Line line = Line.through(p, u);
            Line movedLine = Flat.of(line).motorTo(Flat.of(Line.through(q, v))).transformLine(line);
            Plane plane = Plane.through(p, u);
            Plane movedPlane =
                    Flat.of(plane).motorTo(Flat.of(Plane.through(q, v))).transformPlane(plane);
            assertThat(movedLine.direction().minus(v.normalized()).norm()).isLessThan(1e-14);
            assertThat(movedPlane.normal().minus(v.normalized()).norm()).isLessThan(1e-14);
            // Just short of the switch to a half turn, the square root magnifies rounding 50 times.
            assertThat(movedLine.distanceTo(q)).isLessThan(1e-13);
            assertThat(Math.abs(movedPlane.signedDistanceTo(q))).isLessThan(1e-13);
        }
    }

    @Test
    void theBackendMovesLinesAndPlanesByTheFullSandwich() {
        Motor motor = POLE.motorTo(Flat.of(Line.through(vector(), vector())));
        Multivector m = Multivector.of(motor);
        Line line = Line.through(vector(), vector());
        Plane plane = Plane.through(vector(), vector());
        Multivector both = Flat.of(line).toMultivector().plus(Flat.of(plane).toMultivector());
        Multivector miss = m.times(both)
                .times(m.reverse())
                .minus(Flat.of(motor.transformLine(line)).toMultivector())
                .minus(Flat.of(motor.transformPlane(plane)).toMultivector());
        assertThat(Blade.BASIS).allMatch(blade -> Math.abs(miss.coefficient(blade.name())) < 1e-14);
    }

    @Test
    void refusesWhatHasNoAnswer() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FLOOR.meet(Flat.of(Plane.of(UNIT_Z, 2))).toLine())
                .withMessageContaining("parallel");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> POLE.meet(POLE))
                .withMessageContaining("a line and a line");
        assertThatIllegalArgumentException().isThrownBy(() -> POLE.join(POLE));
        assertThatIllegalArgumentException().isThrownBy(() -> POLE.motorTo(POINT));
        assertThatIllegalArgumentException().isThrownBy(POLE::toPoint).withMessageContaining("not a point");
    }

    private Vec3 vector() {
        return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    }

    @Test
    void aFlatsWeightChangesNoResult() {
        Flat line = Flat.of(new Vec3(0, 0, 1)).join(Flat.of(new Vec3(4, 0, 1)));
        Flat point = line.meet(Flat.of(Plane.of(Vec3.UNIT_X, 3)));
        Flat other = Flat.of(new Vec3(2, 5, 0));
        assertThat(point.toPoint()).isEqualTo(new Vec3(3, 0, 1));
        assertThat(other.projectedOnto(line).toMultivector())
                .isEqualTo(Flat.of(new Vec3(2, 0, 1)).toMultivector());
        assertThat(point.motorTo(other).transformPoint(Vec3.ZERO)).isEqualTo(new Vec3(-1, 5, -1));
        Motor turn = line.motorTo(Flat.of(Line.through(Vec3.UNIT_Z, Vec3.UNIT_Y)));
        assertThat(turn.transformPoint(new Vec3(1, 0, 1))
                        .minus(new Vec3(0, 1, 1))
                        .norm())
                .isLessThan(1e-15);
    }
}
