package org.motorik.hamilton;

import static org.motorik.api.internal.Blocks.LANE;
import static org.motorik.api.internal.Blocks.bounded;
import static org.motorik.api.internal.Fused.dot;
import static org.motorik.api.internal.Fused.fma;
import static org.motorik.api.internal.Fused.product;
import static org.motorik.api.internal.PoseLanes.QW;
import static org.motorik.api.internal.PoseLanes.X;
import static org.motorik.api.internal.PoseLanes.Y;
import static org.motorik.api.internal.PoseLanes.Z;

import org.motorik.api.Backend;
import org.motorik.api.Motor;
import org.motorik.api.internal.BlockCodec;

/** A block of dual quaternions: the lanes w, x, y, z of the real part, then those of the dual part. */
final class Lanes implements BlockCodec {
    static final Lanes CODEC = new Lanes();

    static final int RW = 0;
    static final int RX = LANE;
    static final int RY = 2 * LANE;
    static final int RZ = 3 * LANE;
    static final int DW = 4 * LANE;
    static final int DX = 5 * LANE;
    static final int DY = 6 * LANE;
    static final int DZ = 7 * LANE;

    /** The lane of a work block that holds t. */
    static final int T = 0;

    private Lanes() {}

    /** {@link HamiltonMotor#shortWay} with no branch, for a dot product of unit quaternions. */
    static double shortWay(double dot) {
        return fma(2, Math.floor(fma(0.25, dot, -0.25 * HamiltonMotor.FLIP_BELOW)), 1);
    }

    /** The dot product of the real parts at one index of two blocks. */
    static double realDot(double[] a, double[] b, int i) {
        return dot(a[RW + i], b[RW + i], a[RX + i], b[RX + i], a[RY + i], b[RY + i], a[RZ + i], b[RZ + i]);
    }

    /** The dot product of a real part in one block and a dual part in another. */
    static double realDotDual(double[] a, double[] b, int i) {
        return dot(a[RW + i], b[DW + i], a[RX + i], b[DX + i], a[RY + i], b[DY + i], a[RZ + i], b[DZ + i]);
    }

    @Override
    public Backend backend() {
        return HamiltonBackend.INSTANCE;
    }

    @Override
    public Motor load(double[] block, int i) {
        return new HamiltonMotor(new DualQuat(
                new Quat(block[RW + i], block[RX + i], block[RY + i], block[RZ + i]),
                new Quat(block[DW + i], block[DX + i], block[DY + i], block[DZ + i])));
    }

    @Override
    public void store(Motor motor, double[] block, int i) {
        DualQuat unit = HamiltonMotor.cast(motor).unit();
        block[RW + i] = unit.real().w();
        block[RX + i] = unit.real().x();
        block[RY + i] = unit.real().y();
        block[RZ + i] = unit.real().z();
        block[DW + i] = unit.dual().w();
        block[DX + i] = unit.dual().x();
        block[DY + i] = unit.dual().y();
        block[DZ + i] = unit.dual().z();
    }

    /** d = ½ t r. */
    @Override
    public void fromPoses(double[] poses, double[] block, int from, int to) {
        for (int k = 0; k < 4; k++) {
            System.arraycopy(poses, QW + k * LANE + from, block, RW + k * LANE + from, to - from);
        }
        place(poses, block, from, to);
    }

    /** Sets the dual parts of a block to ½ t r, for the translations t in the lanes X, Y, Z of another. */
    private static void place(double[] p, double[] q, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double w = -0.5 * dot(p[X + i], q[RX + i], p[Y + i], q[RY + i], p[Z + i], q[RZ + i]);
            double x = 0.5 * (dot(p[X + i], q[RW + i], p[Y + i], q[RZ + i]) - product(p[Z + i], q[RY + i]));
            double y = 0.5 * (dot(p[Y + i], q[RW + i], p[Z + i], q[RX + i]) - product(p[X + i], q[RZ + i]));
            double z = 0.5 * (dot(p[Z + i], q[RW + i], p[X + i], q[RY + i]) - product(p[Y + i], q[RX + i]));
            q[DW + i] = w;
            q[DX + i] = x;
            q[DY + i] = y;
            q[DZ + i] = z;
        }
    }

    /** t = 2 d r* / |r|². */
    @Override
    public void toPoses(double[] block, double[] poses, int from, int to) {
        for (int k = 0; k < 4; k++) {
            System.arraycopy(block, RW + k * LANE + from, poses, QW + k * LANE + from, to - from);
        }
        halfPositions(block, poses, from, to);
        scalePositions(block, poses, from, to);
    }

    private static void halfPositions(double[] q, double[] p, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double x = halfX(q, i);
            double y = halfY(q, i);
            double z = halfZ(q, i);
            p[X + i] = x;
            p[Y + i] = y;
            p[Z + i] = z;
        }
    }

    private static void scalePositions(double[] q, double[] p, int from, int to) {
        for (int i = bounded(from); i < bounded(to); i++) {
            double twice = 2 / realDot(q, q, i);
            p[X + i] *= twice;
            p[Y + i] *= twice;
            p[Z + i] *= twice;
        }
    }

    /** The i part of d r*, half the translation's x. */
    static double halfX(double[] q, int i) {
        return dot(q[DX + i], q[RW + i], q[DZ + i], q[RY + i]) - dot(q[DW + i], q[RX + i], q[DY + i], q[RZ + i]);
    }

    static double halfY(double[] q, int i) {
        return dot(q[DY + i], q[RW + i], q[DX + i], q[RZ + i]) - dot(q[DW + i], q[RY + i], q[DZ + i], q[RX + i]);
    }

    static double halfZ(double[] q, int i) {
        return dot(q[DZ + i], q[RW + i], q[DY + i], q[RX + i]) - dot(q[DW + i], q[RZ + i], q[DX + i], q[RY + i]);
    }
}
