package org.motorik.api.convention;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.motorik.api.Quaternion;
import org.motorik.api.Vec3;

/**
 * A change of axes: one of the 48 signed permutation matrices C, which take old coordinates v to new ones C v. It is
 * written as the new coordinates in terms of the old, so {@code z,-x,y} makes (1, 2, 3) into (3, −1, 2). Immutable.
 */
public final class Axes {
    /** No change: {@code x,y,z}. */
    public static final Axes IDENTITY = new Axes(Vec3.UNIT_X, Vec3.UNIT_Y, Vec3.UNIT_Z);

    private static final List<String> NAMES = List.of("x", "y", "z", "-x", "-y", "-z");
    private static final List<Vec3> DIRECTIONS = List.of(
            Vec3.UNIT_X, Vec3.UNIT_Y, Vec3.UNIT_Z, Vec3.UNIT_X.negated(), Vec3.UNIT_Y.negated(), Vec3.UNIT_Z.negated());

    // The rows of C.
    private final Vec3 x;
    private final Vec3 y;
    private final Vec3 z;

    private Axes(Vec3 x, Vec3 y, Vec3 z) {
        this.x = x;
        this.y = y;
        this.z = z;
    }

    /** Returns all 48, starting with {@link #IDENTITY}. */
    public static List<Axes> all() {
        List<Axes> all = new ArrayList<>();
        for (Vec3 x : DIRECTIONS) {
            for (Vec3 y : DIRECTIONS) {
                if (x.dot(y) == 0) {
                    all.add(new Axes(x, y, x.cross(y)));
                    all.add(new Axes(x, y, y.cross(x)));
                }
            }
        }
        return List.copyOf(all);
    }

    /**
     * Reads the new coordinates in terms of the old, as in {@code z,-x,y}. Spaces, plus signs and capitals are allowed.
     *
     * @throws IllegalArgumentException unless the text names each of x, y and z once
     */
    public static Axes parse(String text) {
        String plain = text.toLowerCase(Locale.ROOT).replaceAll("\\s", "").replaceAll("(^|,)\\+(?=[xyz])", "$1");
        for (Axes axes : all()) {
            if (axes.toString().equals(plain)) {
                return axes;
            }
        }
        throw new IllegalArgumentException("'" + text + "' is not a change of axes. Write the new coordinates in terms"
                + " of the old, with each of x, y and z once, as in z,-x,y");
    }

    /** Returns the change that takes coordinates in one frame to those in another. */
    public static Axes between(Frame from, Frame to) {
        return to.fromRos().times(from.fromRos().inverse());
    }

    /** Returns the change that undoes this one. */
    public Axes inverse() {
        return new Axes(apply(Vec3.UNIT_X), apply(Vec3.UNIT_Y), apply(Vec3.UNIT_Z));
    }

    /** Returns 1 if the change keeps handedness, and −1 if it mirrors. */
    public int determinant() {
        return (int) x.cross(y).dot(z);
    }

    /** Returns C v, exactly. */
    public Vec3 apply(Vec3 v) {
        return new Vec3(x.dot(v), y.dot(v), z.dot(v));
    }

    /** Returns the matrix product, in which {@code first} acts first. */
    Axes times(Axes first) {
        Axes transposed = first.inverse();
        return new Axes(transposed.apply(x), transposed.apply(y), transposed.apply(z));
    }

    /** Returns the quaternion of a change that keeps handedness, correctly rounded. */
    Quaternion rotation() {
        // Row k is 4 q_k (w, x, y, z), in small integers. Any row that is not zero gives q.
        double[][] rows = {
            {1 + x.x() + y.y() + z.z(), z.y() - y.z(), x.z() - z.x(), y.x() - x.y()},
            {z.y() - y.z(), 1 + x.x() - y.y() - z.z(), x.y() + y.x(), x.z() + z.x()},
            {x.z() - z.x(), x.y() + y.x(), 1 - x.x() + y.y() - z.z(), y.z() + z.y()},
            {y.x() - x.y(), x.z() + z.x(), y.z() + z.y(), 1 - x.x() - y.y() + z.z()}
        };
        int k = 0;
        while (rows[k][k] == 0) {
            k++;
        }
        double[] row = rows[k];
        double scale = Math.sqrt(1 / (4 * row[k]));
        return Quaternion.ofWxyz(scale * row[0], scale * row[1], scale * row[2], scale * row[3]);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Axes axes && x.equals(axes.x) && y.equals(axes.y) && z.equals(axes.z);
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    /** Returns the form that {@link #parse} reads. */
    @Override
    public String toString() {
        return name(x) + "," + name(y) + "," + name(z);
    }

    private static String name(Vec3 row) {
        return NAMES.get(DIRECTIONS.indexOf(row));
    }
}
