package org.motorik.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.motorik.api.Strategies;
import org.motorik.formats.gltf.GltfReader;
import org.motorik.formats.internal.ShortestDecimal;
import org.motorik.motion.skinning.Animator;
import org.motorik.motion.skinning.Clip;
import org.motorik.motion.skinning.Model;
import org.motorik.motion.skinning.SkinningMethod;
import org.motorik.motion.trajectory.CurveStrategy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        description = "Poses a glTF model, and writes it as OBJ. Without a time, lists its clips.",
        customSynopsis = "motorik skin MODEL [--time SECONDS | --rate HZ] [OPTIONS]",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  motorik skin samples/limb.gltf",
            "  motorik skin samples/limb.gltf --animation twist --time 1 -o limb.obj",
            "  motorik skin samples/limb.gltf --rate 24 --method linear -o limb.obj"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the annotated fields.
final class SkinCommand implements Callable<Integer> {
    /** Nearly an hour at 30 Hz. More files than this in one folder are taken for a slip. */
    private static final int MOST_FRAMES = 100_000;

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "MODEL", description = "A .glb or .gltf file, or - for standard input.")
    Path input;

    @Option(names = "--animation", paramLabel = "NAME|INDEX", description = "The clip. Default: the first, 0.")
    @Nullable
    String animation;

    @Option(
            names = "--time",
            paramLabel = "SECONDS",
            converter = Converters.Finite.class,
            description = "The time in the clip. A model without clips is at rest.")
    @Nullable
    Double time;

    @Option(
            names = "--rate",
            paramLabel = "HZ",
            converter = Converters.Finite.class,
            description = "The whole clip, a file a frame: -o a.obj gives a-0000.obj, a-0001.obj and so on.")
    @Nullable
    Double rate;

    @Option(
            names = "--method",
            paramLabel = "NAME",
            converter = Converters.Method.class,
            description = "dlb (the default), dib or linear.")
    SkinningMethod method = SkinningMethod.DLB;

    @Option(
            names = "--strategy",
            paramLabel = "NAME",
            description = "Move joints between LINEAR keys by one from 'motorik list'. Default: as glTF specifies.")
    @Nullable
    String strategy;

    @Mixin
    BackendOptions backend;

    @Mixin
    OutputOptions output;

    /** Returns each method's name and description. */
    static Map<String, String> methods() {
        Map<String, String> methods = new LinkedHashMap<>();
        for (SkinningMethod each : SkinningMethod.values()) {
            methods.put(
                    each.name().toLowerCase(Locale.ROOT),
                    switch (each) {
                        case DLB -> "linear blend of the joints' motors, which keeps volume (the default)";
                        case DIB -> "their iterated, exact blend";
                        case LINEAR -> "linear blend of the joints' matrices, as glTF specifies";
                    });
        }
        return methods;
    }

    @Override
    public Integer call() throws IOException {
        checkCall();
        Strategies strategies = backend.chosen();
        CurveStrategy curve = strategy == null ? null : StrategyOptions.curve(spec, strategies, strategy);
        Streams streams = Motorik.streams(spec);
        String name = ReadingOptions.nameOf(input);
        Model model = input.toString().equals("-")
                ? GltfReader.read(streams.in(), name, streams::note)
                : GltfReader.read(input, streams::note);
        if (time == null && rate == null) {
            list(model, name);
            return 0;
        }
        if (model.meshes().isEmpty()) {
            throw new CommandFailure(
                    name + ": no node has a mesh, so there is nothing to skin. Export the meshes too.");
        }
        Clip clip = clip(model.clips(), name);
        try {
            Animator animator = curve == null
                    ? new Animator(strategies.backend(), model.skeleton())
                    : new Animator(curve, model.skeleton());
            PosedModel posed = new PosedModel(model, clip, animator, strategies.backend(), method);
            if (time != null) {
                writeOne(posed, clip, time);
            } else {
                writeSequence(posed, clip, Objects.requireNonNull(rate));
            }
        } catch (IllegalArgumentException | ArithmeticException e) {
            throw new CommandFailure(name + ": " + e.getMessage() + ".", e);
        }
        return 0;
    }

    private void checkCall() throws IOException {
        if (time != null && rate != null) {
            throw wrongCall("give only one of --time SECONDS and --rate HZ");
        }
        if (rate != null && rate <= 0) {
            throw wrongCall("--rate: " + ShortestDecimal.of(rate) + " is not above 0");
        }
        if (rate != null && output.isStandardOutput()) {
            throw wrongCall("--rate writes a file for each frame. Name them with -o, as in -o frame.obj");
        }
        if (Files.isRegularFile(input) && Files.exists(output.file) && Files.isSameFile(input, output.file)) {
            throw wrongCall("-o names the model itself. Choose another file");
        }
    }

    private void list(Model model, String name) throws IOException {
        String listing = ClipChoice.listing(model.clips());
        if (!output.isStandardOutput()) {
            // The list must not take the place of an OBJ.
            throw wrongCall(("-o needs --time SECONDS or --rate HZ. "
                            + (listing.isEmpty()
                                    ? "With --time 0, the model is at rest."
                                    : "The clips are:\n" + listing))
                    .stripTrailing());
        }
        try (Output out = output.open()) {
            out.print(listing);
            out.commit();
        }
        note(name
                + (listing.isEmpty()
                        ? ": there are no clips. Pass --time 0 to get the rest pose."
                        : ": to pose the model, pass --time SECONDS or --rate HZ, and --animation NAME|INDEX."));
    }

    private Clip clip(List<Clip> clips, String name) {
        if (animation != null) {
            try {
                return ClipChoice.find(clips, animation);
            } catch (IllegalArgumentException e) {
                throw wrongCall("--animation: " + e.getMessage());
            }
        }
        if (clips.isEmpty()) {
            note(name + ": there are no clips, so the model is at rest.");
            return Clip.of("", List.of());
        }
        if (clips.size() > 1) {
            note(name + ": using clip 0, " + ClipChoice.name(clips.get(0)) + ". Choose another with --animation.");
        }
        return clips.get(0);
    }

    private void writeOne(PosedModel posed, Clip clip, double seconds) throws IOException {
        boolean outside = (float) seconds < clip.startSeconds() || (float) seconds > clip.endSeconds();
        if (outside && !clip.channels().isEmpty()) {
            note("The clip runs from " + ClipChoice.range(clip) + ", so its nearer end is held.");
        }
        try (Output out = output.open()) {
            posed.write(seconds, out);
            out.commit();
        }
    }

    private void writeSequence(PosedModel posed, Clip clip, double hertz) throws IOException {
        // Keys are floats, so the last may fall a rounding short of the frame that it was meant for.
        double length = clip.endSeconds() - clip.startSeconds() + Math.ulp((float) clip.endSeconds());
        if (length * hertz >= MOST_FRAMES) {
            throw wrongCall("--rate: the clip runs from " + ClipChoice.range(clip) + ", which gives over " + MOST_FRAMES
                    + " files. Choose a lower rate");
        }
        int count = (int) (length * hertz) + 1;
        try (FrameFiles files = new FrameFiles(output.file, count, Motorik.streams(spec))) {
            for (int frame = 0; frame < count; frame++) {
                posed.write(clip.startSeconds() + frame / hertz, files.next());
            }
            files.commit();
            note("Wrote " + files.path(0) + (count == 1 ? "." : " to " + files.path(count - 1) + "."));
        }
    }

    private void note(String line) {
        Motorik.streams(spec).note(line);
    }

    private ParameterException wrongCall(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
