package org.motorik.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        description = "Prints a script that completes commands and options in bash and zsh.",
        footerHeading = "%nExample:%n",
        footer = "  motorik completion")
@SuppressWarnings("NullAway.Init") // picocli sets the annotated fields.
final class CompletionCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    OutputOptions output;

    @Override
    public Integer call() throws IOException {
        try (Output out = output.open()) {
            out.print(AutoComplete.bash("motorik", Motorik.commandLine(Motorik.streams(spec), Motorik.commands())));
            out.commit();
        }
        return 0;
    }
}
