package org.motorik.cli.view;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.motorik.api.Backend;
import org.motorik.api.Vec3;
import org.motorik.motion.skinning.Animator;
import org.motorik.motion.skinning.Clip;
import org.motorik.motion.skinning.Model;
import org.motorik.motion.skinning.Posture;
import org.motorik.motion.skinning.SkinnedMesh;
import org.motorik.motion.skinning.Skinner;
import org.motorik.motion.skinning.SkinningMethod;

/** A clip as frames that are skinned linearly and by dual quaternions. The larger the model, the fewer the frames. */
final class Flipbook {
    /** Frames times vertices, for one method. At six bytes each, the two methods come to 48 MB. */
    private static final int MOST_VERTICES = 4_000_000;

    private static final int MOST_STEPS = 1800;
    private static final int FEWEST_STEPS = 60;
    private static final double HERTZ = 30;

    /** The limb's frames are two degrees apart. */
    private static final int LIMB_STEPS = 90;

    private static final int LEVELS = 0xFFFF;

    private final Model model;
    private final boolean isLimb;
    private final int vertices;

    Flipbook(Model model, boolean isLimb) {
        this.model = model;
        this.isLimb = isLimb;
        vertices = model.meshes().stream()
                .mapToInt(each -> each.mesh().vertexCount())
                .sum();
    }

    Json summary() {
        return new Json()
                .with("isLimb", isLimb)
                .with("vertices", vertices)
                .with("clips", model.clips().stream().map(Clip::name).toList());
    }

    Json json(Backend backend, State state) {
        int index = state.whole("clip", 0, Math.max(0, model.clips().size() - 1));
        Clip clip =
                model.clips().isEmpty() ? Clip.of("", List.of()) : model.clips().get(index);
        SkinningMethod method = switch (state.text("method")) {
            case "dlb" -> SkinningMethod.DLB;
            case "dib" -> SkinningMethod.DIB;
            default -> throw new BadField("method", "Choose dlb or dib.");
        };
        double[] times = times(clip);
        Animator animator = new Animator(backend, model.skeleton());
        List<Skinner> linear = skinners(backend, SkinningMethod.LINEAR);
        List<Skinner> dual = skinners(backend, method);
        Posture posture = model.skeleton().newPosture();
        List<Json> frames = new ArrayList<>();
        for (double time : times) {
            animator.sample(clip, time, posture);
            frames.add(frame(skin(linear, posture), skin(dual, posture)));
        }
        return new Json()
                .with("times", times)
                .with("triangles", triangles())
                .with("stripes", isLimb ? Limb.stripes() : new int[0])
                .with("frames", frames);
    }

    private double[] times(Clip clip) {
        double start = clip.startSeconds();
        double length = clip.endSeconds() - start;
        if (length == 0) {
            return new double[] {start};
        }
        double wanted = isLimb ? LIMB_STEPS : Math.max(FEWEST_STEPS, Math.min(Math.ceil(length * HERTZ), MOST_STEPS));
        int steps = Math.max(1, Math.min((int) wanted, MOST_VERTICES / Math.max(1, vertices) - 1));
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> start + length * i / steps)
                .toArray();
    }

    private List<Skinner> skinners(Backend backend, SkinningMethod method) {
        return model.meshes().stream()
                .map(mesh -> new Skinner(backend, mesh, method))
                .toList();
    }

    private double[] skin(List<Skinner> skinners, Posture posture) {
        double[] all = new double[3 * vertices];
        int at = 0;
        for (int i = 0; i < skinners.size(); i++) {
            double[] positions = new double[3 * model.meshes().get(i).mesh().vertexCount()];
            skinners.get(i).skin(posture, positions);
            System.arraycopy(positions, 0, all, at, positions.length);
            at += positions.length;
        }
        return all;
    }

    private int[] triangles() {
        IntStream.Builder corners = IntStream.builder();
        int before = 0;
        for (SkinnedMesh each : model.meshes()) {
            for (int corner : each.mesh().triangles()) {
                corners.add(before + corner);
            }
            before += each.mesh().vertexCount();
        }
        return corners.build().toArray();
    }

    private Json frame(double[] linear, double[] dual) {
        double apart = 0;
        for (int at = 0; at < linear.length; at += 3) {
            Vec3 between =
                    new Vec3(linear[at] - dual[at], linear[at + 1] - dual[at + 1], linear[at + 2] - dual[at + 2]);
            apart = Math.max(apart, between.dot(between));
        }
        return new Json().with("apart", Math.sqrt(apart)).with("shapes", List.of(shape(linear), shape(dual)));
    }

    /** Each coordinate is 16 bits, little-endian, on a scale from the low corner of the shape's box to the high one. */
    private Json shape(double[] positions) {
        double[] low = Arrays.copyOf(positions, 3);
        double[] high = low.clone();
        for (int k = 0; k < positions.length; k++) {
            low[k % 3] = Math.min(low[k % 3], positions[k]);
            high[k % 3] = Math.max(high[k % 3], positions[k]);
        }
        ByteBuffer packed = ByteBuffer.allocate(2 * positions.length).order(ByteOrder.LITTLE_ENDIAN);
        for (int k = 0; k < positions.length; k++) {
            double size = high[k % 3] - low[k % 3];
            packed.putShort((short) (size == 0 ? 0 : Math.round((positions[k] - low[k % 3]) / size * LEVELS)));
        }
        Json shape = new Json().with("low", low).with("high", high).with("packed", packed.array());
        return isLimb ? shape.with("waist", Limb.waist(positions)) : shape;
    }
}
