package org.motorik.motion.skinning;

import java.util.List;
import java.util.Objects;

/**
 * One animation of a skeleton. What no channel moves stays at rest.
 *
 * @param name the name, which may be empty and need not be unique
 * @param channels the channels; of two for one property of one joint, the later holds
 */
public record Clip(String name, List<Channel> channels) {
    /** Copies the list. */
    public Clip {
        Objects.requireNonNull(name, "name");
        channels = List.copyOf(channels);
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
