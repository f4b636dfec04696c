package org.motorik.cli;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Runs the usual commands on two poses, so that the launcher can archive the classes that they load. */
final class Rehearsal {
    private static final String POSES = "0 0 0 0 0 0 0 1\n1.5 1.25 2 3 0 0 1 0\n";

    private Rehearsal() {}

    /** Exits with the worst status. */
    public static void main(String[] args) {
        System.exit(run());
    }

    static int run() {
        int worst = 0;
        for (String backend : List.of("hamilton", "pga")) {
            worst |= execute("resample", "-", "--rate", "10", "--backend", backend);
            worst |= execute(
                    "interpolate", "--start=0 0 0 0 0 0 1", "--end=1 2 3 0 0 1 0", "--t=0.5", "--backend", backend);
        }
        return worst | execute("convert", "-", "--to", "csv") | execute("--help");
    }

    private static int execute(String... args) {
        Streams streams = new Streams(
                new ByteArrayInputStream(POSES.getBytes(StandardCharsets.UTF_8)),
                OutputStream.nullOutputStream(),
                new PrintWriter(Writer.nullWriter()));
        return Motorik.execute(streams, args);
    }
}
