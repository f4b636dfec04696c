package org.motorik.motion.skinning;

import java.util.List;

/**
 * A character or scene: one skeleton, the meshes that it moves, and its animations.
 *
 * @param skeleton the joints
 * @param meshes the meshes, all bound to that skeleton
 * @param clips the animations of that skeleton
 */
public record Model(Skeleton skeleton, List<SkinnedMesh> meshes, List<Clip> clips) {
    /** Copies the lists, and refuses a mesh or a clip that does not fit the skeleton. */
    public Model {
        meshes = List.copyOf(meshes);
        clips = List.copyOf(clips);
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
    }
}
