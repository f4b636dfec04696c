package org.motorik.formats.gltf;

import de.javagl.jgltf.impl.v2.GlTF;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.motorik.formats.FileFormatException;
import org.motorik.motion.skinning.Model;

/**
 * Reads the skeleton, meshes and clips of a glTF 2.0 model, from a .glb or a .gltf.
 *
 * <p>Each node is the joint of the same index, and each animation the clip of the same index. Each primitive of each
 * node is one mesh, in the file's order. Images are never opened, nor is a network address or any file outside the
 * model's folder.
 */
public final class GltfReader {
    /** The largest array that every JVM allocates. */
    private static final long MOST_BYTES = Integer.MAX_VALUE - 8;

    private GltfReader() {}

    /**
     * Reads a model, and the buffers that it names in its folder or below.
     *
     * @param warnings is told once of each thing that is ignored, such as morph targets
     * @throws FileFormatException if the model is damaged, or needs something that is not supported
     */
    public static Model read(Path file, Consumer<String> warnings) throws IOException {
        String name = file.toString();
        if (Files.isDirectory(file)) {
            throw new FileFormatException(name, 0, "this is a directory. Name the .gltf or .glb file in it.");
        }
        if (Files.size(file) > MOST_BYTES) {
            throw new FileFormatException(name, 0, "only files of up to 2 GiB are read. Split the model.");
        }
        Path folder = Files.isRegularFile(file) ? file.toRealPath().getParent() : null;
        return read(Files.readAllBytes(file), name, folder, warnings);
    }

    /**
     * Reads a model that holds its own buffers, and opens no file. The stream is read to its end, and left open.
     *
     * @param name what messages call the model
     * @param warnings is told once of each thing that is ignored, such as morph targets
     * @throws FileFormatException if the model is damaged, or needs something that is not supported
     */
    public static Model read(InputStream in, String name, Consumer<String> warnings) throws IOException {
        return read(in.readAllBytes(), name, null, warnings);
    }

    private static Model read(byte[] bytes, String name, @Nullable Path folder, Consumer<String> warnings)
            throws IOException {
        Set<String> ignored = new LinkedHashSet<>();
        Model model;
        try {
            Container container = Container.of(bytes, name);
            Document document = Document.of(container.json(), name);
            GlTF gltf = document.gltf();
            Nodes nodes = new Nodes(document);
            Accessors accessors = new Accessors(gltf, new Buffers(gltf, container.binary(), folder, name));
            model = Model.of(
                    nodes.skeleton(),
                    new Meshes(gltf, nodes, accessors, name, ignored::add).read(),
                    new Clips(nodes, accessors, ignored::add).read(gltf));
        } catch (IllegalArgumentException e) {
            throw new FileFormatException(name, 0, e.getMessage() + ". Copy or export the model again.");
        }
        ignored.forEach(warning -> warnings.accept(name + ": " + warning));
        return model;
    }
}
