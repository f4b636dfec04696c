package org.motorik.conformance;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.motorik.api.Backend;
import org.motorik.api.MotorBatch;
import org.motorik.api.Pose;
import org.motorik.api.Segment;
import org.motorik.api.Strategy;

/** A strategy's batch forms against its scalar one. Each is within a bar of the truth, so they are within two. */
final class BatchFormTester {
    static final List<Double> NOT_FINITE = List.of(Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

    /** Empty, odd, and on each side of every likely vector and block size. */
    static final List<Integer> LENGTHS = List.of(
            0, 1, 2, 3, 7, 8, 9, 63, 64, 65, 127, 128, 129, 255, 256, 257, 511, 512, 513, 1023, 1024, 1025, 2501);

    private static final List<Pair> ORDINARY = Samples.pairs(4, Collections.max(LENGTHS));
    private static final List<Pair> MIXED = Samples.withExtrapolation(ORDINARY);
    private static final int THREADS = 4;

    /** Several blocks, and a tail. */
    private static final int SIZE = 1100;

    private final Subject subject;
    private final Backend backend;
    private final Strategy strategy;

    private BatchFormTester(Subject subject) {
        this.subject = subject;
        this.backend = subject.backend();
        this.strategy = subject.strategy();
    }

    static Tester of(Subject subject) {
        BatchFormTester tester = new BatchFormTester(subject);
        return Tester.of(
                subject + ": batch forms",
                tester.lengths("batch equals scalar at every length", ORDINARY),
                tester.lengths("batch equals scalar where some t extrapolate", MIXED),
                tester.segments("a segment's batch equals scalar at every length", ORDINARY),
                tester.segments("a segment's batch equals scalar where some t extrapolate", MIXED),
                tester.singleCalls(),
                tester.ranges(),
                tester.aliasing(),
                tester.threads(),
                tester.refusesNotFinite(),
                tester.refusesSizes(),
                tester.refusesRanges());
    }

    private Check lengths(String law, List<Pair> pairs) {
        return Check.measuring(subject + ": " + law, 2, LENGTHS, (length, worst) -> {
            List<Pair> some = pairs.subList(0, length);
            compare("length " + length, Form.BATCH.evaluate(subject, some), some, 0, length, worst);
        });
    }

    private Check singleCalls() {
        return Check.measuring(
                subject + ": a single call equals scalar",
                2,
                List.of(MIXED),
                (pairs, worst) ->
                        compare("single calls", Form.SINGLE.evaluate(subject, pairs), pairs, 0, pairs.size(), worst));
    }

    private Check segments(String law, List<Pair> pairs) {
        return Check.measuring(subject + ": " + law, 2, LENGTHS, (length, worst) -> {
            Pair ends = pairs.get(LENGTHS.indexOf(length));
            List<Pair> along = pairs.stream()
                    .limit(length)
                    .map(pair -> ends.withT(pair.t()))
                    .toList();
            MotorBatch out = backend.newBatch(length);
            subject.path(ends).at(along.stream().mapToDouble(Pair::t).toArray(), out);
            compare("length " + length, PoseArrays.of(out), along, 0, length, worst);
        });
    }

    /** The t outside the range are NaN, which nothing may look at, and out is longer than the inputs. */
    private Check ranges() {
        return Check.measuring(
                subject + ": a range is filled and the rest left alone", 2, Range.within(SIZE), (range, worst) -> {
                    for (List<Pair> pairs : List.of(ORDINARY, MIXED)) {
                        Operands in = Operands.of(backend, pairs.subList(0, SIZE));
                        Arrays.fill(in.t(), 0, range.from(), Double.NaN);
                        Arrays.fill(in.t(), range.to(), SIZE, Double.NaN);
                        Pose marker = Samples.POSES.get(0);
                        MotorBatch out = PoseArrays.batch(backend, Collections.nCopies(SIZE + 3, marker));
                        strategy.interpolate(in.starts(), in.ends(), in.t(), out, range.from(), range.to());
                        double[] got = PoseArrays.of(out);
                        compare(range.toString(), got, pairs, range.from(), range.to(), worst);
                        for (int i = 0; i < out.size(); i++) {
                            if (!range.contains(i)) {
                                worst.add(
                                        List.of("an index outside the range", i, range),
                                        Miss.of(got, i, marker, Miss.scale(marker)));
                            }
                        }
                    }
                });
    }

    private Check aliasing() {
        return Check.measuring(subject + ": out may be an input", 2, List.of("starts", "ends"), (input, worst) -> {
            for (List<Pair> pairs : List.of(ORDINARY, MIXED)) {
                Operands in = Operands.of(backend, pairs.subList(0, SIZE));
                MotorBatch out = in.interpolate(strategy, input.equals("starts") ? in.starts() : in.ends());
                compare("out is " + input, PoseArrays.of(out), pairs, 0, SIZE, worst);
            }
        });
    }

    /** The threads share the strategy and all four arguments, and each fills its own range many times. */
    private Check threads() {
        return Check.measuring(subject + ": threads may share it", 2, List.of(THREADS + " threads"), (input, worst) -> {
            Operands in = Operands.of(backend, ORDINARY);
            int share = ORDINARY.size() / THREADS;
            List<MotorBatch> outs = Stream.generate(() -> backend.newBatch(ORDINARY.size()))
                    .limit(8)
                    .toList();
            ExecutorService pool = Executors.newFixedThreadPool(THREADS);
            try {
                IntStream.range(0, THREADS)
                        .mapToObj(k -> CompletableFuture.runAsync(
                                () -> outs.forEach(out -> strategy.interpolate(
                                        in.starts(), in.ends(), in.t(), out, k * share, (k + 1) * share)),
                                pool))
                        .toList()
                        .forEach(CompletableFuture::join);
            } finally {
                pool.shutdown();
            }
            outs.forEach(out -> compare(input, PoseArrays.of(out), ORDINARY, 0, THREADS * share, worst));
        });
    }

    /** The bad t is the last, so a kernel that checks block by block has already written the others. */
    private Check refusesNotFinite() {
        String law = subject + ": a t that is not finite is refused, and out is unchanged";
        return Check.measuring(law, Check.EXACT, NOT_FINITE, (bad, worst) -> {
            Operands in = Operands.of(backend, ORDINARY.subList(0, SIZE));
            in.t()[SIZE - 1] = bad;
            MotorBatch out = backend.newBatch(SIZE);
            Check.refuses(law, IllegalArgumentException.class, List.of(bad), t -> in.interpolate(strategy, out))
                    .run();
            Segment path = subject.path(ORDINARY.get(0));
            Check.refuses(law, IllegalArgumentException.class, List.of(bad), t -> path.at(in.t(), out))
                    .run();
            double[] got = PoseArrays.of(out);
            for (int i = 0; i < SIZE; i++) {
                worst.add(List.of("t and the index of out", bad, i), Miss.of(got, i, Pose.IDENTITY, 1));
            }
        });
    }

    private Check refusesSizes() {
        List<String> longer = List.of("starts", "ends", "t", "out", "a segment's out");
        return Check.refuses(
                subject + ": a longer argument is refused", IllegalArgumentException.class, longer, one -> {
                    Function<String, MotorBatch> batch = name -> backend.newBatch(name.equals(one) ? 4 : 3);
                    double[] t = new double[one.equals("t") ? 4 : 3];
                    strategy.interpolate(batch.apply("starts"), batch.apply("ends"), t, batch.apply("out"));
                    if (one.equals("a segment's out")) {
                        subject.path(ORDINARY.get(0)).at(t, batch.apply(one));
                    }
                });
    }

    private Check refusesRanges() {
        return Check.refuses(
                subject + ": a range that is not there is refused",
                IndexOutOfBoundsException.class,
                Range.outside(3),
                range -> strategy.interpolate(
                        backend.newBatch(3),
                        backend.newBatch(3),
                        new double[8],
                        backend.newBatch(3),
                        range.from(),
                        range.to()));
    }

    private void compare(String call, double[] got, List<Pair> pairs, int from, int to, Worst worst) {
        for (int i = from; i < to; i++) {
            Pair pair = pairs.get(i);
            worst.add(new Slot(call, i, pair), Miss.of(got, i, subject.at(pair).toPose(), pair.scale()));
        }
    }

    private record Slot(String call, int index, Pair pair) {
        @Override
        public String toString() {
            return call + ", index " + index + ": " + pair;
        }
    }
}
