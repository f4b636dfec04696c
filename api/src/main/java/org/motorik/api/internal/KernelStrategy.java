package org.motorik.api.internal;

import static org.motorik.api.internal.Blocks.LANE;
import static org.motorik.api.internal.Blocks.SIZE;

import java.util.Arrays;
import java.util.Optional;
import org.motorik.api.Motor;
import org.motorik.api.MotorBatch;
import org.motorik.api.Segment;
import org.motorik.api.Strategy;
import org.motorik.api.Twist;

/** A built-in strategy: checks the arguments, and hands a backend's kernel one block at a time. */
public abstract class KernelStrategy implements Strategy {
    /** The β of a plain {@code kenlerp}. */
    public static final double DEFAULT_BETA = 0.5;

    /** This many pairs take 800 kB, more than most level 2 caches hold. */
    private static final int BEYOND_CACHE = 16 * SIZE;

    /** The strategies that every backend derives for itself. */
    public enum Kind {
        /** Screw interpolation. */
        SCLERP("sclerp", "constant twist about one screw axis"),
        /** Separate interpolation. */
        SEP("sep", "position on the straight line, rotation by slerp"),
        /** Linear blending. */
        DLB("dlb", "linear blend of the two motors, normalised: close to sclerp, and cheaper"),
        /** Kenwright's hybrid. */
        KENLERP("kenlerp", "from sep at beta = 0 to sclerp at beta = 1, exaggerated beyond; beta defaults to 0.5");

        private final String id;
        private final String description;

        Kind(String id, String description) {
            this.id = id;
            this.description = description;
        }
    }

    private final Kind kind;
    private final BlockCodec codec;

    /** Makes a strategy on the backend of a codec. */
    protected KernelStrategy(Kind kind, BlockCodec codec) {
        this.kind = kind;
        this.codec = codec;
    }

    /**
     * Interpolates the indices from {@code from} to {@code to} of one block. {@code out} is neither of the inputs.
     *
     * @param work a block of {@link Blocks#WORK_LANES} lanes: the first holds t, the others are free
     * @param extrapolates whether some t may lie outside [0, 1]
     */
    protected abstract void kernel(
            double[] start, double[] end, double[] work, double[] out, int from, int to, boolean extrapolates);

    @Override
    public final String name() {
        return kind.id;
    }

    @Override
    public final String description() {
        return kind.description;
    }

    @Override
    public final Optional<String> parameterName() {
        return kind == Kind.KENLERP ? Optional.of("beta") : Optional.empty();
    }

    @Override
    public final void interpolate(MotorBatch starts, MotorBatch ends, double[] t, MotorBatch out, int from, int to) {
        Checks.range(starts, ends, t, out, from, to);
        double[][] startBlocks = BlockBatch.blocksOf(starts, codec);
        double[][] endBlocks = BlockBatch.blocksOf(ends, codec);
        double[][] outBlocks = BlockBatch.blocksOf(out, codec);
        boolean extrapolates = Checks.fractions(t, from, to);
        Blocks.Scratch scratch = Blocks.scratch();
        for (int first = from - from % SIZE; first < to; first += SIZE) {
            int low = Math.max(from - first, 0);
            int high = Math.min(to - first, SIZE);
            double[] target = outBlocks[first / SIZE];
            double[] start = apartFrom(target, startBlocks[first / SIZE], scratch.start);
            double[] end = apartFrom(target, endBlocks[first / SIZE], scratch.end);
            if (to - from >= BEYOND_CACHE) {
                scratch.fetched = fetch(start, end, target);
            }
            System.arraycopy(t, first + low, scratch.work, low, high - low);
            kernel(start, end, scratch.work, target, low, high, extrapolates);
        }
    }

    /**
     * Reads each cache line of three blocks, in order. The processor's prefetcher follows three straight runs through
     * memory far better than the 24 lanes of a kernel.
     */
    private static long fetch(double[] start, double[] end, double[] out) {
        long seen = 0;
        for (int k = 0; k < Blocks.MOTOR_LANES * LANE; k += 8) {
            seen ^= Double.doubleToRawLongBits(start[k])
                    ^ Double.doubleToRawLongBits(end[k])
                    ^ Double.doubleToRawLongBits(out[k]);
        }
        return seen;
    }

    private static double[] apartFrom(double[] target, double[] input, double[] spare) {
        if (input != target) {
            return input;
        }
        System.arraycopy(input, 0, spare, 0, input.length);
        return spare;
    }

    /** A kernel for one pair. */
    public interface Sampler {
        /** Fills the first {@code count} indices of a block. The arguments are those of {@link #kernel}. */
        void sample(double[] work, double[] out, int count, boolean extrapolates);
    }

    /** A segment of this strategy, whose batch form goes through a kernel. */
    protected abstract class KernelSegment implements Segment {
        private final Motor start;
        private final Motor end;

        /** Makes the segment between two motors. */
        protected KernelSegment(Motor start, Motor end) {
            this.start = start;
            this.end = end;
        }

        /** Returns the motor at a finite t, by the readable scalar formula. */
        protected abstract Motor evaluate(double t);

        /** Returns the body's twist at a finite t. */
        protected abstract Twist differentiate(double t);

        @Override
        public final Twist twistAt(double t) {
            return differentiate(Checks.finite("t", t));
        }

        @Override
        public final Motor at(double t) {
            return evaluate(Checks.finite("t", t));
        }

        @Override
        public final void at(double[] t, MotorBatch out) {
            Checks.sameSizes(t, out);
            double[][] blocks = BlockBatch.blocksOf(out, codec);
            boolean extrapolates = Checks.fractions(t, 0, t.length);
            double[] work = Blocks.scratch().work;
            Sampler sampler = sampler();
            for (int first = 0; first < t.length; first += SIZE) {
                int count = Math.min(t.length - first, SIZE);
                System.arraycopy(t, first, work, 0, count);
                sampler.sample(work, blocks[first / SIZE], count, extrapolates);
            }
        }

        /** Returns the kernel for this one pair. Unless overridden, it runs the pair kernel on copies. */
        protected Sampler sampler() {
            Blocks.Scratch scratch = Blocks.scratch();
            return (work, out, count, extrapolates) -> kernel(
                    repeat(start, scratch.start, count),
                    repeat(end, scratch.end, count),
                    work,
                    out,
                    0,
                    count,
                    extrapolates);
        }

        private double[] repeat(Motor motor, double[] block, int count) {
            codec.store(motor, block, 0);
            for (int lane = 0; lane < block.length; lane += LANE) {
                Arrays.fill(block, lane, lane + count, block[lane]);
            }
            return block;
        }
    }
}
