package org.motorik.cli;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.PrimitiveIterator;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.motorik.motion.trajectory.QueryTimes;

/**
 * The times of {@code --at}. Only their end shows whether they ascend, and a pipe cannot be read twice, so they are
 * read first and kept: in a buffer, and past its size in a temporary file. Ascending ones thus take constant memory.
 */
final class QueryFile implements Closeable {
    /** Times that do not ascend have all their results held, at about 150 bytes each. */
    static final int MAX_UNSORTED = 10_000_000;

    private static final int BUFFERED_TIMES = 1 << 17;

    private final ByteBuffer buffer = ByteBuffer.allocate(BUFFERED_TIMES * Long.BYTES);
    private @Nullable FileChannel overflow;

    /** Reads all the times, and returns them for one run, which has to end before this is closed. */
    QueryTimes read(PrimitiveIterator.OfLong times, String name) throws IOException {
        long count = 0;
        boolean ascending = true;
        for (long previous = Long.MIN_VALUE; times.hasNext(); count++) {
            long nanos = times.nextLong();
            ascending &= nanos >= previous;
            previous = nanos;
            if (!ascending && count >= MAX_UNSORTED) {
                throw new CommandFailure(name + ": there are over " + MAX_UNSORTED
                        + " query times, which is the limit for times out of order. Sort them first.");
            }
            if (!buffer.hasRemaining()) {
                spill();
            }
            buffer.putLong(nanos);
        }
        if (count == 0) {
            throw new CommandFailure(name + ": there are no query times. Put one at the start of each line.");
        }
        if (overflow != null) {
            spill().position(0);
        }
        buffer.flip();
        LongStream kept = LongStream.range(0, count).map(unused -> next());
        return ascending ? QueryTimes.ascending(kept.iterator()) : QueryTimes.at(kept.toArray());
    }

    private FileChannel spill() throws IOException {
        if (overflow == null) {
            overflow = FileChannel.open(Files.createTempFile("motorik-", ".times"), READ, WRITE, DELETE_ON_CLOSE);
        }
        for (buffer.flip(); buffer.hasRemaining(); ) {
            overflow.write(buffer);
        }
        buffer.clear();
        return overflow;
    }

    private long next() {
        try {
            while (buffer.remaining() < Long.BYTES) {
                if (overflow == null || overflow.read(buffer.compact()) < 0) {
                    throw new EOFException("the temporary copy of the query times ends early");
                }
                buffer.flip();
            }
            return buffer.getLong();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        if (overflow != null) {
            overflow.close();
        }
    }
}
