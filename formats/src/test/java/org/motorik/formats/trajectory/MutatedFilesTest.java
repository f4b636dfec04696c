package org.motorik.formats.trajectory;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.motorik.formats.FileFormatException;
import org.motorik.motion.trajectory.StampedPose;

/** A damaged file of any format gives poses or a located error. The time limit only turns a hang into a failure. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MutatedFilesTest {
    private static final int TRIALS = Integer.getInteger("motorik.mutations", 5000);
    private static final String CHARACTERS = "0123456789.,;:-+eE\"'#% \t\r\n[]{}(xw\\";
    private static final List<String> WORDS = List.of("", "", "nan", "null", "1e999", "1e308", "1e-320", "\ufeff");

    private record Sample(String text, ReadOptions options) {}

    private static List<Sample> samples() throws IOException {
        List<Sample> samples = new ArrayList<>();
        Stream.concat(SavedFormsTest.forms(), LayoutsTest.untimed())
                .forEach(text -> samples.add(new Sample(text, ReadOptions.defaults())));
        Stream.concat(LayoutsTest.timed(), ToolExportsTest.exports())
                .forEach(each -> samples.add(new Sample((String) each.get()[0], (ReadOptions) each.get()[1])));
        for (TrajectoryFormat format : RoundTripTest.writable().toList()) {
            samples.add(new Sample(
                    RoundTripTest.written(format, StampUnit.SECONDS, Reading.POSES), ReadOptions.defaults()));
        }
        samples.removeIf(sample -> sample.text().length() > 1000);
        return samples;
    }

    @Test
    void mutatedFilesGivePosesOrALocatedError() throws IOException {
        Random random = new Random(7);
        List<Sample> samples = samples();
        int refused = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            Sample sample = samples.get(trial % samples.size());
            byte[] bytes = mutated(sample.text(), random);
            try {
                assertThat(Reading.read(bytes, sample.options()))
                        .extracting(StampedPose::nanos)
                        .isNotEmpty()
                        .isSorted()
                        .doesNotHaveDuplicates();
            } catch (FileFormatException e) {
                assertThat(e).hasMessageMatching("(?s)f(:\\d+)?: .*\\.");
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError(new String(bytes, UTF_8), e);
            }
        }
        assertThat(refused).isBetween(TRIALS / 10, TRIALS - TRIALS / 10);
    }

    private static byte[] mutated(String original, Random random) {
        StringBuilder text = new StringBuilder(original);
        for (int edit = random.nextInt(1 + random.nextInt(4)); edit >= 0; edit--) {
            int at = random.nextInt(text.length() + 1);
            int from = random.nextInt(original.length());
            String insert = switch (random.nextInt(6)) {
                case 0 -> WORDS.get(random.nextInt(WORDS.size()));
                case 1 -> original.substring(from, Math.min(original.length(), from + random.nextInt(60)));
                default -> String.valueOf(CHARACTERS.charAt(random.nextInt(CHARACTERS.length())));
            };
            text.replace(at, at + random.nextInt(random.nextInt(8) == 0 ? 150 : 2), insert);
        }
        byte[] bytes = text.toString().getBytes(UTF_8);
        if (bytes.length > 0 && random.nextInt(20) == 0) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
        }
        return bytes;
    }
}
