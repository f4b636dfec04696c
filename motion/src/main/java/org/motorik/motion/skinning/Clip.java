package org.motorik.motion.skinning;

import java.util.List;
import java.util.Objects;

/** One animation of a skeleton. What no channel moves stays at rest. Immutable and thread-safe. */
public final class Clip {
    private final String name;
    private final List<Channel> channels;

    private Clip(String name, List<Channel> channels) {
        this.name = Objects.requireNonNull(name, "name");
        this.channels = List.copyOf(channels);
    }

    /** Returns the clip of some channels, or of none. Of two for one property of one joint, the later holds. */
    public static Clip of(String name, List<Channel> channels) {
        return new Clip(name, channels);
    }

    /** Returns the name, which may be empty and need not be unique. */
    public String name() {
        return name;
    }

    /** Returns the channels, as an unmodifiable list. */
    public List<Channel> channels() {
        return channels;
    }

    /** Returns the time of the earliest key, or 0 if there is none. */
    public double startSeconds() {
        return channels.stream().mapToDouble(each -> each.seconds[0]).min().orElse(0);
    }

    /** Returns the time of the latest key, or 0 if there is none. */
    public double endSeconds() {
        return channels.stream()
                .mapToDouble(each -> each.seconds[each.seconds.length - 1])
                .max()
                .orElse(0);
    }
}
