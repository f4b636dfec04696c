package org.motorik.motion.diagnosis;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.motorik.api.convention.PoseConversion;

/** One run of {@code motorik convert}: what it does, how far-fetched it is, its causes in words, and its options. */
record Steps(PoseConversion conversion, double cost, List<String> causes, List<String> options) {
    static final Steps NONE = new Steps(PoseConversion.IDENTITY, 0, List.of(), List.of());

    Steps then(UnaryOperator<PoseConversion> step, double stepCost, String cause, String... stepOptions) {
        return new Steps(
                step.apply(conversion),
                cost + stepCost,
                Stream.concat(causes.stream(), Stream.of(cause)).toList(),
                Stream.concat(options.stream(), Stream.of(stepOptions)).toList());
    }
}
