package org.motorik.pga;

import static org.motorik.api.internal.Blocks.LANE;
import static org.motorik.api.internal.Blocks.bounded;
import static org.motorik.api.internal.Fused.dot;
import static org.motorik.api.internal.Fused.fma;
import static org.motorik.api.internal.Fused.product;
import static org.motorik.api.internal.PoseLanes.QW;
import static org.motorik.api.internal.PoseLanes.QX;
import static org.motorik.api.internal.PoseLanes.QY;
import static org.motorik.api.internal.PoseLanes.QZ;
import static org.motorik.api.internal.PoseLanes.X;
import static org.motorik.api.internal.PoseLanes.Y;
import static org.motorik.api.internal.PoseLanes.Z;

import org.motorik.api.Backend;
import org.motorik.api.Motor;
import org.motorik.api.internal.BlockCodec;

/** A block of motors: one lane for each even blade. */
final class BladeLanes implements BlockCodec {
    static final BladeLanes CODEC = new BladeLanes();

    static final int S = 0;
    static final int E23 = LANE;
    static final int E31 = 2 * LANE;
    static final int E12 = 3 * LANE;
    static final int E01 = 4 * LANE;
    static final int E02 = 5 * LANE;
    static final int E03 = 6 * LANE;
    static final int E0123 = 7 * LANE;

    /** The lane of a work block that holds t. */
    static final int T = 0;

    private BladeLanes() {}

    /** {@link PgaMotor#shortWay} with no branch, from a motor's scalar part. */
    static double shortWay(double scalar) {
        return fma(-2, Math.ceil(fma(-0.25, scalar, 0.25 * PgaMotor.FLIP_BELOW)), 1);
    }

    /** The scalar part of a~ b. */
    static double scalarProduct(double[] a, double[] b, int i) {
        return dot(a[S + i], b[S + i], a[E23 + i], b[E23 + i], a[E31 + i], b[E31 + i], a[E12 + i], b[E12 + i]);
    }

    /** The e0123 part of (the rotor of a)~ times b. */
    static double skewProduct(double[] a, double[] b, int i) {
        return product(a[S + i], b[E0123 + i])
                - dot(a[E23 + i], b[E01 + i], a[E31 + i], b[E02 + i], a[E12 + i], b[E03 + i]);
    }

    /** The e01 part of the translator of a motor: −½ times the e032 part of M e123 M~. */
    static double translator01(double[] m, int i) {
        return dot(m[S + i], m[E01 + i], m[E0123 + i], m[E23 + i], m[E12 + i], m[E02 + i])
                - product(m[E31 + i], m[E03 + i]);
    }

    static double translator02(double[] m, int i) {
        return dot(m[S + i], m[E02 + i], m[E0123 + i], m[E31 + i], m[E23 + i], m[E03 + i])
                - product(m[E12 + i], m[E01 + i]);
    }

    static double translator03(double[] m, int i) {
        return dot(m[S + i], m[E03 + i], m[E0123 + i], m[E12 + i], m[E31 + i], m[E01 + i])
                - product(m[E23 + i], m[E02 + i]);
    }

    @Override
    public Backend backend() {
        return PgaBackend.INSTANCE;
    }

    @Override
    public Motor load(double[] m, int i) {
        return new PgaMotor(new Even(
                m[S + i], m[E23 + i], m[E31 + i], m[E12 + i], m[E01 + i], m[E02 + i], m[E03 + i], m[E0123 + i]));
    }

    @Override
    public void store(Motor motor, double[] m, int i) {
        Even even = PgaMotor.cast(motor).even();
        m[S + i] = even.s();
        m[E23 + i] = even.e23();
        m[E31 + i] = even.e31();
        m[E12 + i] = even.e12();
        m[E01 + i] = even.e01();
        m[E02 + i] = even.e02();
        m[E03 + i] = even.e03();
        m[E0123 + i] = even.e0123();
    }

    @Override
    public void fromPoses(double[] poses, double[] m, int from, int to) {
        rotors(poses, m, from, to);
        translate(poses, m, from, to);
    }

    @Override
    public void toPoses(double[] m, double[] poses, int from, int to) {
        translators(m, poses, from, to);
        origins(m, poses, from, to);
        quaternions(m, poses, from, to);
    }

    private static void rotors(double[] p, double[] m, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            m[S + i] = p[QW + i];
            m[E23 + i] = -p[QX + i];
            m[E31 + i] = -p[QY + i];
            m[E12 + i] = -p[QZ + i];
        }
    }

    /** The translator 1 − ½ (x e01 + y e02 + z e03) times the rotor. */
    private static void translate(double[] p, double[] m, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double e01 = -0.5 * (dot(p[X + i], m[S + i], p[Z + i], m[E31 + i]) - product(p[Y + i], m[E12 + i]));
            double e02 = -0.5 * (dot(p[Y + i], m[S + i], p[X + i], m[E12 + i]) - product(p[Z + i], m[E23 + i]));
            double e03 = -0.5 * (dot(p[Z + i], m[S + i], p[Y + i], m[E23 + i]) - product(p[X + i], m[E31 + i]));
            double e0123 = -0.5 * dot(p[X + i], m[E23 + i], p[Y + i], m[E31 + i], p[Z + i], m[E12 + i]);
            m[E01 + i] = e01;
            m[E02 + i] = e02;
            m[E03 + i] = e03;
            m[E0123 + i] = e0123;
        }
    }

    private static void translators(double[] m, double[] p, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double x = translator01(m, i);
            double y = translator02(m, i);
            double z = translator03(m, i);
            p[X + i] = x;
            p[Y + i] = y;
            p[Z + i] = z;
        }
    }

    private static void origins(double[] m, double[] p, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double scale = -2 / scalarProduct(m, m, i);
            p[X + i] *= scale;
            p[Y + i] *= scale;
            p[Z + i] *= scale;
        }
    }

    private static void quaternions(double[] m, double[] p, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            p[QW + i] = m[S + i];
            p[QX + i] = -m[E23 + i];
            p[QY + i] = -m[E31 + i];
            p[QZ + i] = -m[E12 + i];
        }
    }
}
