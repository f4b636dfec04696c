package org.example.programs;

import java.io.IOException;
import java.nio.file.Path;
import org.motorik.api.Backend;
import org.motorik.formats.gltf.GltfReader;
import org.motorik.formats.obj.ObjWriter;
import org.motorik.motion.skinning.Animator;
import org.motorik.motion.skinning.Clip;
import org.motorik.motion.skinning.Mesh;
import org.motorik.motion.skinning.Model;
import org.motorik.motion.skinning.Posture;
import org.motorik.motion.skinning.SkinnedMesh;
import org.motorik.motion.skinning.Skinner;
import org.motorik.motion.skinning.SkinningMethod;
import org.motorik.pga.PgaBackend;

/** Skins the glTF model {@code args[0]} at the end of its first clip, into the OBJ file {@code args[1]}. */
public final class SkinMesh {
    private SkinMesh() {}

    public static void main(String[] args) throws IOException {
        Backend backend = new PgaBackend();
        Model model = GltfReader.read(Path.of(args[0]), System.err::println);
        Clip clip = model.clips().get(0);
        Posture posture = model.skeleton().newPosture();
        new Animator(backend, model.skeleton()).sample(clip, clip.endSeconds(), posture);

        try (ObjWriter out = ObjWriter.open(Path.of(args[1]))) {
            for (SkinnedMesh skinned : model.meshes()) {
                Mesh mesh = new Skinner(backend, skinned, SkinningMethod.DLB).skin(posture);
                out.write(mesh);
                System.out.println("Skinned " + mesh.vertexCount() + " vertices.");
            }
        }
    }
}
