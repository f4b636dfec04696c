package org.motorik.cli;

import java.io.IOException;
import java.net.BindException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.motorik.api.Backend;
import org.motorik.api.Strategies;
import org.motorik.cli.view.BadField;
import org.motorik.cli.view.Browser;
import org.motorik.cli.view.ViewServer;
import org.motorik.cli.view.Viewer;
import org.motorik.formats.gltf.GltfReader;
import org.motorik.formats.trajectory.TrajectoryReader;
import org.motorik.motion.skinning.Model;
import org.motorik.motion.trajectory.Trajectory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        description = "Shows the strategies side by side in a browser.",
        customSynopsis = "motorik view [INPUT] [--port N] [--no-browser] [--export FILE.html] [OPTIONS]",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  motorik view",
            "  motorik view samples/helix.tum",
            "  motorik view samples/limb.gltf",
            "  motorik view --state 'preset=unity&beta=1.5' --export unity.html"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the annotated fields.
final class ViewCommand implements Callable<Integer> {
    private static final int LAST_PORT = 65_535;

    @Spec
    CommandSpec spec;

    @Parameters(
            paramLabel = "INPUT",
            arity = "0..1",
            description = "A trajectory, - for one on standard input, or a .glb or .gltf model.")
    @Nullable
    Path input;

    @Option(names = "--port", paramLabel = "N", description = "The port on 127.0.0.1. Default: a free one.")
    int port;

    @Option(names = "--no-browser", description = "Only print the address.")
    boolean noBrowser;

    @Option(names = "--export", paramLabel = "FILE.html", description = "Write one self-contained page, and stop.")
    @Nullable
    Path export;

    @Option(
            names = "--state",
            paramLabel = "ADDRESS",
            description = "What to show: an address copied from the viewer, or the part after its #.")
    String state = "";

    @Mixin
    BackendOptions backend;

    @Mixin
    ReadingOptions reading;

    @Override
    public Integer call() throws IOException {
        if (port < 0 || port > LAST_PORT) {
            throw wrongCall("--port: " + port + " is not from 0 to " + LAST_PORT);
        }
        if (export != null
                && input != null
                && Files.isRegularFile(input)
                && Files.exists(export)
                && Files.isSameFile(input, export)) {
            throw wrongCall("--export names the input itself. Choose another file");
        }
        Streams streams = Motorik.streams(spec);
        Viewer viewer = viewer(streams);
        streams.progress().stop();
        String pairs = state.strip().replaceFirst("^(?:(?:https?|file)://[^#]*)?#?", "");
        try {
            if (export == null) {
                viewer.check(pairs);
                serve(viewer, pairs, streams);
            } else {
                String page = viewer.export(pairs);
                try (Output out = Output.open(export, streams)) {
                    out.print(page);
                    out.commit();
                }
            }
        } catch (IllegalArgumentException e) {
            throw e instanceof BadField bad ? wrongCall("--state: " + bad.field() + ": " + bad.getMessage()) : e;
        }
        return 0;
    }

    private Viewer viewer(Streams streams) throws IOException {
        List<Strategies> registries = new ArrayList<>(List.of(backend.chosen()));
        for (Backend other : backend.backends()) {
            if (!other.name().equals(registries.get(0).backend().name())) {
                registries.add(backend.strategies(other));
            }
        }
        if (input == null) {
            return Viewer.of(registries);
        }
        // An exported page is for other people, who need not learn the folder.
        String name = ReadingOptions.nameOf(Objects.requireNonNullElse(input.getFileName(), input));
        if (name.matches("(?is).*\\.(glb|gltf)")) {
            Model model = GltfReader.read(input, streams::note);
            if (model.meshes().stream().allMatch(each -> each.mesh().triangles().length == 0)) {
                throw new CommandFailure(
                        input + ": no node has triangles, so there is nothing to show. Export the meshes too.");
            }
            return Viewer.of(registries, name, model);
        }
        try (TrajectoryReader keys = reading.open(input)) {
            Trajectory trajectory = Trajectory.of(keys);
            ResampleSummary.leftOut(keys).ifPresent(streams::note);
            return Viewer.of(registries, name, trajectory, keys.hasTime());
        } catch (IllegalArgumentException e) {
            throw new CommandFailure(ReadingOptions.nameOf(input) + ": " + e.getMessage() + ".", e);
        }
    }

    /** Serves until the process is stopped, or this thread is interrupted. */
    private void serve(Viewer viewer, String pairs, Streams streams) throws IOException {
        try (ViewServer server = ViewServer.start(viewer, port)) {
            String address = server.address() + (pairs.isEmpty() ? "" : "#" + pairs.replace(" ", "%20"));
            spec.commandLine().getOut().println(address);
            streams.note("Serving to this machine only. Press Ctrl+C to stop.");
            if (!noBrowser) {
                Browser.open(address, streams::note);
            }
            new CountDownLatch(1).await();
        } catch (BindException e) {
            throw new CommandFailure(
                    "--port " + port + ": cannot listen there: " + e.getMessage()
                            + ". Leave it out to get a free port.",
                    e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private ParameterException wrongCall(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
