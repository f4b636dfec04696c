package org.motorik.motion.skinning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.motorik.motion.skinning.Rigs.skin;
import static org.motorik.motion.skinning.Rigs.turn;
import static org.motorik.motion.skinning.SkinningMethod.DIB;
import static org.motorik.motion.skinning.SkinningMethod.DLB;
import static org.motorik.motion.skinning.SkinningMethod.LINEAR;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.motorik.api.Backend;
import org.motorik.api.Influences;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.Vec3;
import org.motorik.hamilton.HamiltonBackend;

@ParameterizedClass
@MethodSource("org.motorik.motion.skinning.Rigs#backends")
class SkinnerTest {
    @Parameter
    Backend backend;

    private final Random random = new Random(6);

    private static SkinnedMesh halfAndHalf(Vec3 secondOrigin, double... positions) {
        Skeleton skeleton = Skeleton.of(List.of(
                Joint.of("a", Joint.NO_PARENT, Pose.IDENTITY),
                Joint.of("b", Joint.NO_PARENT, Pose.of(secondOrigin, Quaternion.IDENTITY))));
        int entries = 2 * positions.length / 3;
        double[] weights = new double[entries];
        Arrays.fill(weights, 0.5);
        return SkinnedMesh.of(
                Mesh.of("", positions, new double[0], new int[0]),
                Skin.atRest(skeleton),
                Influences.of(2, IntStream.range(0, entries).map(k -> k % 2).toArray(), weights));
    }

    @Test
    void antipodalBonesMeetTheShortWay() {
        SkinnedMesh mesh = halfAndHalf(Vec3.ZERO, 1, 0, 0);
        Posture posture = mesh.skin().skeleton().newPosture();
        posture.setPose(0, turn(Vec3.ZERO, Vec3.UNIT_Z, 170));
        posture.setPose(1, turn(Vec3.ZERO, Vec3.UNIT_Z, -170));
        for (SkinningMethod method : List.of(DLB, DIB)) {
            assertThat(skin(backend, mesh, method, posture)).containsExactly(new double[] {-1, 0, 0}, within(1e-15));
        }
    }

    @Test
    void scaledBonesScaleAndThenTurn() {
        SkinnedMesh mesh = halfAndHalf(Vec3.ZERO, 1, 0, 0);
        Posture posture = mesh.skin().skeleton().newPosture();
        posture.setPose(1, turn(Vec3.ZERO, Vec3.UNIT_Z, 90));
        posture.setScale(0, new Vec3(2, 2, 2));
        posture.setScale(1, new Vec3(2, 2, 2));
        double root = Math.sqrt(2);
        for (SkinningMethod method : List.of(DLB, DIB)) {
            assertThat(skin(backend, mesh, method, posture))
                    .containsExactly(new double[] {root, root, 0}, within(2e-15));
        }
    }

    @Test
    void aTwistedCylinderKeepsItsRadiusWhereLinearSkinningCollapses() {
        double[] ring = new double[3 * 32];
        for (int k = 0; k < 32; k++) {
            Packed.write(new Vec3(1, 0.3 * Math.cos(k * Math.PI / 16), 0.3 * Math.sin(k * Math.PI / 16)), ring, 3 * k);
        }
        SkinnedMesh mesh = halfAndHalf(Vec3.UNIT_X, ring);
        Posture posture = mesh.skin().skeleton().newPosture();
        posture.setPose(1, turn(Vec3.UNIT_X, Vec3.UNIT_X, 170));
        for (SkinningMethod method : SkinningMethod.values()) {
            double[] moved = skin(backend, mesh, method, posture);
            double radius = method == LINEAR ? 0.3 * Math.cos(Math.toRadians(85)) : 0.3;
            for (int at = 0; at < moved.length; at += 3) {
                assertThat(Math.hypot(moved[at + 1], moved[at + 2])).isCloseTo(radius, within(1e-15));
                assertThat(Math.hypot(moved[at + 1], moved[at + 2]) < 0.03).isEqualTo(method == LINEAR);
            }
        }
    }

