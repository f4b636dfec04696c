package org.motorik.motion.skinning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.motorik.api.Backend;
import org.motorik.api.Motor;
import org.motorik.api.Pose;
import org.motorik.api.QuaternionOrder;
import org.motorik.api.Strategies;
import org.motorik.api.Strategy;
import org.motorik.api.Vec3;
import org.motorik.api.convention.PoseLayout;
import org.motorik.motion.trajectory.Curve;
import org.motorik.motion.trajectory.CurveStrategy;
import org.motorik.motion.trajectory.StampedPose;
import org.motorik.motion.trajectory.Trajectory;

/**
 * One joint's LINEAR translation and rotation as keys of a whole pose, which is what a strategy needs. The keys are at
 * the times of both channels, so {@code sep} between them is exactly what the two channels say.
 */
final class Track {
    final int joint;
    private final double[] seconds;
    private final double[] poses;
    private final @Nullable Curve spline;

    /** A part that has no channel stays as it is at rest. */
    Track(int joint, Pose rest, List<Channel> channels, CurveStrategy strategy) {
        this.joint = joint;
        Strategy slerp = Strategies.of(strategy.backend()).get("sep");
        double[] times = channels.stream()
                .flatMapToDouble(channel -> Arrays.stream(channel.seconds))
                .sorted()
                .distinct()
                .toArray();
        // A jump needs two keys at one time: what is approached, and what holds from then on.
        List<Double> keyTimes = new ArrayList<>();
        List<Pose> keys = new ArrayList<>();
        for (double time : times) {
            Pose before = poseAt(time, true, rest, channels, strategy.backend(), slerp);
            Pose after = poseAt(time, false, rest, channels, strategy.backend(), slerp);
            for (Pose key : before.equals(after) ? List.of(after) : List.of(before, after)) {
                keyTimes.add(time);
                keys.add(key);
            }
        }
        seconds = keyTimes.stream().mapToDouble(Double::doubleValue).toArray();
        poses = new double[7 * keys.size()];
        for (int key = 0; key < keys.size(); key++) {
            PoseLayout.POSITION_XYZW.write(keys.get(key), poses, 7 * key);
        }
        spline = strategy.interpolator().isPresent()
                ? null
                : trajectory(seconds, keys).curve(strategy);
    }

    /** Of keys at one time, the last holds. */
    private static Trajectory trajectory(double[] seconds, List<Pose> keys) {
        SortedMap<Long, StampedPose> stamped = new TreeMap<>();
        for (int key = 0; key < keys.size(); key++) {
            stamped.put(nanos(seconds[key]), new StampedPose(nanos(seconds[key]), keys.get(key)));
        }
        return Trajectory.of(stamped.values().iterator());
    }

    private static Pose poseAt(
            double time, boolean approached, Pose rest, List<Channel> channels, Backend backend, Strategy slerp) {
        double[] start = new double[7];
        double[] end = new double[7];
        Pose pose = rest;
        for (Channel channel : channels) {
            int key = Channel.keyAt(channel.seconds, time);
            while (approached && key > 0 && channel.seconds[key - 1] == time) {
                key--;
            }
            double t = Channel.fraction(channel.seconds, key, time);
            channel.value(key, start, 0);
            channel.value(key + 1, end, 0);
            if (channel.property() == Channel.Property.TRANSLATION) {
                Vec3 from = Packed.vector(start, 0);
                pose = Pose.of(from.plus(Packed.vector(end, 0).minus(from).scaled(t)), pose.rotation());
            } else {
                Pose from = Pose.of(Vec3.ZERO, QuaternionOrder.XYZW.read(start, 0));
                Motor to = backend.motor(Pose.of(Vec3.ZERO, QuaternionOrder.XYZW.read(end, 0)));
                Pose turned = t == 0
                        ? from
                        : slerp.between(backend.motor(from), to).at(t).toPose();
                pose = Pose.of(pose.position(), turned.rotation());
            }
        }
        return pose;
    }

    private static long nanos(double seconds) {
        return Math.round(seconds * 1e9);
    }

    /** Copies the keys around a time to an index of two pose arrays, and returns how far the time is between them. */
    double bracket(double time, double[] starts, double[] ends, int index) {
        if (spline != null) {
            double held = Math.max(seconds[0], Math.min(time, seconds[seconds.length - 1]));
            PoseLayout.POSITION_XYZW.write(spline.poseAt(nanos(held)), starts, 7 * index);
            System.arraycopy(starts, 7 * index, ends, 7 * index, 7);
            return 0;
        }
        int key = Channel.keyAt(seconds, time);
        System.arraycopy(poses, 7 * key, starts, 7 * index, 7);
        System.arraycopy(poses, 7 * Math.min(key + 1, seconds.length - 1), ends, 7 * index, 7);
        return Channel.fraction(seconds, key, time);
    }
}
