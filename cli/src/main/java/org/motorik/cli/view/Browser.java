package org.motorik.cli.view;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Opens an address in the user's browser. */
public final class Browser {
    private Browser() {}

    /** Starts the program that {@code BROWSER} names, or else the system's opener, and tells of a failure. */
    public static void open(String address, Consumer<String> notes) {
        List<String> command = new ArrayList<>(opener());
        command.add(address);
        String advice = "Could not open a browser with " + command.get(0) + ". Open the address yourself.";
        try {
            Process process = new ProcessBuilder(command)
                    .redirectOutput(Redirect.DISCARD)
                    .redirectError(Redirect.DISCARD)
                    .start();
            process.getOutputStream().close();
            // The opener may be the browser itself, which runs for as long as the user likes.
            if (process.waitFor(5, TimeUnit.SECONDS) && process.exitValue() != 0) {
                notes.accept(advice);
            }
        } catch (IOException e) {
            notes.accept(advice);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static List<String> opener() {
        String chosen = System.getenv("BROWSER");
        if (chosen != null && !chosen.isBlank()) {
            return List.of(chosen);
        }
        String system = System.getProperty("os.name", "");
        if (system.startsWith("Windows")) {
            return List.of("rundll32", "url.dll,FileProtocolHandler");
        }
        return List.of(system.startsWith("Mac") ? "open" : "xdg-open");
    }
}
