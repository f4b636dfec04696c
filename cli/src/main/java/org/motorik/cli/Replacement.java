package org.motorik.cli;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** A temporary file beside its target, which either takes the target's place in one step or is removed. */
final class Replacement implements Closeable {
    /** The temporary files that an interrupt has to remove. Its lock also guards {@link #shuttingDown}. */
    private static final Set<Path> PENDING = new HashSet<>();

    private static boolean shuttingDown;

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(Replacement::removePending));
    }

    private final Path target;
    private final Path temporary;
    private final OutputStream stream;

    private Replacement(Path target) throws IOException {
        this.target = target;
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        temporary = target.resolveSibling(".motorik-" + unique + ".tmp");
        synchronized (PENDING) {
            if (shuttingDown) {
                throw new IOException("interrupted");
            }
            stream = Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW);
            PENDING.add(temporary);
        }
    }

    /** Starts to replace or create a regular file, whose path has no symbolic link left in it. */
    static Replacement of(Path target) throws IOException {
        boolean exists = Files.exists(target);
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        Replacement replacement = new Replacement(target);
        if (exists) {
            replacement.keepAccess();
        }
        return replacement;
    }

    OutputStream stream() {
        return stream;
    }

    void commit() throws IOException {
        stream.close();
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException {
        try {
            stream.close();
        } finally {
            synchronized (PENDING) {
                Files.deleteIfExists(temporary);
                PENDING.remove(temporary);
            }
        }
    }

    private void keepAccess() throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
        if (view == null) {
            return;
        }
        try {
            PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
            view.setPermissions(old.permissions());
            view.setGroup(old.group());
            view.setOwner(old.owner());
        } catch (FileSystemException expected) {
            // Only root may give a file away, and some file systems have no permissions. The data still matters.
        }
    }

    private static void removePending() {
        synchronized (PENDING) {
            shuttingDown = true;
            PENDING.forEach(path -> path.toFile().delete());
        }
    }
}
