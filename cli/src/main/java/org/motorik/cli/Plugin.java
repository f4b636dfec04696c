package org.motorik.cli;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import java.util.zip.ZipException;
import org.motorik.api.Backend;
import org.motorik.api.Strategy;

/** What one jar of {@code --plugin} provides. Each jar has a class loader of its own, which is named after it. */
record Plugin(Path jar, List<Backend> backends, List<Strategy> strategies) {
    private static final String LABEL = "plugin ";

    static Plugin load(Path jar) {
        ClassLoader loader = loaderOf(jar);
        Plugin plugin;
        try {
            plugin = new Plugin(jar, provided(Backend.class, loader), provided(Strategy.class, loader));
        } catch (ServiceConfigurationError | LinkageError e) {
            throw new CommandFailure(
                    blame(e).orElse(LABEL + jar + ": cannot be loaded: " + e.getMessage()
                            + ". The jar must hold each class that it lists and all that these need, built for Java "
                            + Runtime.version().feature() + " or earlier, with a public constructor of no arguments."),
                    e);
        }
        if (plugin.backends.isEmpty() && plugin.strategies.isEmpty()) {
            throw plugin.refusal("it provides no strategy and no backend. List its classes in META-INF/services/"
                    + Strategy.class.getName() + " or META-INF/services/" + Backend.class.getName());
        }
        return plugin;
    }

    /** Returns a message that names the plugin and its method, if something was thrown while a plugin's code ran. */
    static Optional<String> blame(Throwable thrown) {
        for (Throwable e = thrown; e != null; e = e.getCause()) {
            for (StackTraceElement frame : e.getStackTrace()) {
                String loader = frame.getClassLoaderName();
                if (loader != null && loader.startsWith(LABEL)) {
                    String reason = e.getMessage() == null || e instanceof Error ? e.toString() : e.getMessage();
                    return Optional.of(
                            loader + ": " + frame.getClassName() + "." + frame.getMethodName() + " failed: " + reason);
                }
            }
        }
        return Optional.empty();
    }

    CommandFailure refusal(String reason) {
        return new CommandFailure(LABEL + jar + ": " + reason + ".");
    }

    /** The loader is never closed, since the plugin's classes load as they are needed until the program ends. */
    private static ClassLoader loaderOf(Path jar) {
        if (Files.isDirectory(jar)) {
            throw new CommandFailure(LABEL + jar + ": this is a directory. Name a jar in it.");
        }
        try {
            new JarFile(jar.toFile()).close(); // A class loader would pass over a bad jar in silence.
            return new URLClassLoader(LABEL + jar, new URL[] {jar.toUri().toURL()}, Plugin.class.getClassLoader());
        } catch (ZipException e) {
            throw new CommandFailure(LABEL + jar + ": not a jar (" + e.getMessage() + "). Build it again.", e);
        } catch (IOException e) {
            throw new CommandFailure(LABEL + jar + ": " + Failures.reason(e) + ".", e);
        }
    }

    private static <T> List<T> provided(Class<T> service, ClassLoader loader) {
        return ServiceLoader.load(service, loader).stream()
                .filter(provider -> loader.equals(provider.type().getClassLoader()))
                .map(ServiceLoader.Provider::get)
                .toList();
    }
}
