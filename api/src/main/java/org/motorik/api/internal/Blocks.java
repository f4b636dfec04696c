package org.motorik.api.internal;

/**
 * The layout that lets HotSpot vectorise a kernel with no JVM flag.
 *
 * <p>A block is one {@code double[]} cut into lanes. A lane holds one coefficient of up to {@link #SIZE} motors, so
 * coefficient k of motor i is at {@code k * LANE + i}. The compiler vectorises a loop only if it is short (about
 * 60 nodes of its graph, which is one quaternion product), has no branch or call, and indexes every array by {@code i}
 * plus a compile-time constant. That is why each kernel is a row of small methods of one loop each that spell out
 * their lanes, and why two of them cannot share a loop that takes the lanes as arguments. See also {@link #bounded}
 * and {@link Fused}.
 */
public final class Blocks {
    /** Motors to a block. Smaller ones lose in each loop's scalar head and tail, larger ones in the cache. */
    public static final int SIZE = 256;

    /** The distance between lanes: one cache line more than their size, so that they fall into different cache sets. */
    public static final int LANE = SIZE + 8;

    /** The lanes of a block of motors. */
    public static final int MOTOR_LANES = 8;

    /** The lanes of a kernel's work block. The first holds t. */
    public static final int WORK_LANES = 24;

    private static final ThreadLocal<Scratch> SCRATCH = ThreadLocal.withInitial(Scratch::new);

    private Blocks() {}

    /**
     * Returns an index of a block unchanged, in a form that tells the compiler that it is small. Only then does it fold
     * a lane's offset into the address, and a loop with more than four lanes stays short enough to vectorise.
     */
    public static int bounded(int index) {
        return index & (2 * SIZE - 1);
    }

    static Scratch scratch() {
        return SCRATCH.get();
    }

    /** One thread's blocks, kept so that a call allocates nothing. */
    static final class Scratch {
        final double[] work = new double[WORK_LANES * LANE];
        final double[] start = new double[MOTOR_LANES * LANE];
        final double[] end = new double[MOTOR_LANES * LANE];
        /** Takes what is read only to bring it into the cache, so that the compiler keeps the reads. */
        long fetched;
    }
}
