package org.motorik.formats.gltf;

import de.javagl.jgltf.impl.v2.Animation;
import de.javagl.jgltf.impl.v2.AnimationChannel;
import de.javagl.jgltf.impl.v2.AnimationChannelTarget;
import de.javagl.jgltf.impl.v2.AnimationSampler;
import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.model.ElementType;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import org.motorik.motion.skinning.Channel;
import org.motorik.motion.skinning.Clip;

/** Reads animations as clips. One that moves no node is an empty clip, so that the indices stay the file's. */
final class Clips {
    private final Nodes nodes;
    private final Accessors accessors;
    private final Consumer<String> warnings;

    Clips(Nodes nodes, Accessors accessors, Consumer<String> warnings) {
        this.nodes = nodes;
        this.accessors = accessors;
        this.warnings = warnings;
    }

    List<Clip> read(GlTF gltf) {
        List<Clip> clips = new ArrayList<>();
        for (Animation animation : Faults.orEmpty(gltf.getAnimations())) {
            String place = Faults.place("animation", clips.size(), animation.getName());
            clips.add(Faults.in(place, () -> clip(animation, place)));
        }
        return clips;
    }

    private Clip clip(Animation animation, String place) {
        List<AnimationChannel> all = Faults.orEmpty(animation.getChannels());
        List<Channel> channels = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            AnimationChannel channel = all.get(i);
            AnimationChannelTarget target = channel.getTarget();
            if (target == null || target.getNode() == null) {
                warnings.accept(place + ": channels that target no node are ignored.");
            } else if ("weights".equals(target.getPath())) {
                warnings.accept(place + ": the weights of morph targets are ignored.");
            } else {
                channels.add(Faults.in(
                        "channel " + i,
                        () -> channel(
                                target, Faults.element(animation.getSamplers(), channel.getSampler(), "sampler"))));
            }
        }
        return Clip.of(Objects.requireNonNullElse(animation.getName(), ""), channels);
    }

    private Channel channel(AnimationChannelTarget target, AnimationSampler sampler) {
        Faults.element(nodes.all(), target.getNode(), "node");
        String path = Faults.required(target.getPath(), "path");
        Channel.Property property = Channel.Property.valueOf(path.toUpperCase(Locale.ROOT));
        Channel.Interpolation interpolation =
                Channel.Interpolation.valueOf(Objects.requireNonNullElse(sampler.getInterpolation(), "LINEAR"));
        ElementType type = property == Channel.Property.ROTATION ? ElementType.VEC4 : ElementType.VEC3;
        double[] seconds = Faults.in("input", () -> accessors.read(sampler.getInput(), ElementType.SCALAR));
        double[] values = Faults.in("output", () -> accessors.read(sampler.getOutput(), type));
        return Faults.in(
                path + " of " + nodes.place(target.getNode()),
                () -> Channel.of(target.getNode(), property, interpolation, seconds, values));
    }
}