    @Test
    void theKernelsEqualTheReadableBlendsForAnyNumberOfInfluences() {
        for (double degrees : new double[] {1e-7, 1e-3, 30, 180}) {
            Skeleton skeleton = Rigs.tree(random, 300, degrees);
            SkinnedMesh mesh = Rigs.cloud(skeleton, random, 200, 9);
            Posture posture = Rigs.bent(skeleton, random, degrees);
            for (SkinningMethod method : List.of(DLB, DIB)) {
                assertThat(skin(backend, mesh, method, posture))
                        .containsExactly(
                                skin(Rigs.withoutKernels(new HamiltonBackend()), mesh, method, posture), within(1e-12));
            }
        }
    }

    @Test
    void aVertexWithOneJointIsWhereItsMatrixPutsItAndOneWithNoneStays() {
        Skeleton skeleton = Rigs.tree(random, 12, 180);
        SkinnedMesh mesh = Rigs.cloud(skeleton, random, 100, 1);
        Posture posture = Rigs.bent(skeleton, random, 180);
        for (int joint = 0; joint < 12; joint++) {
            posture.setScale(joint, Rigs.vector(random));
        }
        posture.setScale(10, new Vec3(1, 0, 2));
        posture.setScale(11, Vec3.ZERO);
        double[] rest = mesh.mesh().positions();
        double[] restNormals = mesh.mesh().normals();
        for (SkinningMethod method : SkinningMethod.values()) {
            double[] moved = skin(backend, mesh, method, posture);
            for (int vertex = 0; vertex < 100; vertex++) {
                DMatrixRMaj matrix = CommonOps_DDRM.identity(4);
                if (mesh.influences().count(vertex) == 1) {
                    int joint = mesh.influences().index(vertex, 0);
                    DMatrixRMaj bind = skeleton.newPosture().worldMatrices().get(joint);
                    CommonOps_DDRM.invert(bind);
                    CommonOps_DDRM.mult(posture.worldMatrices().get(joint), bind, matrix);
                }
                assertThat(times(matrix, Packed.vector(rest, 3 * vertex), 1)
                                .minus(Packed.vector(moved, 3 * vertex))
                                .norm())
                        .isLessThan(1e-13);
                if (Math.abs(CommonOps_DDRM.det(matrix)) > 1e-3) {
                    CommonOps_DDRM.invert(matrix);
                    CommonOps_DDRM.transpose(matrix);
                    Vec3 normal = times(matrix, Packed.vector(restNormals, 3 * vertex), 0);
                    assertThat(normal.normalized()
                                    .minus(Packed.vector(moved, 300 + 3 * vertex))
                                    .norm())
                            .isLessThan(1e-12);
                }
            }
        }
    }

    private static Vec3 times(DMatrixRMaj matrix, Vec3 v, double w) {
        return Packed.vector(
                CommonOps_DDRM.mult(matrix, new DMatrixRMaj(new double[] {v.x(), v.y(), v.z(), w}), null).data, 0);
    }

    @Test
    void scalingOrMirroringTheRootDoesTheSameToTheResult() {
        List<Joint> joints = new ArrayList<>(Rigs.tree(random, 8, 60).joints());
        joints.set(0, Joint.of("root", Joint.NO_PARENT, Pose.IDENTITY));
        Skeleton skeleton = Skeleton.of(joints);
        SkinnedMesh mesh = Rigs.cloud(skeleton, random, 50, 4);
        Posture posture = Rigs.bent(skeleton, random, 60);
        posture.setPose(0, Pose.IDENTITY);
        double[] plain = skin(backend, mesh, DLB, posture);
        for (Vec3 scale : List.of(new Vec3(0.01, 0.01, 0.01), new Vec3(-3, 3, 3))) {
            posture.setScale(0, scale);
            double[] scaled = skin(backend, mesh, DLB, posture);
            for (int at = 0; at < 150; at += 3) {
                Vec3 p = Packed.vector(plain, at);
                Vec3 expected = mesh.influences().count(at / 3) == 0
                        ? p
                        : new Vec3(scale.x() * p.x(), scale.y() * p.y(), scale.z() * p.z());
                assertThat(Packed.vector(scaled, at).minus(expected).norm()).isLessThan(1e-13);
            }
        }
    }

