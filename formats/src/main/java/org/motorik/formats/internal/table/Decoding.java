package org.motorik.formats.internal.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPInputStream;
import org.motorik.formats.FileFormatException;

/** Turns bytes into characters: unpacks gzip, finds the encoding, and refuses what is not text. */
final class Decoding {
    private static final int HEAD_BYTES = 4096;

    private Decoding() {}

    static Reader reader(InputStream source, String name) throws IOException {
        InputStream in = source;
        byte[] head = in.readNBytes(HEAD_BYTES);
        if (startsWith(head, 0x1f, 0x8b)) {
            in = new GZIPInputStream(new Rewound(head, in), 1 << 16);
            head = in.readNBytes(HEAD_BYTES);
        }
        Charset charset = charsetOf(head);
        refuseBinary(head, charset, name);
        return new InputStreamReader(new SequenceInputStream(new ByteArrayInputStream(head), in), charset);
    }

    /** Digits and separators are the same in all legacy code pages, so one of them stands for the rest. */
    private static Charset charsetOf(byte[] head) {
        if (startsWith(head, 0xff, 0xfe, 0, 0) || (zerosAt(head, 2, 4) && zerosAt(head, 1, 4))) {
            return Charset.forName(zerosAt(head, 0, 4) ? "UTF-32BE" : "UTF-32LE");
        }
        if (startsWith(head, 0xff, 0xfe) || zerosAt(head, 1, 2)) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(head, 0xfe, 0xff) || zerosAt(head, 0, 2)) {
            return StandardCharsets.UTF_16BE;
        }
        boolean utf8 = !StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), false)
                .isError();
        return utf8 || startsWith(head, 0xef, 0xbb, 0xbf) ? StandardCharsets.UTF_8 : Charset.forName("windows-1252");
    }

    /** Says whether most bytes at one place in each code unit are zero, as they are for digits in UTF-16 and 32. */
    private static boolean zerosAt(byte[] head, int offset, int stride) {
        int zeros = 0;
        for (int i = offset; i < head.length; i += stride) {
            zeros += head[i] == 0 ? 1 : 0;
        }
        return 2 * zeros * stride > head.length;
    }

    private static void refuseBinary(byte[] head, Charset charset, String name) {
        String text = new String(head, charset);
        if (text.startsWith("#ROSBAG") || startsWith(head, 0x89, 'M', 'C', 'A', 'P') || text.startsWith("SQLite")) {
            throw new FileFormatException(name, 0, "this is a ROS bag or a database. Export the poses as CSV.");
        }
        if (startsWith(head, 'P', 'K', 3, 4) || startsWith(head, 0xd0, 0xcf, 0x11, 0xe0)) {
            throw new FileFormatException(
                    name, 0, "this is a zip archive or a workbook, not text. Unpack it, or save the sheet as CSV.");
        }
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '\b') {
                throw new FileFormatException(
                        name, 0, "this is a binary file, not text. Export it as a text table, plain or gzipped.");
            }
        }
    }

    private static boolean startsWith(byte[] head, int... magic) {
        for (int i = 0; i < magic.length; i++) {
            if (i >= head.length || (head[i] & 0xff) != magic[i]) {
                return false;
            }
        }
        return true;
    }

    /** The stream with its head put back. */
    private static final class Rewound extends PushbackInputStream {
        Rewound(byte[] head, InputStream rest) throws IOException {
            super(rest, head.length);
            unread(head);
        }

        /** GZIPInputStream asks this before a further member, and would drop it if a pipe were only slow. */
        @Override
        public int available() {
            return 1;
        }
    }
}
