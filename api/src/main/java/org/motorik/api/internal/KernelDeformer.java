package org.motorik.api.internal;

import static org.motorik.api.internal.Blocks.LANE;
import static org.motorik.api.internal.Blocks.MOTOR_LANES;
import static org.motorik.api.internal.Blocks.SIZE;

import java.util.LinkedHashMap;
import java.util.Map;
import org.motorik.api.Deformer;
import org.motorik.api.Influences;
import org.motorik.api.MotorBatch;

/**
 * A built-in deformer: checks the arguments, and lays out motors and influences for a backend's loop over the points.
 *
 * <p>A sign depends only on the motor and the point's heaviest one, so it is settled once a call for each such pair,
 * not for each point: entry k has the eight coefficients {@code signed[pairs[k]]}. Each motor is an array of its own,
 * because constant indices need the fewest checks.
 */
public abstract class KernelDeformer implements Deformer {
    /** Each point has at least this many entries, padded with weight zero, so that the usual case needs no loop. */
    public static final int USUAL = 4;

    /** Motors within a half turn of each other need under 30 steps; this leaves room for those spread all round. */
    protected static final int ITERATIONS = 500;

    /** Where each point's entries start, and last where they end. */
    protected final int[] starts;
    /** Each entry's pair. A point's first entry is its heaviest. */
    protected final int[] pairs;
    /** Each entry's weight over the heaviest's, which saves that one its multiplications. */
    protected final double[] weights;
    /** Each pair's motor in this call, with the right sign. */
    protected final double[][] signed;

    /** Each motor, and last the identity. */
    private final double[][] palette;

    private final double[][] negated;

    private final BlockCodec codec;
    private final int motorCount;
    /** The index of each pair's heaviest motor, in the upper half, and its own. */
    private final long[] members;

    /** Lays out the influences. */
    protected KernelDeformer(BlockCodec codec, Influences influences) {
        this.codec = codec;
        motorCount = influences.motorCount();
        starts = new int[influences.pointCount() + 1];
        for (int point = 0; point < influences.pointCount(); point++) {
            starts[point + 1] = Math.addExact(starts[point], Math.max(USUAL, influences.count(point)));
        }
        pairs = new int[starts[influences.pointCount()]];
        weights = new double[pairs.length];
        palette = new double[motorCount + 1][MOTOR_LANES];
        negated = new double[motorCount + 1][MOTOR_LANES];
        palette[motorCount][0] = 1;
        Map<Long, Integer> known = new LinkedHashMap<>();
        for (int point = 0; point < influences.pointCount(); point++) {
            int count = influences.count(point);
            int heaviest = count > 0 ? influences.index(point, 0) : motorCount;
            for (int rank = 0; starts[point] + rank < starts[point + 1]; rank++) {
                int own = rank < count ? influences.index(point, rank) : heaviest;
                long pair = ((long) heaviest << 32) | own;
                pairs[starts[point] + rank] = known.computeIfAbsent(pair, unused -> known.size());
                weights[starts[point] + rank] =
                        rank < count ? influences.weight(point, rank) / influences.weight(point, 0) : 0;
            }
            weights[starts[point]] = 1;
        }
        members = known.keySet().stream().mapToLong(Long::longValue).toArray();
        signed = new double[members.length][];
    }

    /** Says whether the short way from one motor to another needs its negative. */
    protected abstract boolean flips(double[] heaviest, double[] other);

    /** Moves every point, by the iterative blend or the linear one. */
    protected abstract void deform(
            boolean iterate, double[] points, double[] directions, double[] movedPoints, double[] movedDirections);

    @Override
    public final void dlb(
            MotorBatch motors, double[] points, double[] directions, double[] movedPoints, double[] movedDirections) {
        check(points, directions, movedPoints, movedDirections);
        load(motors);
        deform(false, points, directions, movedPoints, movedDirections);
    }

    @Override
    public final void dib(
            MotorBatch motors, double[] points, double[] directions, double[] movedPoints, double[] movedDirections) {
        check(points, directions, movedPoints, movedDirections);
        load(motors);
        deform(true, points, directions, movedPoints, movedDirections);
    }

    /** Returns the refusal of a point whose iterative blend does not converge. */
    protected static ArithmeticException diverged(int point) {
        return new ArithmeticException("the iterative blend of point " + point + " did not converge in " + ITERATIONS
                + " steps: its rotations are too far apart. Use the linear blend");
    }

    private void check(double[] points, double[] directions, double[] movedPoints, double[] movedDirections) {
        long length = 3L * (starts.length - 1);
        if (points.length != length
                || movedPoints.length != length
                || movedDirections.length != directions.length
                || (directions.length != length && directions.length != 0)) {
            throw new IllegalArgumentException("the arrays have " + points.length + ", " + directions.length + ", "
                    + movedPoints.length + " and " + movedDirections.length + " numbers. Give each " + length
                    + ", three for a point, or leave both arrays of directions empty");
        }
    }

    private void load(MotorBatch motors) {
        double[][] blocks = BlockBatch.blocksOf(motors, codec);
        if (motors.size() < motorCount) {
            throw new IllegalArgumentException(
                    "the influences need " + motorCount + " motors, but the batch has " + motors.size());
        }
        for (int motor = 0; motor < motorCount; motor++) {
            for (int k = 0; k < MOTOR_LANES; k++) {
                double coefficient = blocks[motor / SIZE][k * LANE + motor % SIZE];
                palette[motor][k] = coefficient;
                negated[motor][k] = -coefficient;
            }
        }
        for (int pair = 0; pair < members.length; pair++) {
            int own = (int) members[pair];
            signed[pair] = flips(palette[(int) (members[pair] >>> 32)], palette[own]) ? negated[own] : palette[own];
        }
    }
}