    @Test
    void aScaledJointStaysJoinedToItsParentFarFromTheOrigin() {
        Skeleton skeleton = Skeleton.of(List.of(
                Joint.of("elbow", 1, Pose.of(Vec3.UNIT_X, Quaternion.IDENTITY)),
                Joint.of("shoulder", Joint.NO_PARENT, Pose.of(new Vec3(99, 0, 0), Quaternion.IDENTITY))));
        SkinnedMesh mesh = SkinnedMesh.of(
                Mesh.of("", new double[] {100, 0, 0, 101, 0, 0}, new double[0], new int[0]),
                Skin.atRest(skeleton),
                Influences.of(2, new int[] {0, 1, 0, 1}, new double[] {0.1, 0.1, 0.1, 0.1}));
        Posture posture = skeleton.newPosture();
        posture.setPose(0, turn(Vec3.UNIT_X, Vec3.UNIT_Z, 90));
        posture.setScale(0, new Vec3(3, 1, 1));
        // The mean scale is 2 and the mean turn 45°, both about the elbow.
        assertThat(skin(backend, mesh, DLB, posture))
                .containsExactly(new double[] {100, 0, 0, 100 + Math.sqrt(2), Math.sqrt(2), 0}, within(1e-12));
    }

    @Test
    void aFrameAllocatesNothing() {
        Skeleton skeleton = Rigs.tree(random, 20, 60);
        SkinnedMesh mesh = Rigs.cloud(skeleton, random, 20, 6);
        double[] times = {0, 1};
        Clip clip = Clip.of(
                "",
                List.of(
                        Channel.of(1, Channel.Property.ROTATION, Channel.Interpolation.LINEAR, times, new double[] {
                            0, 0, 0, 1, 1, 0, 0, 1
                        }),
                        Channel.of(1, Channel.Property.SCALE, Channel.Interpolation.LINEAR, times, new double[] {
                            1, 1, 1, 1, 2, 3
                        })));
        Animator animator = new Animator(backend, skeleton);
        Posture posture = skeleton.newPosture();
        Posture other = skeleton.newPosture();
        double[] positions = new double[60];
        double[] normals = new double[60];
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        for (SkinningMethod method : SkinningMethod.values()) {
            Skinner skinner = new Skinner(backend, mesh, method);
            long least = Long.MAX_VALUE;
            for (int frame = 1; frame < 30; frame++) {
                long before = threads.getCurrentThreadAllocatedBytes();
                animator.sample(clip, frame / 30.0, posture);
                animator.blend(posture, other, 0.3, posture);
                skinner.skin(posture, positions, normals);
                least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
            }
            assertThat(least).as("bytes of %s", method).isZero();
        }
    }

    @Test
    void whatDoesNotFitIsRefused() {
        SkinnedMesh mesh = halfAndHalf(Vec3.ZERO, 1, 0, 0);
        Skinner skinner = new Skinner(backend, mesh, DLB);
        Posture posture = mesh.skin().skeleton().newPosture();
        assertThatThrownBy(() -> skinner.skin(posture, new double[6])).hasMessageContaining("the arrays have 6");
        assertThatThrownBy(() -> skinner.skin(posture, new double[3], new double[3]))
                .hasMessageContaining("0 of normals");
        assertThatThrownBy(() -> skinner.skin(Rigs.tree(random, 2, 1).newPosture(), new double[3]))
                .hasMessageContaining("another skeleton");
        assertThatThrownBy(() ->
                        SkinnedMesh.of(mesh.mesh(), mesh.skin(), Influences.of(1, new int[] {2}, new double[] {1})))
                .hasMessageContaining("joint 2 of the skin");
        assertThatThrownBy(() -> Mesh.of("", new double[3], new double[0], new int[] {0, 0, 1}))
                .hasMessageContaining("names vertex 1");
    }
}
