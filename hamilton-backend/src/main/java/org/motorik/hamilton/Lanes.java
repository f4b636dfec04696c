package org.motorik.hamilton;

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
        return 1 + 2 * Math.floor(0.25 * (dot - HamiltonMotor.FLIP_BELOW));
    }

    /** The dot product of the real parts at one index of two blocks. */
    static double realDot(double[] a, double[] b, int i) {
        return (a[RW + i] * b[RW + i] + a[RX + i] * b[RX + i]) + (a[RY + i] * b[RY + i] + a[RZ + i] * b[RZ + i]);
    }

    /** The dot product of a real part in one block and a dual part in another. */
    static double realDotDual(double[] a, double[] b, int i) {
        return (a[RW + i] * b[DW + i] + a[RX + i] * b[DX + i]) + (a[RY + i] * b[DY + i] + a[RZ + i] * b[DZ + i]);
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
        for (int i = from; i < to; i++) {
            double x = 0.5 * poses[X + i];
            double y = 0.5 * poses[Y + i];
            double z = 0.5 * poses[Z + i];
            double rw = poses[QW + i];
            double rx = poses[QX + i];
            double ry = poses[QY + i];
            double rz = poses[QZ + i];
            block[DW + i] = 0 - x * rx - (y * ry + z * rz);
            block[DX + i] = x * rw + (y * rz - z * ry);
            block[DY + i] = y * rw + (z * rx - x * rz);
            block[DZ + i] = z * rw + (x * ry - y * rx);
        }
    }

    /** t = 2 d r* / |r|². */
    @Override
    public void toPoses(double[] block, double[] poses, int from, int to) {
        for (int k = 0; k < 4; k++) {
            System.arraycopy(block, RW + k * LANE + from, poses, QW + k * LANE + from, to - from);
        }
        for (int i = from; i < to; i++) {
            double twice = 2 / realDot(block, block, i);
            double x = twice * halfX(block, i);
            double y = twice * halfY(block, i);
            double z = twice * halfZ(block, i);
            poses[X + i] = x;
            poses[Y + i] = y;
            poses[Z + i] = z;
        }
    }

    /** The i part of d r*, half the translation's x. */
    static double halfX(double[] q, int i) {
        return (q[DX + i] * q[RW + i] - q[DW + i] * q[RX + i]) + (q[DZ + i] * q[RY + i] - q[DY + i] * q[RZ + i]);
    }

    static double halfY(double[] q, int i) {
        return (q[DY + i] * q[RW + i] - q[DW + i] * q[RY + i]) + (q[DX + i] * q[RZ + i] - q[DZ + i] * q[RX + i]);
    }

    static double halfZ(double[] q, int i) {
        return (q[DZ + i] * q[RW + i] - q[DW + i] * q[RZ + i]) + (q[DY + i] * q[RX + i] - q[DX + i] * q[RY + i]);
    }
}
