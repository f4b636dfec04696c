package org.motorik.conformance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.motorik.api.Backend;
import org.motorik.api.MotorBatch;
import org.motorik.api.Pose;
import org.motorik.api.QuaternionOrder;

/** Filling a batch from an array of poses, and writing it to one. */
final class PoseArrayTester {
    private static final List<Pose> POSES = Samples.poses(5, 1100);
    private static final int SIZE = POSES.size();
    private static final List<QuaternionOrder> ORDERS = List.of(QuaternionOrder.values());

    /** In a later block than the first, for any likely block size. */
    private static final int BAD_INDEX = 1027;

    /** The numbers from {@code from} up to {@code to} of one pose, multiplied by a factor. */
    private record Damage(QuaternionOrder order, int from, int to, double factor) {}

    private final Backend backend;

    private PoseArrayTester(Backend backend) {
        this.backend = backend;
    }

    static Tester of(Backend backend) {
        PoseArrayTester tester = new PoseArrayTester(backend);
        List<Range> ranges = Stream.concat(Stream.of(new Range(0, SIZE)), Range.within(SIZE).stream())
                .toList();
        return Tester.of(
                "pose arrays",
                Check.measuring("setPoses reads its range in either order, keeping signs", 1, ranges, tester::reads),
                Check.measuring("getPoses writes its range in either order, keeping signs", 1, ranges, tester::writes),
                Check.measuring(
                        "setPoses normalises nearly unit quaternions",
                        1,
                        List.of(0.991, 0.9999, 1 - 1e-8, 1 + 1e-13, 1 + 1e-6, 1.009),
                        tester::normalises),
                Check.refuses(
                        "setPoses refuses a bad pose with its index",
                        IllegalArgumentException.class,
                        damages(),
                        tester::readDamaged,
                        String.valueOf(BAD_INDEX)),
                Check.refuses(
                        "setPoses refuses an array of another length",
                        IllegalArgumentException.class,
                        List.of(2, 4),
                        count -> backend.newBatch(3)
                                .setPoses(
                                        PoseArrays.of(POSES.subList(0, count), QuaternionOrder.XYZW),
                                        QuaternionOrder.XYZW)),
                Check.refuses(
                        "getPoses refuses an array of another length",
                        IllegalArgumentException.class,
                        List.of(20, 22),
                        length -> backend.newBatch(3).getPoses(new double[length], QuaternionOrder.XYZW)),
                Check.refuses(
                        "setPoses refuses a range that is not there",
                        IndexOutOfBoundsException.class,
                        Range.outside(3),
                        range -> backend.newBatch(3)
                                .setPoses(
                                        PoseArrays.of(POSES, QuaternionOrder.XYZW),
                                        QuaternionOrder.XYZW,
                                        range.from(),
                                        range.to())),
                Check.refuses(
                        "getPoses refuses a range that is not there",
                        IndexOutOfBoundsException.class,
                        Range.outside(3),
                        range -> backend.newBatch(3)
                                .getPoses(new double[70], QuaternionOrder.XYZW, range.from(), range.to())));
    }

    private void reads(Range range, Worst worst) {
        for (QuaternionOrder order : ORDERS) {
            double[] numbers = PoseArrays.of(POSES, order);
            Arrays.fill(numbers, 0, 7 * range.from(), Double.NaN);
            Arrays.fill(numbers, 7 * range.to(), numbers.length, Double.NaN);
            MotorBatch batch = backend.newBatch(SIZE);
            batch.setPoses(numbers, order, range.from(), range.to());
            for (int i = 0; i < SIZE; i++) {
                Pose want = range.contains(i) ? POSES.get(i) : Pose.IDENTITY;
                worst.add(
                        List.of(order, range, i, want), Miss.signed(batch.get(i).toPose(), want, Miss.scale(want)));
            }
        }
    }

    private void writes(Range range, Worst worst) {
        MotorBatch batch = backend.newBatch(SIZE);
        for (int i = 0; i < SIZE; i++) {
            batch.set(i, backend.motor(POSES.get(i)));
        }
        for (QuaternionOrder order : ORDERS) {
            double[] want = PoseArrays.of(POSES, order);
            double[] got = new double[want.length];
            Arrays.fill(got, 9);
            batch.getPoses(got, order, range.from(), range.to());
            for (int k = 0; k < got.length; k++) {
                Pose pose = POSES.get(k / 7);
                double error = Math.abs(got[k] - (range.contains(k / 7) ? want[k] : 9));
                worst.add(List.of(order, range, k / 7, pose), k % 7 < 3 ? error / Miss.scale(pose) : error);
            }
        }
    }

    /** The matrix shows a motor that was stored unnormalised, where its pose would hide that. */
    private void normalises(double norm, Worst worst) {
        for (QuaternionOrder order : ORDERS) {
            double[] numbers = PoseArrays.of(POSES, order);
            for (int k = 0; k < numbers.length; k++) {
                numbers[k] *= k % 7 >= 3 && k / 7 % 5 != 0 ? norm : 1;
            }
            MotorBatch batch = backend.newBatch(SIZE);
            batch.setPoses(numbers, order);
            double[] got = PoseArrays.of(batch);
            for (int i = 0; i < SIZE; i++) {
                Pose want = POSES.get(i);
                double scale = Miss.scale(want);
                worst.add(
                        List.of(order, "norm, index and pose", norm, i, want),
                        Math.max(
                                Miss.of(got, i, want, scale),
                                Miss.of(batch.get(i).toMatrix(), want.toMatrix(), scale)));
            }
        }
    }

    private static List<Damage> damages() {
        List<Damage> damages = new ArrayList<>();
        for (QuaternionOrder order : ORDERS) {
            for (double norm : new double[] {0, 0.989, 1.011, 2, 1e200}) {
                damages.add(new Damage(order, 3, 7, norm));
            }
            for (int k = 0; k < 7; k++) {
                for (double bad : BatchFormTester.NOT_FINITE) {
                    damages.add(new Damage(order, k, k + 1, bad));
                }
            }
        }
        return damages;
    }

    private void readDamaged(Damage damage) {
        double[] numbers = PoseArrays.of(POSES, damage.order());
        for (int k = damage.from(); k < damage.to(); k++) {
            numbers[7 * BAD_INDEX + k] *= damage.factor();
        }
        backend.newBatch(SIZE).setPoses(numbers, damage.order());
    }
}
