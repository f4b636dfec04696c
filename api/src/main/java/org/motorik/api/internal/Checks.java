package org.motorik.api.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import org.motorik.api.Backend;
import org.motorik.api.MotorBatch;
import org.motorik.api.Pose;
import org.motorik.api.QuaternionOrder;
import org.motorik.api.Vec3;

/** The refusals of bad arguments, worded once. */
public final class Checks {
    /** How far from 1 a quaternion's norm or a matrix's scale may be: files with three decimals stay well inside. */
    public static final double NEARLY_RIGID = 1e-2;

    /** Normalising leaves the squared norm within three ulps of 1, so doing it again changes nothing. */
    public static final double UNIT_TO_ROUNDING = 7e-16;

    private static final double LEAST_SQUARED_NORM = (1 - NEARLY_RIGID) * (1 - NEARLY_RIGID);
    private static final double MOST_SQUARED_NORM = (1 + NEARLY_RIGID) * (1 + NEARLY_RIGID);

    private static final long BITS_OF_ONE = Double.doubleToRawLongBits(1);

    private Checks() {}

    /** Returns the value if it is finite. */
    public static double finite(String name, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(name + " is " + value + ", but must be finite");
        }
        return value;
    }

    /** Says whether a quaternion of this squared norm passes for a rotation. */
    public static boolean isNearlyUnit(double squaredNorm) {
        return squaredNorm >= LEAST_SQUARED_NORM && squaredNorm <= MOST_SQUARED_NORM;
    }

    /** Refuses a quaternion that does not pass for a rotation. */
    public static void nearlyUnit(double squaredNorm) {
        if (!isNearlyUnit(squaredNorm)) {
            throw new IllegalArgumentException("the quaternion has norm " + figure(Math.sqrt(squaredNorm))
                    + ", but a rotation's is 1 (within 0.01). Check that these four numbers are the quaternion,"
                    + " or normalise it");
        }
    }

    /** Refuses a t that is not finite, and says whether any lies outside [0, 1]. */
    public static boolean fractions(double[] t, int from, int to) {
        // Doubles from 0 to 1 are ordered as their bits, and integer operations need no branch.
        long beyond = 0;
        for (int i = from; i < to; i++) {
            long bits = Double.doubleToRawLongBits(t[i]);
            beyond |= bits | (BITS_OF_ONE - bits);
        }
        return beyond < 0 && anyOutside(t, from, to);
    }

    private static boolean anyOutside(double[] t, int from, int to) {
        boolean extrapolates = false;
        for (int i = from; i < to; i++) {
            if (isOutside(t[i])) {
                if (!Double.isFinite(t[i])) {
                    throw new IllegalArgumentException("t[" + i + "] is " + t[i] + ", but must be finite");
                }
                extrapolates = true;
            }
        }
        return extrapolates;
    }

    /** Says whether t is NaN or lies outside [0, 1] by more than rounding. */
    public static boolean isOutside(double t) {
        return !(Math.abs(t - 0.5) <= 0.5);
    }

    /** Returns the size if it is not negative. */
    public static int batchSize(int size) {
        if (size < 0) {
            throw new IllegalArgumentException("a batch cannot have the negative size " + size);
        }
        return size;
    }

    /** Refuses the arguments of a whole-batch interpolation unless they have one size. */
    public static void sameSizes(MotorBatch starts, MotorBatch ends, double[] t, MotorBatch out) {
        if (starts.size() != t.length || ends.size() != t.length || out.size() != t.length) {
            throw new IllegalArgumentException("the sizes must be equal, but " + sizes(starts, ends, t, out));
        }
    }

    /** Refuses the arguments of a segment's batch form unless they have one size. */
    public static void sameSizes(double[] t, MotorBatch out) {
        if (out.size() != t.length) {
            throw new IllegalArgumentException(
                    "the sizes must be equal, but t has " + t.length + " and out " + out.size());
        }
    }

    /** Refuses a range of indices that one of the arguments does not have. */
    public static void range(MotorBatch starts, MotorBatch ends, double[] t, MotorBatch out, int from, int to) {
        int size = Math.min(Math.min(starts.size(), ends.size()), Math.min(t.length, out.size()));
        if (from < 0 || from > to || to > size) {
            throw new IndexOutOfBoundsException(
                    "the range is [" + from + ", " + to + "), but " + sizes(starts, ends, t, out));
        }
    }

    private static String sizes(MotorBatch starts, MotorBatch ends, double[] t, MotorBatch out) {
        return "starts has " + starts.size() + ", ends " + ends.size() + ", t " + t.length + " and out " + out.size();
    }

    /** Refuses a pose array that does not hold exactly this many poses. */
    public static void wholePoseArray(double[] poses, int size) {
        if (poses.length != 7L * size) {
            throw new IllegalArgumentException(
                    size + " poses take " + 7L * size + " numbers, 7 each, but the array has " + poses.length);
        }
    }

    /** Refuses a range of indices that the batch or the pose array does not have. */
    public static void poseArrayRange(double[] poses, int size, int from, int to) {
        Objects.checkFromToIndex(from, to, Math.min(size, poses.length / 7));
    }

    /** Returns the pose whose seven numbers start at {@code at}, or refuses it under its index. */
    public static Pose poseAt(double[] poses, int at, QuaternionOrder order, int index) {
        try {
            return Pose.of(new Vec3(poses[at], poses[at + 1], poses[at + 2]), order.read(poses, at + 3));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("pose " + index + ": " + e.getMessage(), e);
        }
    }

    /** Returns the refusal of a motor, batch or dual quaternion that belongs to another backend. */
    public static IllegalArgumentException foreign(String what, Backend owner, Backend receiver) {
        return new IllegalArgumentException("a " + what + " of the '" + owner.name() + "' backend was given to the '"
                + receiver.name() + "' backend. Make all from one backend, or convert motors with"
                + " backend.motor(motor.toPose())");
    }

    /** Returns a number to six digits, for a message. */
    public static String figure(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(6)).stripTrailingZeros();
        return Math.abs(value) >= 1 && Math.abs(value) < 1e9 ? rounded.toPlainString() : rounded.toString();
    }
}
