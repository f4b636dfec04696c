package org.motorik.conformance;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One law, and the code that throws an {@link AssertionError} naming it where it is broken. */
record Check(String law, Runnable body) {
    /** The largest error of one operation: 45 ulps of 1. */
    static final double BAR = 1e-14;

    /** For laws about copying or leaving alone, which allow no rounding. */
    static final int EXACT = 0;

    void run() {
        body.run();
    }

    /** The miss of every input is at most one bar for each of the operations that the law chains. */
    static <T> Check forAll(String law, int operations, List<T> inputs, ToDoubleFunction<T> miss) {
        return measuring(law, operations, inputs, (input, worst) -> worst.add(input, miss.applyAsDouble(input)));
    }

    /** As {@link #forAll}, where one input, such as a batch, yields many misses. */
    static <T> Check measuring(String law, int operations, List<T> inputs, BiConsumer<T, Worst> measure) {
        return new Check(law, () -> {
            Worst worst = new Worst();
            for (T input : inputs) {
                try {
                    measure.accept(input, worst);
                } catch (RuntimeException e) {
                    throw new AssertionError(broken(law, input) + "\n  threw: " + e, e);
                }
            }
            worst.require(law, operations * BAR);
        });
    }

    /** The call throws this type for every input, with all the words in its message. */
    static <T> Check refuses(
            String law, Class<? extends RuntimeException> type, List<T> inputs, Consumer<T> call, String... words) {
        return new Check(law, () -> {
            for (T input : inputs) {
                RuntimeException thrown = thrownBy(() -> call.accept(input));
                if (thrown == null
                        || !type.isInstance(thrown)
                        || !Stream.of(words).allMatch(String.valueOf(thrown.getMessage())::contains)) {
                    throw new AssertionError(
                            broken(law, input) + "\n  threw: " + (thrown == null ? "nothing" : thrown) + "\n  wanted: "
                                    + type.getSimpleName() + (words.length == 0 ? "" : " saying " + List.of(words)),
                            thrown);
                }
            }
        });
    }

    static @Nullable RuntimeException thrownBy(Runnable call) {
        try {
            call.run();
            return null;
        } catch (RuntimeException e) {
            return e;
        }
    }

    static String broken(String law, Object input) {
        return "Broken law: " + law + "\n  input: " + input;
    }
}
