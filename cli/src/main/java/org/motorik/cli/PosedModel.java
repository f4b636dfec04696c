package org.motorik.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.motorik.api.Backend;
import org.motorik.formats.obj.ObjWriter;
import org.motorik.motion.skinning.Animator;
import org.motorik.motion.skinning.Clip;
import org.motorik.motion.skinning.Model;
import org.motorik.motion.skinning.Posture;
import org.motorik.motion.skinning.SkinnedMesh;
import org.motorik.motion.skinning.Skinner;
import org.motorik.motion.skinning.SkinningMethod;

/** Writes a model as OBJ, in the posture that a clip gives it at any time. */
final class PosedModel {

    private final Animator animator;
    private final Clip clip;
    private final Posture posture;
    private final List<Skinner> parts = new ArrayList<>();

    PosedModel(Model model, Clip clip, Animator animator, Backend backend, SkinningMethod method) {
        this.animator = animator;
        this.clip = clip;
        posture = model.skeleton().newPosture();
        for (SkinnedMesh skinned : model.meshes()) {
            parts.add(new Skinner(backend, skinned, method));
        }
    }

    void write(double seconds, OutputStream out) throws IOException {
        animator.sample(clip, seconds, posture);
        ObjWriter obj = ObjWriter.open(out);
        for (Skinner part : parts) {
            obj.write(part.skin(posture));
        }
        obj.flush();
    }
}
