package org.motorik.motion.skinning;

import static org.motorik.api.QuaternionOrder.XYZW;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.motorik.api.Backend;
import org.motorik.api.Interpolator;
import org.motorik.api.MotorBatch;
import org.motorik.api.Strategies;
import org.motorik.motion.trajectory.CurveStrategy;

/**
 * Plays clips on a skeleton, and blends postures, through a backend's batch kernels. It prepares a clip when it first
 * meets it, and keeps that; with {@code sclerp}, {@code sep}, {@code dlb} or {@code kenlerp} it then allocates nothing.
 * Not thread-safe.
 */
public final class Animator {
    private final Skeleton skeleton;
    private final CurveStrategy strategy;
    private final Interpolator interpolator;
    private final IdentityHashMap<Clip, Prepared> prepared = new IdentityHashMap<>();
    private final MotorBatch starts;
    private final MotorBatch ends;
    private final double[] startPoses;
    private final double[] endPoses;
    private final double[] fractions;

    /** The tracks that the strategy moves, and the channels that sample themselves. */
    private record Prepared(List<Track> tracks, List<Channel> others) {}

    /** Makes an animator that interpolates as glTF specifies, which for LINEAR keys is {@code sep}. */
    public Animator(Backend backend, Skeleton skeleton) {
        this(CurveStrategy.of(backend, Strategies.of(backend).get("sep")), skeleton);
    }

    /**
     * Makes an animator that moves each joint's LINEAR translation and rotation together, by a strategy. Scale, STEP
     * and CUBICSPLINE channels stay as glTF specifies. A spline does not jump: of keys at one time it takes the last.
     */
    public Animator(CurveStrategy strategy, Skeleton skeleton) {
        this.skeleton = skeleton;
        this.strategy = strategy;
        Backend backend = strategy.backend();
        interpolator =
                strategy.interpolator().orElseGet(() -> Strategies.of(backend).get("sep"));
        int size = skeleton.joints().size();
        starts = backend.newBatch(size);
        ends = backend.newBatch(size);
        startPoses = new double[7 * size];
        endPoses = new double[7 * size];
        fractions = new double[size];
    }

    /**
     * Sets a posture to a clip at a time. Outside its keys a clip holds still: it does not loop.
     *
     * @throws IllegalArgumentException if the time is not finite, or the clip or the posture does not fit the skeleton
     */
    public void sample(Clip clip, double seconds, Posture out) {
        skeleton.checkOwns(out);
        checkFinite("the time", seconds);
        Prepared parts = prepared.get(clip);
        if (parts == null) {
            parts = prepare(clip);
            prepared.put(clip, parts);
        }
        int count = parts.tracks.size();
        for (int i = 0; i < count; i++) {
            fractions[i] = parts.tracks.get(i).bracket(seconds, startPoses, endPoses, i);
        }
        interpolate(startPoses, endPoses, count, startPoses);
        out.reset();
        for (int i = 0; i < count; i++) {
            System.arraycopy(startPoses, 7 * i, out.poses, 7 * parts.tracks.get(i).joint, 7);
        }
        for (int i = 0; i < parts.others.size(); i++) {
            Channel channel = parts.others.get(i);
            switch (channel.property()) {
                case TRANSLATION -> channel.sample(seconds, out.poses, 7 * channel.joint());
                case ROTATION -> channel.sample(seconds, out.poses, 7 * channel.joint() + 3);
                case SCALE -> channel.sample(seconds, out.scales, 3 * channel.joint());
            }
        }
    }

    /**
     * Sets a posture to a blend of two, such as samples of two clips: the start at t = 0, the end at 1. Each joint's
     * pose goes by the strategy, or by {@code sep} if that is a spline, and its scale on a straight line. The result
     * may replace either input.
     *
     * @throws IllegalArgumentException if t is not finite, or a posture belongs to another skeleton
     */
    public void blend(Posture start, Posture end, double t, Posture out) {
        skeleton.checkOwns(start);
        skeleton.checkOwns(end);
        skeleton.checkOwns(out);
        checkFinite("t", t);
        Arrays.fill(fractions, t);
        interpolate(start.poses, end.poses, fractions.length, out.poses);
        for (int k = 0; k < out.scales.length; k++) {
            out.scales[k] = start.scales[k] + t * (end.scales[k] - start.scales[k]);
        }
    }

    private void interpolate(double[] from, double[] to, int count, double[] out) {
        starts.setPoses(from, XYZW, 0, count);
        ends.setPoses(to, XYZW, 0, count);
        interpolator.interpolate(starts, ends, fractions, starts, 0, count);
        starts.getPoses(out, XYZW, 0, count);
    }

    private Prepared prepare(Clip clip) {
        Map<Integer, Map<Channel.Property, Channel>> byJoint = new TreeMap<>();
        for (Channel channel : clip.channels()) {
            byJoint.computeIfAbsent(skeleton.checkJoint("a channel", channel.joint()), unused -> new TreeMap<>())
                    .put(channel.property(), channel);
        }
        List<Track> tracks = new ArrayList<>();
        List<Channel> others = new ArrayList<>();
        byJoint.forEach((joint, channels) -> {
            List<Channel> linear = new ArrayList<>();
            for (Channel channel : channels.values()) {
                boolean rigid = channel.property() != Channel.Property.SCALE;
                (rigid && channel.interpolation() == Channel.Interpolation.LINEAR ? linear : others).add(channel);
            }
            if (!linear.isEmpty()) {
                tracks.add(new Track(joint, skeleton.joints().get(joint).pose(), linear, strategy));
            }
        });
        return new Prepared(tracks, others);
    }

    private static void checkFinite(String name, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(name + " is " + value + ", but must be finite");
        }
    }
}
