package org.motorik.cli;

import java.util.Iterator;
import java.util.regex.Pattern;
import org.motorik.formats.FileFormatException;

/** Rewords the reader's advice for diagnose's EXPECTED file, whose options start with {@code --expected-}. */
final class ExpectedAdvice {
    private static final Pattern OPTION =
            Pattern.compile("(?<= )--(from|times|time-unit|quaternion|columns|euler|angle-unit|body)(?![\\w-])");

    private ExpectedAdvice() {}

    static String reword(String message) {
        return OPTION.matcher(message).replaceAll("--expected-$1");
    }

    static CommandFailure reword(FileFormatException e) {
        return new CommandFailure(reword(String.valueOf(e.getMessage())), e);
    }

    /** Returns the same elements, with the advice of any fault among them reworded. */
    static <T> Iterator<T> rewording(Iterator<T> source) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                try {
                    return source.hasNext();
                } catch (FileFormatException e) {
                    throw reword(e);
                }
            }

            @Override
            public T next() {
                try {
                    return source.next();
                } catch (FileFormatException e) {
                    throw reword(e);
                }
            }
        };
    }
}
