package org.motorik.cli;

import java.nio.file.Path;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Mixin: where the data goes. Other mixins extend it, since a mixin inside another is not told its command. */
@SuppressWarnings("NullAway.Init") // picocli sets the annotated fields.
class OutputOptions {
    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to this file, whole or not at all. Default: standard output.")
    Path file = Path.of("-");

    boolean isStandardOutput() {
        return Output.isStandardOutput(file);
    }

    Output open() {
        return Output.open(file, Motorik.streams(command));
    }
}
