package org.motorik.cli;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** The {@code motorik} command. It exits with 0 on success, 1 on bad data or a failed check, and 2 on a wrong call. */
@Command(
        name = "motorik",
        description = "Interpolates rigid motion.",
        synopsisSubcommandLabel = "COMMAND",
        footerHeading = "%nExamples:%n",
        footer = {"  motorik resample samples/helix.tum --rate 100", "  motorik resample --help"})
@SuppressWarnings("NullAway.Init") // picocli sets the annotated fields.
public final class Motorik implements Runnable {
    private final Streams streams;

    @Spec
    CommandSpec spec;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    private Motorik(Streams streams) {
        this.streams = streams;
    }

    /** Runs one command, and exits with its status. */
    public static void main(String[] args) {
        // picocli would otherwise load classes for types and for Groovy that no option has.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.setProperty("picocli.disable.closures", "true");
        System.exit(execute(Streams.system(), args));
    }

    static Map<String, Class<?>> commands() {
        Map<String, Class<?>> commands = new LinkedHashMap<>();
        commands.put("resample", ResampleCommand.class);
        commands.put("interpolate", InterpolateCommand.class);
        commands.put("convert", ConvertCommand.class);
        commands.put("crosscheck", CrosscheckCommand.class);
        commands.put("diagnose", DiagnoseCommand.class);
        commands.put("evaluate", EvaluateCommand.class);
        commands.put("skin", SkinCommand.class);
        commands.put("view", ViewCommand.class);
        commands.put("list", ListCommand.class);
        commands.put("completion", CompletionCommand.class);
        return commands;
    }

    static CommandLine commandLine(Streams streams, Map<String, Class<?>> commands) {
        CommandLine line = new CommandLine(new Motorik(streams));
        commands.forEach(line::addSubcommand);
        return line;
    }

    /** Runs one command on the given streams, and returns its exit status. */
    static int execute(Streams streams, String... args) {
        if (args.length > 0 && args[0].equals("help")) {
            return args.length > 1 ? execute(streams, args[1], "--help") : execute(streams, "--help");
        }
        Map<String, Class<?>> commands = commands();
        // Reading a command's annotations takes time, so only the one that is called for is added.
        if (args.length > 0 && commands.containsKey(args[0])) {
            commands.keySet().removeIf(name -> !name.equals(args[0]));
        }
        CommandLine line = commandLine(streams, commands);
        String version = Motorik.class.getPackage().getImplementationVersion();
        line.getCommandSpec().version("motorik " + (version == null ? "(unpackaged)" : version));
        line.setOut(new PrintWriter(new OutputStreamWriter(streams.out(), StandardCharsets.UTF_8), true))
                .setErr(streams.err())
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((e, unused) -> Failures.wrongCall(e, streams))
                .setExecutionExceptionHandler((e, unused, result) -> Failures.failed(e, streams));
        try {
            return line.execute(args);
        } catch (Error e) {
            return Failures.failed(e, streams);
        } finally {
            streams.progress().stop();
            line.getOut().flush();
        }
    }

    /** Returns the streams of the run to which a command or a mixin belongs. */
    static Streams streams(CommandSpec command) {
        return ((Motorik) command.root().userObject()).streams;
    }

    @Override
    public void run() {
        throw new ParameterException(
                spec.commandLine(),
                "name a command: " + String.join(", ", commands().keySet()));
    }
}
