package org.motorik.motion.skinning;

import java.util.Arrays;
import java.util.Objects;

/**
 * The keys of one property of one joint, as glTF defines them. Before its first key and after its last, a channel holds
 * that key's value. Immutable and thread-safe.
 */
public final class Channel {
    /** What a channel moves. */
    public enum Property {
        /** The position in the parent's coordinates: x, y, z. */
        TRANSLATION,
        /** The rotation in the parent's coordinates, as a quaternion in the order x, y, z, w. It is normalised. */
        ROTATION,
        /** The scale along the joint's own axes: x, y, z. */
        SCALE
    }

    /** How a channel goes from key to key. */
    public enum Interpolation {
        /** Each value holds until the next key. */
        STEP,
        /** A straight line, and slerp for a rotation, unless the {@link Animator} has another strategy. */
        LINEAR,
        /** A cubic Hermite spline of the components. A key is its in-tangent, value and out-tangent, per second. */
        CUBICSPLINE
    }

    /** Keeps every time within the nanoseconds that a long holds. */
    private static final double LATEST = 4e9;

    private final int joint;
    private final Property property;
    private final Interpolation interpolation;
    final double[] seconds;
    private final double[] values;
    private final int width;

    private Channel(int joint, Property property, Interpolation interpolation, double[] seconds, double[] values) {
        this.joint = joint;
        this.property = Objects.requireNonNull(property, "property");
        this.interpolation = Objects.requireNonNull(interpolation, "interpolation");
        this.seconds = seconds;
        this.values = values;
        this.width = property == Property.ROTATION ? 4 : 3;
    }

    /**
     * Returns a channel with copies of the keys' times and values. Where a time is repeated the channel jumps, and the
     * last of those keys holds at that time.
     *
     * @throws IllegalArgumentException if there is no key, the lengths do not fit, time goes back, a number is not
     *     finite, or a rotation is zero
     */
    public static Channel of(
            int joint, Property property, Interpolation interpolation, double[] seconds, double[] values) {
        Channel channel = new Channel(joint, property, interpolation, seconds.clone(), values.clone());
        channel.check();
        return channel;
    }

    private void check() {
        long expected = (long) seconds.length * width * (interpolation == Interpolation.CUBICSPLINE ? 3 : 1);
        if (seconds.length == 0 || values.length != expected) {
            throw new IllegalArgumentException(
                    seconds.length == 0
                            ? "the channel has no keys. Give at least one"
                            : seconds.length + " " + interpolation + " keys of " + property + " take " + expected
                                    + " numbers, but there are " + values.length);
        }
        Packed.checkFinite("the channel's values", values);
        for (int key = 0; key < seconds.length; key++) {
            if (!(Math.abs(seconds[key]) <= LATEST)) {
                throw new IllegalArgumentException("key " + key + " is at " + seconds[key] + " s, which is no time");
            }
            if (key > 0 && seconds[key] < seconds[key - 1]) {
                throw new IllegalArgumentException("time goes back from " + seconds[key - 1] + " s to " + seconds[key]
                        + " s at key " + key + ". Sort the keys");
            }
            if (property == Property.ROTATION
                    && !Packed.normalize(Arrays.copyOfRange(values, at(key), at(key) + 4), 0)) {
                throw new IllegalArgumentException("the quaternion of key " + key + " is zero, which is no rotation");
            }
        }
    }

    /** Returns the index of the joint that it moves. */
    public int joint() {
        return joint;
    }

    /** Returns what it moves. */
    public Property property() {
        return property;
    }

    /** Returns how it goes from key to key. */
    public Interpolation interpolation() {
        return interpolation;
    }

    /** The last of some sorted times that is not after a time, or the first. */
    static int keyAt(double[] seconds, double time) {
        int low = 0;
        int high = seconds.length;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (seconds[middle] <= time) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** How far a time is from a key to the next, and 0 outside the keys. */
    static double fraction(double[] seconds, int key, double time) {
        return time <= seconds[key] || key == seconds.length - 1
                ? 0
                : (time - seconds[key]) / (seconds[key + 1] - seconds[key]);
    }

    /** Writes a key's value, or the last one's. */
    void value(int key, double[] out, int to) {
        System.arraycopy(values, at(Math.min(key, seconds.length - 1)), out, to, width);
        if (property == Property.ROTATION) {
            Packed.normalize(out, to);
        }
    }

    /** Writes the value at a time. A LINEAR rotation is not sampled here, but by a backend. */
    void sample(double time, double[] out, int to) {
        int key = keyAt(seconds, time);
        double t = interpolation == Interpolation.STEP ? 0 : fraction(seconds, key, time);
        for (int k = 0; k < width && t > 0; k++) {
            int from = at(key) + k;
            int next = at(key + 1) + k;
            double rise = values[next] - values[from];
            if (interpolation == Interpolation.LINEAR) {
                out[to + k] = values[from] + t * rise;
            } else {
                double slopes = (1 - t) * values[from + width] - t * values[next - width];
                double span = seconds[key + 1] - seconds[key];
                out[to + k] = values[from] + t * t * (3 - 2 * t) * rise + span * t * (1 - t) * slopes;
            }
        }
        // A spline from q to −q passes through zero, on either side of which it is the key's rotation.
        if (t == 0 || (property == Property.ROTATION && !Packed.normalize(out, to))) {
            value(key, out, to);
        }
    }

    private int at(int key) {
        return width * (interpolation == Interpolation.CUBICSPLINE ? 3 * key + 1 : key);
    }
}
