package org.motorik.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.motorik.formats.FileFormatException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever went wrong into a message and an exit status. */
final class Failures {
    private Failures() {}

    static int wrongCall(ParameterException e, Streams streams) {
        String command = e.getCommandLine().getCommandSpec().qualifiedName();
        streams.note(command + ": " + e.getMessage());
        UnmatchedArgumentException.printSuggestions(e, streams.err());
        streams.note("See '" + command + " --help'.");
        return 2;
    }

    static int failed(Throwable thrown, Streams streams) {
        Throwable e = thrown instanceof UncheckedIOException io && io.getCause() != null ? io.getCause() : thrown;
        if (e instanceof Output.ClosedPipe) {
            return 0;
        }
        String message = message(e);
        streams.note(Plugin.blame(e).filter(blame -> !message.contains(blame)).orElse(message));
        return 1;
    }

    private static String message(Throwable e) {
        if (e instanceof CommandFailure || e instanceof FileFormatException) {
            return String.valueOf(e.getMessage());
        }
        if (e instanceof FileSystemException file) {
            return file.getFile() + ": " + reason(file) + ".";
        }
        if (e instanceof IOException || e instanceof IllegalArgumentException) {
            return "motorik: " + e.getMessage();
        }
        if (e instanceof OutOfMemoryError) {
            return "motorik: out of memory. Give Java more, as in JAVA_OPTS=-Xmx4g. To resample in little memory,"
                    + " sort the input and the query times beforehand.";
        }
        return "motorik: unexpected failure: " + e;
    }

    /** Returns why a file could not be used, without its name. */
    static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or directory. Check the path";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = e instanceof FileSystemException file ? file.getReason() : e.getMessage();
        return reason == null ? e.getClass().getSimpleName() : reason;
    }
}
