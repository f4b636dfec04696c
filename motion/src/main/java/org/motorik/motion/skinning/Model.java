package org.motorik.motion.skinning;

import java.util.List;
import java.util.Objects;

/** A character or scene: one skeleton, the meshes that it moves, and its animations. Immutable and thread-safe. */
public final class Model {
    private final Skeleton skeleton;
    private final List<SkinnedMesh> meshes;
    private final List<Clip> clips;

    private Model(Skeleton skeleton, List<SkinnedMesh> meshes, List<Clip> clips) {
        this.skeleton = Objects.requireNonNull(skeleton, "skeleton");
        this.meshes = List.copyOf(meshes);
        this.clips = List.copyOf(clips);
    }

    /**
     * Returns a model. Either list may be empty.
     *
     * @throws IllegalArgumentException if a mesh or a clip does not fit the skeleton
     */
    public static Model of(Skeleton skeleton, List<SkinnedMesh> meshes, List<Clip> clips) {
        for (int i = 0; i < meshes.size(); i++) {
            if (!meshes.get(i).skin().skeleton().equals(skeleton)) {
                throw new IllegalArgumentException("mesh " + i + " is bound to another skeleton");
            }
        }
        for (int i = 0; i < clips.size(); i++) {
            for (Channel channel : clips.get(i).channels()) {
                skeleton.checkJoint("clip " + i, channel.joint());
            }
        }
        return new Model(skeleton, meshes, clips);
    }

    /** Returns the joints. */
    public Skeleton skeleton() {
        return skeleton;
    }

    /** Returns the meshes, all bound to the skeleton, as an unmodifiable list. */
    public List<SkinnedMesh> meshes() {
        return meshes;
    }

    /** Returns the animations, as an unmodifiable list. */
    public List<Clip> clips() {
        return clips;
    }
}
