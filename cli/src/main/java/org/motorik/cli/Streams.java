package org.motorik.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;

/** The standard streams of one run. Data goes to {@code out}, and everything else to {@code err}. */
record Streams(InputStream in, OutputStream out, PrintWriter err, Progress progress) {
    /** Streams of which none is a terminal. */
    Streams(InputStream in, OutputStream out, PrintWriter err) {
        this(in, out, err, new Progress(err, Progress.Terminal.NONE, System::nanoTime));
    }

    /** System.out is passed over because it hides write errors, such as a full disk. */
    static Streams system() {
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, Charset.defaultCharset()), true);
        Progress progress = new Progress(err, Progress.Terminal.fromLauncher(), System::nanoTime);
        Runtime.getRuntime().addShutdownHook(new Thread(progress::stop));
        return new Streams(System.in, new FileOutputStream(FileDescriptor.out), err, progress);
    }

    /** Tells the user something, on a line of its own. */
    void note(String line) {
        progress.erase();
        err.println(line);
        err.flush();
    }
}
