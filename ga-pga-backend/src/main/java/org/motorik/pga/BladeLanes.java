package org.motorik.pga;

import static org.motorik.api.internal.Blocks.LANE;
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
        return 1 - 2 * Math.ceil(0.25 * (PgaMotor.FLIP_BELOW - scalar));
    }

    /** The scalar part of a~ b. */
    static double scalarProduct(double[] a, double[] b, int i) {
        return (a[S + i] * b[S + i] + a[E23 + i] * b[E23 + i]) + (a[E31 + i] * b[E31 + i] + a[E12 + i] * b[E12 + i]);
    }

    /** The e0123 part of (the rotor of a)~ times b. */
    static double skewProduct(double[] a, double[] b, int i) {
        return (a[S + i] * b[E0123 + i] - a[E23 + i] * b[E01 + i])
                - (a[E31 + i] * b[E02 + i] + a[E12 + i] * b[E03 + i]);
    }

    /** The e01 part of the translator of a motor: −½ times the e032 part of M e123 M~. */
    static double translator01(double[] m, int i) {
        return (m[S + i] * m[E01 + i] + m[E0123 + i] * m[E23 + i])
                + (m[E12 + i] * m[E02 + i] - m[E31 + i] * m[E03 + i]);
    }

    static double translator02(double[] m, int i) {
        return (m[S + i] * m[E02 + i] + m[E0123 + i] * m[E31 + i])
                + (m[E23 + i] * m[E03 + i] - m[E12 + i] * m[E01 + i]);
    }

    static double translator03(double[] m, int i) {
        return (m[S + i] * m[E03 + i] + m[E0123 + i] * m[E12 + i])
                + (m[E31 + i] * m[E01 + i] - m[E23 + i] * m[E02 + i]);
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

    /** The rotor, then the translator times it. */
    @Override
    public void fromPoses(double[] poses, double[] m, int from, int to) {
        for (int i = from; i < to; i++) {
            m[S + i] = poses[QW + i];
            m[E23 + i] = 0 - poses[QX + i];
            m[E31 + i] = 0 - poses[QY + i];
            m[E12 + i] = 0 - poses[QZ + i];
        }
        for (int i = from; i < to; i++) {
            double x = -0.5 * poses[X + i];
            double y = -0.5 * poses[Y + i];
            double z = -0.5 * poses[Z + i];
            double s = m[S + i];
            double e23 = m[E23 + i];
            double e31 = m[E31 + i];
            double e12 = m[E12 + i];
            m[E01 + i] = x * s + (z * e31 - y * e12);
            m[E02 + i] = y * s + (x * e12 - z * e23);
            m[E03 + i] = z * s + (y * e23 - x * e31);
            m[E0123 + i] = x * e23 + (y * e31 + z * e12);
        }
    }

    @Override
    public void toPoses(double[] m, double[] poses, int from, int to) {
        for (int i = from; i < to; i++) {
            double scale = -2 / scalarProduct(m, m, i);
            double x = scale * translator01(m, i);
            double y = scale * translator02(m, i);
            double z = scale * translator03(m, i);
            poses[X + i] = x;
            poses[Y + i] = y;
            poses[Z + i] = z;
        }
        for (int i = from; i < to; i++) {
            double w = m[S + i];
            double x = 0 - m[E23 + i];
            double y = 0 - m[E31 + i];
            double z = 0 - m[E12 + i];
            poses[QW + i] = w;
            poses[QX + i] = x;
            poses[QY + i] = y;
            poses[QZ + i] = z;
        }
    }
}
