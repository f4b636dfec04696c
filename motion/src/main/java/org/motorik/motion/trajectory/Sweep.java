package org.motorik.motion.trajectory;

import java.util.function.Consumer;

/** One pass over the keys, which yields its results in the order of time. */
@FunctionalInterface
interface Sweep {
    ResampleReport run(Consumer<Sample> out);
}
