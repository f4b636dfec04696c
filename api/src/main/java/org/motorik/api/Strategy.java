package org.motorik.api;

import java.util.Optional;

/**
 * An interpolator with a name, which is what {@link Strategies} holds. One that uses only this API, and takes its
 * backend from {@link Motor#backend()}, runs on every backend.
 *
 * <p>A strategy may take one number, written after a colon as in {@code kenlerp:0.5}. It then overrides both
 * {@link #parameterName} and {@link #withParameter}, and itself stands for the default value.
 */
public interface Strategy extends Interpolator {
    /** Returns the name: lower-case letters, digits and hyphens, starting with a letter. */
    String name();

    /** Returns one line for lists of strategies. */
    default String description() {
        return "";
    }

    /** Returns what the number after the colon is called, or nothing if this strategy takes none. */
    default Optional<String> parameterName() {
        return Optional.empty();
    }

    /**
     * Returns this strategy with another value of its parameter.
     *
     * @throws IllegalArgumentException if it has no parameter or the value does not suit it
     */
    default Strategy withParameter(double value) {
        throw new IllegalArgumentException("the strategy '" + name() + "' takes no parameter. Write it without one");
    }
}
