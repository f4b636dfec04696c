package org.motorik.cli;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where a command's data goes, unbuffered. A regular file changes only on {@link #commit}: closing without it leaves
 * what was there. Standard output, pipes and devices are written directly.
 */
final class Output extends OutputStream {
    /** The reader of a pipe has seen enough, as {@code head} does. That is no error. */
    static final class ClosedPipe extends IOException {
        private static final long serialVersionUID = 1L;

        ClosedPipe(IOException cause) {
            super(cause);
        }
    }

    private static final Set<String> STANDARD_OUTPUT = Set.of("-", "/dev/stdout", "/dev/fd/1", "/proc/self/fd/1");

    /** Linux's own limit on a chain of symbolic links. */
    private static final int MAX_LINKS = 40;

    // The file type bits of st_mode, from POSIX's sys/stat.h.
    private static final int S_IFMT = 0xF000;
    private static final int S_IFIFO = 0x1000;
    private static final int S_IFSOCK = 0xC000;

    private final String name;
    private final Path path;
    private final OutputStream stream;
    private final boolean ownsStream;
    private final @Nullable Replacement replacement;
    private final Progress progress;

    private Output(
            String name,
            Path path,
            OutputStream stream,
            boolean ownsStream,
            @Nullable Replacement replacement,
            Progress progress) {
        this.progress = progress;
        this.name = name;
        this.path = path;
        this.stream = stream;
        this.ownsStream = ownsStream;
        this.replacement = replacement;
    }

    /** Opens a file, or standard output for {@code -}. */
    static Output open(Path file, Streams streams) {
        String name = file.toString();
        if (isStandardOutput(file)) {
            return new Output(
                    "standard output", Path.of("/dev/stdout"), streams.out(), false, null, streams.progress());
        }
        if (Files.isDirectory(file)) {
            throw new CommandFailure(name + ": this is a directory. Name a file to write.");
        }
        try {
            Path target = followLinks(file);
            if (isDescriptor(target) || (Files.exists(target) && !Files.isRegularFile(target))) {
                return new Output(
                        name,
                        target,
                        Files.newOutputStream(target, StandardOpenOption.APPEND),
                        true,
                        null,
                        streams.progress());
            }
            Replacement replacement = Replacement.of(target);
            return new Output(name, target, replacement.stream(), true, replacement, streams.progress());
        } catch (IOException e) {
            throw cannotWrite(name, e);
        }
    }

    static boolean isStandardOutput(Path file) {
        return STANDARD_OUTPUT.contains(file.toString());
    }

    /** Unlike toRealPath, this also follows a link to a file that does not exist yet. */
    private static Path followLinks(Path file) throws IOException {
        Path path = file.toAbsolutePath();
        for (int links = 0; links < MAX_LINKS; links++) {
            path = path.resolveSibling(".").toRealPath().resolve(path.getFileName());
            if (isDescriptor(path) || !Files.isSymbolicLink(path)) {
                return path;
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        throw new FileSystemException(file.toString(), null, "its symbolic links form a loop");
    }

    /** A name for an open descriptor stands for that stream, even where a regular file is behind it. */
    private static boolean isDescriptor(Path path) {
        return path.startsWith("/proc") || path.startsWith("/dev/fd");
    }

    private static CommandFailure cannotWrite(String name, IOException e) {
        return new CommandFailure(name + ": cannot write: " + Failures.reason(e) + ".", e);
    }

    boolean isSameAs(Output other) {
        return path.equals(other.path);
    }

    /** Writes text as UTF-8. */
    void print(CharSequence text) throws IOException {
        write(text.toString().getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (!ownsStream) {
            progress.beforeStandardOutput();
        }
        try {
            stream.write(bytes, offset, length);
            progress.wrote(length);
        } catch (IOException e) {
            if (String.valueOf(e.getMessage()).contains("Broken pipe") || isPipe()) {
                throw new ClosedPipe(e);
            }
            throw cannotWrite(name, e);
        }
    }

    /** Gives back a file's descriptor ahead of {@link #commit}, so that any number of files can wait for theirs. */
    void finishWriting() {
        try {
            if (ownsStream) {
                stream.close();
            }
        } catch (IOException e) {
            throw cannotWrite(name, e);
        }
    }

    /** Says that all the data has been written, and puts a file in its place. */
    void commit() {
        try {
            stream.flush();
            if (replacement != null) {
                replacement.commit();
            }
        } catch (IOException e) {
            throw cannotWrite(name, e);
        }
    }

    @Override
    public void close() throws IOException {
        if (replacement != null) {
            replacement.close();
        } else if (ownsStream) {
            stream.close();
        }
    }

    /** Java gives a write error only as text in the system's language, so the kind of file has to tell. */
    private boolean isPipe() {
        if (!ownsStream && !(stream instanceof FileOutputStream)) {
            return false;
        }
        try {
            int type = (Integer) Files.getAttribute(path, "unix:mode") & S_IFMT;
            return type == S_IFIFO || type == S_IFSOCK;
        } catch (IOException | UnsupportedOperationException e) {
            return false;
        }
    }
}
