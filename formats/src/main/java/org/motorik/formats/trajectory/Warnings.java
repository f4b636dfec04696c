package org.motorik.formats.trajectory;

import java.util.function.Consumer;

/** Warnings of one kind about one file. The first few are passed on; a file may have a million. */
final class Warnings {
    private static final int SHOWN = 3;

    private final String file;
    private final Consumer<String> consumer;
    private int count;

    Warnings(String file, Consumer<String> consumer) {
        this.file = file;
        this.consumer = consumer;
    }

    void warn(long line, String text) {
        if (count < SHOWN) {
            count++;
            consumer.accept(file + ":" + line + ": " + text + (count == SHOWN ? " Any more are only counted." : ""));
        }
    }
}
