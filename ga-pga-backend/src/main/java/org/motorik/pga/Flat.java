package org.motorik.pga;

import org.motorik.api.Line;
import org.motorik.api.Motor;
import org.motorik.api.Plane;
import org.motorik.api.Vec3;

/**
 * A plane, line or point of PGA, which are the grades 1, 2 and 3, with the constructions that treat all three alike.
 * Immutable and thread-safe.
 *
 * <pre>{@code
 * Flat ray = Flat.of(eye).join(Flat.of(pixel));
 * Vec3 hit = ray.meet(Flat.of(floor)).toPoint();
 * }</pre>
 *
 * <p>A result may lie at infinity, as where parallel planes meet, or vanish, as where a point is joined with itself.
 * It can be used further, but converting it back is refused. Nearly degenerate results are simply far away.
 */
public final class Flat {
    private static final int PLANE = 1;
    private static final int LINE = 2;
    private static final int POINT = 3;
    private static final String[] KINDS = {"", "plane", "line", "point"};

    /** Beyond this cosine, 1 + target / source cancels and would cost more than two digits. */
    private static final double NEARLY_OPPOSITE = -0.99;

    private final Multivector blades;
    private final int grade;

    private Flat(Multivector blades, int grade) {
        this.blades = blades.grade(grade);
        this.grade = grade;
    }

    /** Returns the point e123 + x e032 + y e013 + z e021. */
    public static Flat of(Vec3 point) {
        return new Flat(Multivector.blade("e123").plus(spread(point, "e032", "e013", "e021")), POINT);
    }

    /** Returns the line with its direction on e23, e31, e12 and its moment on e01, e02, e03. */
    public static Flat of(Line line) {
        Multivector direction = spread(line.direction(), "e23", "e31", "e12");
        return new Flat(direction.plus(spread(line.moment(), "e01", "e02", "e03")), LINE);
    }

    /** Returns the plane with its normal on e1, e2, e3 and minus its offset on e0. */
    public static Flat of(Plane plane) {
        Multivector normal = spread(plane.normal(), "e1", "e2", "e3");
        return new Flat(normal.minus(Multivector.blade("e0").scaled(plane.offset())), PLANE);
    }

    /** Returns the blades. */
    public Multivector toMultivector() {
        return blades;
    }

    /** Returns this as a point, refusing a line, a plane, and a point at infinity. */
    public Vec3 toPoint() {
        require(POINT);
        return gather("e032", "e013", "e021").scaled(1 / blades.coefficient("e123"));
    }

    /** Returns this as a line, refusing a point, a plane, and a line at infinity. */
    public Line toLine() {
        require(LINE);
        return Line.ofPlucker(gather("e23", "e31", "e12"), gather("e01", "e02", "e03"));
    }

    /** Returns this as a plane, refusing a point, a line, and the plane at infinity. */
    public Plane toPlane() {
        require(PLANE);
        return Plane.of(gather("e1", "e2", "e3"), -blades.coefficient("e0"));
    }

    /**
     * Returns the intersection, by the outer product: of two planes the line along the cross product of their normals,
     * and of a line and a plane a point. Other pairs do not meet in general, and are refused.
     */
    public Flat meet(Flat other) {
        if (grade + other.grade > POINT) {
            throw mismatch("meet", other, "Meet two planes, or a line and a plane");
        }
        return new Flat(blades.outer(other.blades), grade + other.grade);
    }

    /**
     * Returns the span, by the regressive product: of two points the line from this one to the other, and of a line and
     * a point a plane. Three points joined in turn run counter-clockwise about the normal. Other pairs are refused.
     */
    public Flat join(Flat other) {
        if (grade + other.grade - 4 < PLANE) {
            throw mismatch("join", other, "Join two points, or a line and a point");
        }
        return new Flat(blades.regressive(other.blades), grade + other.grade - 4);
    }

    /**
     * Returns (this · target) / target. Onto something larger, that is the orthogonal projection. Onto something
     * smaller, it is this moved, and if need be tilted, to pass through the target.
     */
    public Flat projectedOnto(Flat target) {
        return new Flat(blades.inner(target.blades).times(target.inverse()), grade);
    }

    /** Returns the mirror image in a plane, line or point. Directions and normals are reflected as vectors. */
    public Flat reflectedIn(Flat mirror) {
        double sign = grade != POINT && mirror.grade != LINE ? -1 : 1;
        return new Flat(mirror.blades.times(blades).times(mirror.inverse()).scaled(sign), grade);
    }

    /**
     * Returns the motor √(target / this) of the {@link PgaBackend}, the most direct one that takes this onto another
     * of its kind, direction or normal included: a translation for points, a turn about the common line for planes, a
     * screw about the common perpendicular for lines. Where the two are within 8° of opposite that is ill-defined, and
     * the motor starts with a half turn that reverses this in place.
     */
    public Motor motorTo(Flat target) {
        if (grade != target.grade) {
            throw mismatch("find a motor between", target, "Give two of one kind");
        }
        Multivector ratio = target.unit().times(unit().reverse());
        if (ratio.coefficient("1") < NEARLY_OPPOSITE) {
            Flat reversed = new Flat(blades.scaled(-1), grade);
            return reversed.motorTo(target).times(new PgaMotor(Even.of(crossing().blades)));
        }
        return new PgaMotor(Even.of(ratio.plus(Multivector.scalar(1))).normalized());
    }

    /** A unit line that crosses this line at a right angle, or lies in this plane. As a motor it is a half turn. */
    private Flat crossing() {
        Vec3 along = grade == LINE ? toLine().direction() : toPlane().normal();
        Vec3 across = along.cross(Math.abs(along.x()) < 0.5 ? Vec3.UNIT_X : Vec3.UNIT_Y);
        return of(Line.through(of(Vec3.ZERO).projectedOnto(this).toPoint(), across));
    }

    private Multivector unit() {
        require(grade);
        return blades.scaled(grade == POINT ? 1 / blades.coefficient("e123") : 1 / Math.sqrt(weightSquared()));
    }

    private Multivector inverse() {
        require(grade);
        return blades.reverse().scaled(1 / weightSquared());
    }

    private double weightSquared() {
        return blades.times(blades.reverse()).coefficient("1");
    }

    private void require(int wanted) {
        if (grade != wanted) {
            throw new IllegalArgumentException("this is a " + KINDS[grade] + ", not a " + KINDS[wanted]);
        }
        if (weightSquared() == 0) {
            throw new IllegalArgumentException("the " + KINDS[grade] + " " + blades
                    + " is at infinity or undefined: what it was made from is parallel or coincides");
        }
    }

    private IllegalArgumentException mismatch(String verb, Flat other, String advice) {
        return new IllegalArgumentException(
                "cannot " + verb + " a " + KINDS[grade] + " and a " + KINDS[other.grade] + ". " + advice);
    }

    private static Multivector spread(Vec3 vector, String x, String y, String z) {
        return Multivector.blade(x)
                .scaled(vector.x())
                .plus(Multivector.blade(y).scaled(vector.y()))
                .plus(Multivector.blade(z).scaled(vector.z()));
    }

    private Vec3 gather(String x, String y, String z) {
        return new Vec3(blades.coefficient(x), blades.coefficient(y), blades.coefficient(z));
    }

    @Override
    public String toString() {
        return blades.toString();
    }
}
