package org.motorik.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.motorik.cli.Progress.Terminal;

class ProgressTest {
    private static final long SECOND = 1_000_000_000;

    private final StringWriter err = new StringWriter();
    private final AtomicLong clock = new AtomicLong();

    private void readHalfOfAMegabyte(Terminal terminal, long size) throws IOException {
        InputStream in = new Progress(new PrintWriter(err), terminal, clock::get)
                .watch(new ByteArrayInputStream(new byte[1_000_000]), size);
        clock.set(SECOND - 1);
        assertThat(in.read(new byte[250_000])).isEqualTo(250_000);
        assertThat(err.toString()).isEmpty();
        clock.set(SECOND);
        assertThat(in.read(new byte[250_000])).isEqualTo(250_000);
    }

    @Test
    void theBarShowsTheShareReadAfterASecond() throws IOException {
        readHalfOfAMegabyte(Terminal.ERR, 1_000_000);
        assertThat(err).hasToString("\r[##########----------] 50%  0.5 MB read\r");
    }

    @Test
    void aPipeGetsACount() throws IOException {
        readHalfOfAMegabyte(Terminal.ERR, Progress.UNKNOWN_SIZE);
        assertThat(err).hasToString("\r0.5 MB read\r");
    }

    @Test
    void nothingIsShownWithoutATerminal() throws IOException {
        readHalfOfAMegabyte(Terminal.NONE, 1_000_000);
        assertThat(err.toString()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"resample @ --rate 10", "convert @", "crosscheck @", "diagnose @ @"})
    void everyCommandShowsItAndErasesItBeforeAnyText(String call) {
        PrintWriter screen = new PrintWriter(err);
        OutputStream out = new OutputStream() {
            @Override
            public void write(int b) {
                screen.write(b);
            }
        };
        Progress progress = new Progress(screen, Terminal.ERR_AND_OUT, () -> clock.addAndGet(SECOND));
        String[] args = call.split(" ", -1);
        for (int i = 0; i < args.length; i++) {
            args[i] = args[i].replace("@", Run.HELIX.toString());
        }
        assertThat(Motorik.execute(new Streams(InputStream.nullInputStream(), out, screen, progress), args))
                .isZero();
        assertThat(err.toString()).contains("MB read").doesNotContainPattern("MB (read|written) *\r(?!\r)");
    }
}
