package org.motorik.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The batch forms that a backend and a strategy get for nothing. */
class DefaultBatchTest {
    private static final Backend BACKEND = new ShiftBackend("shift");
    private static final Strategy LINE = new ShiftBackend.Line("line");

    private final MotorBatch starts = alongX(0, 10, 20);
    private final MotorBatch ends = alongX(4, 18, 0);
    private final MotorBatch out = alongX(-1, -1, -1);

    private static MotorBatch alongX(double... xs) {
        MotorBatch batch = BACKEND.newBatch(xs.length);
        for (int i = 0; i < xs.length; i++) {
            batch.set(i, BACKEND.translation(new Vec3(xs[i], 0, 0)));
        }
        return batch;
    }

    private static double[] xs(MotorBatch batch) {
        return IntStream.range(0, batch.size())
                .mapToDouble(i -> batch.get(i).toMatrix().get(0, 3))
                .toArray();
    }

    @Test
    void aNewBatchHoldsIdentities() {
        assertThat(BACKEND.newBatch(2).get(1).toPose()).isEqualTo(Pose.IDENTITY);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BACKEND.newBatch(-2))
                .withMessageContaining("size -2");
    }

    @Test
    void eachIndexHasItsOwnPairAndTAndOutMayBeAnInput() {
        LINE.interpolate(starts, ends, new double[] {0.25, 0.5, 2}, starts);
        assertThat(xs(starts)).containsExactly(1, 14, -20);
    }

    @Test
    void aRangeLeavesTheRestAloneAndNeedsNoEqualSizes() {
        LINE.interpolate(starts, ends, new double[] {Double.NaN, 0.5}, out, 1, 2);
        assertThat(xs(out)).containsExactly(-1, 14, -1);
    }

    @Test
    void aSegmentFillsABatch() {
        LINE.between(starts.get(1), ends.get(1)).at(new double[] {0, 0.25, -1}, out);
        assertThat(xs(out)).containsExactly(10, 12, 2);
    }

    @Test
    void aBadTIsRefusedWithItsIndexBeforeAnythingIsWritten() {
        double[] t = {0, 1, Double.NaN};
        Segment path = LINE.between(starts.get(0), ends.get(0));
        assertThatIllegalArgumentException().isThrownBy(() -> path.at(t, out)).withMessageContaining("t[2] is NaN");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LINE.interpolate(starts, ends, t, out))
                .withMessageContaining("t[2] is NaN");
        assertThat(xs(out)).containsExactly(-1, -1, -1);
    }

    @Test
    void wrongSizesAndRangesAreRefusedWithEverySize() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LINE.interpolate(starts, alongX(1), new double[2], out))
                .withMessageContaining("starts has 3, ends 1, t 2 and out 3");
        assertThatThrownBy(() -> LINE.interpolate(starts, ends, new double[2], out, 1, 3))
                .isInstanceOf(IndexOutOfBoundsException.class)
                .hasMessageContainingAll("[1, 3)", "t 2");
    }

    @Test
    void aPoseArrayIsReadInOneOrderAndWrittenInTheOther() {
        MotorBatch batch = BACKEND.newBatch(2);
        batch.setPoses(new double[] {1, 2, 3, 0.6, 0, 0, -0.8, 4, 5, 6, 0, 1.005, 0, 0}, QuaternionOrder.XYZW);
        double[] written = new double[14];
        batch.getPoses(written, QuaternionOrder.WXYZ);
        assertThat(written).containsExactly(1, 2, 3, -0.8, 0.6, 0, 0, 4, 5, 6, 0, 0, 1, 0);
    }

    @Test
    void aBadPoseArrayIsRefusedWithTheIndexOrTheLengths() {
        double[] poses = {0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 2, 0, 0, 0};
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BACKEND.newBatch(2).setPoses(poses, QuaternionOrder.WXYZ))
                .withMessageStartingWith("pose 1: the quaternion has norm 2,");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> out.getPoses(poses, QuaternionOrder.WXYZ))
                .withMessageContainingAll("21 numbers", "has 14");
    }

    @Test
    void aForeignMotorIsRefusedWithBothNames() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> out.set(0, new ShiftBackend("other").identity()))
                .withMessageContainingAll("'other'", "'shift'");
    }
}
