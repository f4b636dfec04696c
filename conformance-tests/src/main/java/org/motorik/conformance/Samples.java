package org.motorik.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.Vec3;

/** Seeded inputs: ordinary ones, and each kind on which implementations are known to break. */
final class Samples {
    private static final int KINDS = 12;

    /** Fifty pairs of each kind, with t in [0, 1]. */
    static final List<Pair> PAIRS = pairs(1, 50 * KINDS);

    /** Any rotation, and the identity, tiny angles and half turns, near the origin and far from it. */
    static final List<Pose> POSES = poses(2, 50 * KINDS);

    /** Poses that have nothing to do with {@link #PAIRS}, each beside one of those. */
    static final List<Triple> TRIPLES = triples(3);

    /** A pair, and a third pose that is a factor or a change of frame. */
    record Triple(Pair pair, Pose third) {
        double scale() {
            return Miss.scale(pair.start(), pair.end(), third);
        }
    }

    /** Its sequence is specified, so the samples are the same on every JDK. */
    private final Random random;

    private Samples(long seed) {
        random = new Random(seed);
    }

    static List<Pair> pairs(long seed, int count) {
        Samples samples = new Samples(seed);
        return IntStream.range(0, count).mapToObj(i -> samples.pair(i % KINDS)).toList();
    }

    /** Gives every eleventh pair, and so in turn each kind, a t in [−4, 4] but outside [0, 1]. */
    static List<Pair> withExtrapolation(List<Pair> pairs) {
        List<Pair> mixed = new ArrayList<>(pairs);
        for (int i = 0; i < mixed.size(); i += 11) {
            double t = mixed.get(i).t();
            mixed.set(i, mixed.get(i).withT(i / 11 % 5 < 2 ? -0.01 - 3.99 * t : 1.01 + 2.99 * t));
        }
        return List.copyOf(mixed);
    }

    static List<Pose> poses(long seed, int count) {
        return pairs(seed, count).stream()
                .map(pair -> Pose.of(
                        pair.end().position(),
                        pair.start().rotation().conjugate().times(pair.end().rotation())))
                .toList();
    }

    private static List<Triple> triples(long seed) {
        Samples samples = new Samples(seed);
        return PAIRS.stream()
                .map(pair -> new Triple(pair, Pose.of(samples.point(5), samples.rotation())))
                .toList();
    }

    static Pose negated(Pose pose) {
        return Pose.of(pose.position(), pose.rotation().negated());
    }

    static Quaternion turn(Vec3 unitAxis, double angle) {
        Vec3 v = unitAxis.scaled(Math.sin(angle / 2));
        return Quaternion.ofWxyz(Math.cos(angle / 2), v.x(), v.y(), v.z());
    }

    private Pair pair(int kind) {
        Pose a = Pose.of(point(5), rotation());
        double t = random.nextInt(4) == 0 ? random.nextInt(3) / 2.0 : random.nextDouble();
        return switch (kind) {
            case 0 -> new Pair("general", a, Pose.of(point(5), rotation()), t);
            case 1 -> new Pair("identical", a, a, t);
            case 2 -> new Pair("antipodal", a, negated(a), t);
            case 3 -> new Pair("pure-translation", a, Pose.of(point(5), a.rotation()), t);
            case 4 -> new Pair("pure-rotation", a, Pose.of(a.position(), rotation()), t);
            case 5 -> new Pair("tiny-angle", a, turned(a, powerOfTen(-16, -6)), t);
            case 6 -> new Pair("small-angle", a, turned(a, powerOfTen(-6, -1)), t);
            case 7 -> new Pair("opposite-sign", a, negated(turned(a, powerOfTen(-9, 0))), t);
            case 8 -> {
                double offset = (random.nextBoolean() ? 1 : -1) * powerOfTen(-10, -2);
                yield new Pair("near-half-turn", a, turned(a, Math.PI + offset), t);
            }
            case 9 -> {
                Vec3 axis = axis();
                Pose end = Pose.of(point(5), Quaternion.ofWxyz(0, axis.x(), axis.y(), axis.z()));
                yield new Pair("half-turn", Pose.of(a.position(), Quaternion.IDENTITY), end, t);
            }
            case 10 -> new Pair("half-turn-rounded", a, turned(a, Math.PI), t);
            default -> {
                // Earth-centred coordinates, in metres.
                Vec3 far = a.position().plus(new Vec3(4.1e6, 6.2e5, 4.8e6));
                Pose end = Pose.of(
                        far.plus(point(1)), turned(a, random.nextDouble()).rotation());
                yield new Pair("far-from-origin", Pose.of(far, a.rotation()), end, t);
            }
        };
    }

    private Pose turned(Pose pose, double angle) {
        return Pose.of(point(5), pose.rotation().times(turn(axis(), angle)));
    }

    private double powerOfTen(double least, double most) {
        return Math.pow(10, least + (most - least) * random.nextDouble());
    }

    private Vec3 point(double size) {
        return new Vec3(random.nextDouble() - 0.5, random.nextDouble() - 0.5, random.nextDouble() - 0.5)
                .scaled(2 * size);
    }

    private Vec3 axis() {
        return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).normalized();
    }

    private Quaternion rotation() {
        return Quaternion.ofWxyz(
                        random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                .normalized();
    }
}
