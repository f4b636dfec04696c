package org.motorik.api.internal;

import org.motorik.api.Backend;
import org.motorik.api.Motor;

/** How one backend's motors go into and come out of {@link Blocks}. Index {@code i} counts within the block. */
public interface BlockCodec {
    /** Returns the backend. Its identity motor has 1 in the first lane and 0 in the others. */
    Backend backend();

    /** Returns the motor at an index. */
    Motor load(double[] block, int i);

    /** Stores a motor at an index, refusing one of another backend. */
    void store(Motor motor, double[] block, int i);

    /** Turns the poses in the lanes x, y, z, qw, qx, qy, qz of {@code poses} into motors. */
    void fromPoses(double[] poses, double[] block, int from, int to);

    /** Turns motors into poses in the lanes x, y, z, qw, qx, qy, qz of {@code poses}. */
    void toPoses(double[] block, double[] poses, int from, int to);
}
