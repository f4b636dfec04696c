package org.motorik.formats.gltf;

import de.javagl.jgltf.impl.v2.Buffer;
import de.javagl.jgltf.impl.v2.GlTF;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.motorik.formats.FileFormatException;

/** A model's buffers, each loaded when first needed. The only place where a model's text leads to a file. */
final class Buffers {
    /** A scheme or a drive letter, or the start of an absolute or a network path. */
    private static final Pattern NOT_RELATIVE = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*:|[/\\\\]");

    private static final String KEEP_INSIDE = "Put the file in the model's folder, and refer to it by a relative path.";

    private final GlTF gltf;
    private final @Nullable ByteBuffer binaryChunk;
    private final @Nullable Path folder;
    private final String name;
    private final Map<Integer, ByteBuffer> loaded = new HashMap<>();

    /** The folder is a real path, without symbolic links, or null if the model came from a stream. */
    Buffers(GlTF gltf, @Nullable ByteBuffer binaryChunk, @Nullable Path folder, String name) {
        this.gltf = gltf;
        this.binaryChunk = binaryChunk;
        this.folder = folder;
        this.name = name;
    }

    ByteBuffer get(@Nullable Integer index) {
        Buffer buffer = Faults.element(gltf.getBuffers(), index, "buffer");
        return loaded.computeIfAbsent(
                Objects.requireNonNull(index), at -> Faults.in("buffer " + at, () -> load(at, buffer)));
    }

    private ByteBuffer load(int index, Buffer buffer) {
        int length = Faults.required(buffer.getByteLength(), "byteLength");
        String uri = buffer.getUri();
        ByteBuffer bytes;
        if (uri == null) {
            bytes = Faults.required(index == 0 ? binaryChunk : null, "uri");
        } else if (uri.regionMatches(true, 0, "data:", 0, 5)) {
            bytes = ByteBuffer.wrap(embedded(uri));
        } else {
            bytes = ByteBuffer.wrap(neighbour(index, uri, length));
        }
        if (bytes.limit() < length) {
            throw new IllegalArgumentException(
                    "its data is truncated: it has " + bytes.limit() + " bytes, but byteLength is " + length);
        }
        return bytes.slice(0, length);
    }

    private static byte[] embedded(String uri) {
        int comma = uri.indexOf(',');
        if (!uri.regionMatches(true, comma - 7, ";base64", 0, 7)) {
            throw new IllegalArgumentException("its data URI is not marked as base64");
        }
        String text = percentDecoded(uri.substring(comma + 1)).replace("\n", "").replace("\r", "");
        return Faults.in("its base64 is damaged", () -> Base64.getDecoder().decode(text));
    }

    private byte[] neighbour(int index, String uri, int length) {
        if (NOT_RELATIVE.matcher(uri).lookingAt()) {
            throw refusal(
                    index, uri, "is a network address or an absolute path, which is never opened. " + KEEP_INSIDE);
        }
        if (folder == null) {
            throw refusal(index, uri, "is a separate file, but a stream has no folder. Name the model's file instead.");
        }
        try {
            // Some exporters write a name as it is, percent signs and all.
            for (String spelling : List.of(percentDecoded(uri), uri)) {
                Path path = folder.resolve(spelling.replace('\\', '/')).normalize();
                if (path.startsWith(folder) && !Files.exists(path)) {
                    continue;
                }
                Path real = path.startsWith(folder) ? path.toRealPath() : path;
                if (!real.startsWith(folder)) {
                    throw refusal(index, uri, "leads outside the model's folder, so it is not opened. " + KEEP_INSIDE);
                }
                if (!Files.isRegularFile(real)) {
                    throw refusal(index, uri, "is not a regular file. " + KEEP_INSIDE);
                }
                try (InputStream in = Files.newInputStream(real, LinkOption.NOFOLLOW_LINKS)) {
                    return in.readNBytes(length);
                }
            }
            throw refusal(index, uri, "is missing. Copy it along with the model.");
        } catch (InvalidPathException e) {
            throw refusal(index, uri, "cannot be the name of a file here. Rename it, in the model too.");
        } catch (IOException e) {
            throw refusal(index, uri, "cannot be read. Check its permissions.");
        }
    }

    private static String percentDecoded(String text) {
        try {
            return text.indexOf('%') < 0 ? text : URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException notEncoded) {
            return text;
        }
    }

    private FileFormatException refusal(int index, String uri, String problem) {
        return new FileFormatException(name, 0, "buffer " + index + ": " + Faults.quote(uri) + " " + problem);
    }
}
