package org.motorik.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;

/** Builds plugin jars from source, so that their classes are nowhere on the tests' class path. */
final class PluginJars {
    private PluginJars() {}

    /** A strategy whose {@code between(a, b)} has this body. */
    static Path strategy(Path directory, String name, String body) throws IOException {
        return build(directory, "Strategy", """
                public String name() { return "%s"; }
                public Segment between(Motor a, Motor b) { %s }
                """.formatted(name, body));
    }

    /** A backend that hands its work to the Hamilton one, with {@code motor(pose)} returning this expression. */
    static Path backend(Path directory, String name, String motor, String members) throws IOException {
        return build(directory, "Backend", """
                final Backend inner = new org.motorik.hamilton.HamiltonBackend();
                public String name() { return "%s"; }
                public Motor motor(Pose pose) { return %s; }
                public Motor exp(Twist twist) { return inner.exp(twist); }
                public java.util.List<Strategy> strategies() { return inner.strategies(); }
                public MotorBatch newBatch(int size) { return inner.newBatch(size); }
                %s
                """.formatted(name, motor, members));
    }

    /** A jar of one class, {@code Mine}, which it lists as a provider of a service. */
    static Path build(Path directory, String service, String members) throws IOException {
        Path classes = Files.createTempDirectory(directory, "plugin");
        Path source = Files.writeString(
                classes.resolve("Mine.java"),
                "import org.motorik.api.*; public class Mine implements " + service + " {" + members + "}");
        run("javac", "-proc:none", "-cp", System.getProperty("java.class.path"), source.toString());
        return pack(classes, service, "Mine");
    }

    static Path pack(Path classes, String service, String listed) throws IOException {
        Path services = Files.createDirectories(classes.resolve("META-INF/services"));
        Files.writeString(services.resolve("org.motorik.api." + service), listed);
        Path jar = Path.of(classes + ".jar");
        run("jar", "cf", jar.toString(), "-C", classes.toString(), ".");
        return jar;
    }

    private static void run(String tool, String... args) {
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, args))
                .isZero();
    }
}
