package org.motorik.api.internal;

import static org.motorik.api.internal.Blocks.LANE;
import static org.motorik.api.internal.Blocks.SIZE;

import java.util.Arrays;
import java.util.Objects;
import org.motorik.api.Backend;
import org.motorik.api.Motor;
import org.motorik.api.MotorBatch;
import org.motorik.api.QuaternionOrder;

/** A batch stored in {@link Blocks}. */
public final class BlockBatch implements MotorBatch {
    private final BlockCodec codec;
    private final int size;
    private final double[][] blocks;

    /** Makes a batch of identities. */
    public BlockBatch(BlockCodec codec, int size) {
        this.codec = codec;
        this.size = Checks.batchSize(size);
        this.blocks = new double[(int) ((size + SIZE - 1L) / SIZE)][Blocks.MOTOR_LANES * LANE];
        for (double[] block : blocks) {
            Arrays.fill(block, 0, SIZE, 1);
        }
    }

    /** Returns the blocks of a batch, refusing one of another backend. */
    static double[][] blocksOf(MotorBatch batch, BlockCodec codec) {
        if (batch instanceof BlockBatch own && own.codec.equals(codec)) {
            return own.blocks;
        }
        throw Checks.foreign("batch", batch.backend(), codec.backend());
    }

    @Override
    public Backend backend() {
        return codec.backend();
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Motor get(int index) {
        return codec.load(blocks[Objects.checkIndex(index, size) / SIZE], index % SIZE);
    }

    @Override
    public void set(int index, Motor motor) {
        codec.store(motor, blocks[Objects.checkIndex(index, size) / SIZE], index % SIZE);
    }

    @Override
    public void setPoses(double[] poses, QuaternionOrder order, int from, int to) {
        Checks.poseArrayRange(poses, size, from, to);
        double[] lanes = Blocks.scratch().work;
        for (int first = from - from % SIZE; first < to; first += SIZE) {
            int low = Math.max(from - first, 0);
            int high = Math.min(to - first, SIZE);
            PoseLanes.read(poses, order, first, lanes, low, high);
            codec.fromPoses(lanes, blocks[first / SIZE], low, high);
        }
    }

    @Override
    public void getPoses(double[] poses, QuaternionOrder order, int from, int to) {
        Checks.poseArrayRange(poses, size, from, to);
        double[] lanes = Blocks.scratch().work;
        for (int first = from - from % SIZE; first < to; first += SIZE) {
            int low = Math.max(from - first, 0);
            int high = Math.min(to - first, SIZE);
            codec.toPoses(blocks[first / SIZE], lanes, low, high);
            PoseLanes.write(lanes, low, high, poses, order, first);
        }
    }
}
