package org.motorik.formats.gltf;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * A file's JSON, and its binary chunk if it is a .glb that has one. JglTF's own reader of chunks is passed over: a
 * negative chunk length sends it round for ever, and it refuses the unknown chunks that a reader has to skip.
 */
record Container(ByteBuffer json, @Nullable ByteBuffer binary) {
    // "glTF", "JSON" and "BIN" as little-endian integers, from section 4.4 of the specification.
    private static final int MAGIC = 0x46546C67;
    private static final int JSON = 0x4E4F534A;
    private static final int BIN = 0x004E4942;

    private static final int HEADER = 12;
    private static final int CHUNK_HEADER = 8;

    static Container of(byte[] bytes, String name) {
        ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        if (bytes.length < Integer.BYTES || file.getInt(0) != MAGIC) {
            return new Container(file, null);
        }
        requireBytes(HEADER, bytes.length, "its header");
        if (file.getInt(4) != 2) {
            throw Document.wrongVersion(name, Integer.toUnsignedString(file.getInt(4)));
        }
        long length = Integer.toUnsignedLong(file.getInt(8));
        requireBytes(length, bytes.length, "its content");
        ByteBuffer json = null;
        ByteBuffer binary = null;
        int at = HEADER;
        while (at + (long) CHUNK_HEADER <= length) {
            long size = Integer.toUnsignedLong(file.getInt(at));
            int type = file.getInt(at + 4);
            requireBytes(at + CHUNK_HEADER + size, length, "the chunk at byte " + at);
            ByteBuffer chunk = file.slice(at + CHUNK_HEADER, (int) size);
            if (type == JSON && json == null) {
                json = chunk;
            } else if (type == BIN && binary == null) {
                binary = chunk;
            }
            at += CHUNK_HEADER + (int) size;
        }
        if (json == null) {
            throw new IllegalArgumentException("this .glb has no JSON chunk");
        }
        return new Container(json, binary);
    }

    private static void requireBytes(long end, long length, String part) {
        if (end > length) {
            throw new IllegalArgumentException(
                    "the file is truncated: it has " + length + " bytes, but " + part + " ends at byte " + end);
        }
    }
}
