package org.motorik.api.convention;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.QuaternionOrder;
import org.motorik.api.Vec3;

class PoseConversionTest {
    private static final Pose POSE = Pose.of(new Vec3(1, 2, 3), Quaternion.ofWxyz(0.9, 0.18, 0.26, 0.3));

    @Test
    void thereAre48ChangesOfAxesAndHalfOfThemMirror() {
        assertThat(new HashSet<>(Axes.all())).hasSize(48);
        assertThat(Axes.all())
                .startsWith(Axes.IDENTITY)
                .filteredOn(axes -> axes.determinant() < 0)
                .hasSize(24);
        for (Axes axes : Axes.all()) {
            assertThat(Axes.parse(axes.toString())).isEqualTo(axes);
            assertThat(axes.inverse().apply(axes.apply(POSE.position()))).isEqualTo(POSE.position());
        }
        assertThat(Axes.parse("+Z, -x, y").apply(POSE.position())).isEqualTo(new Vec3(3, -1, 2));
        for (String bad : List.of("", "x,y", "x,-x,z", "x,y,z,", "x,y,w", "+-x,y,z")) {
            assertThatIllegalArgumentException().isThrownBy(() -> Axes.parse(bad));
        }
    }

    /** The sources of the directions are listed in docs/conventions.md. */
    @Test
    void everyFrameNamesThePointOneForwardTwoLeftThreeUp() {
        Map<Frame, Vec3> point = Map.of(
                Frame.ROS, new Vec3(1, 2, 3),
                Frame.ENU, new Vec3(1, 2, 3),
                Frame.NED, new Vec3(2, 1, -3),
                Frame.OPENCV, new Vec3(-2, -3, 1),
                Frame.OPENGL, new Vec3(-2, 3, -1),
                Frame.GLTF, new Vec3(2, 3, 1),
                Frame.UNITY, new Vec3(-2, 3, 1),
                Frame.UNREAL, new Vec3(1, -2, 3));
        assertThat(point).containsOnlyKeys(Frame.values());
        point.forEach((from, before) -> point.forEach(
                (to, after) -> assertThat(Axes.between(from, to).apply(before)).isEqualTo(after)));
    }

    @Test
    void unityMillimetresBecomeRosMetres() {
        Pose inUnity = Pose.of(new Vec3(1000, 2000, 3000), Quaternion.ofXyzw(0.18, 0.26, 0.3, 0.9));
        Axes change = Axes.between(Frame.UNITY, Frame.ROS);
        PoseConversion toRos = PoseConversion.IDENTITY.axes(change, change).scaled(0.001);
        Pose inRos = toRos.apply(inUnity);

        assertThat(inRos).isEqualTo(Pose.of(new Vec3(3, -1, 2), Quaternion.ofXyzw(-0.3, 0.18, -0.26, 0.9)));
    }

    @Test
    void everyPairOfAxesGivesTheMatrixProductOrIsRefused() {
        for (Axes world : Axes.all()) {
            for (Axes body : Axes.all()) {
                if (world.determinant() == body.determinant()) {
                    assertMatrix(
                            PoseConversion.IDENTITY.axes(world, body),
                            times(times(matrix(world), POSE.toMatrix()), matrix(body.inverse())));
                } else {
                    assertThatIllegalArgumentException().isThrownBy(() -> PoseConversion.IDENTITY.axes(world, body));
                }
            }
        }
    }

    @Test
    void offsetsAndTheInverseAreThoseOfTheMatrices() {
        Pose offset = Pose.of(new Vec3(-1, 0.5, 2), Quaternion.ofWxyz(0.1, 0.7, -0.5, 0.5));
        assertMatrix(PoseConversion.IDENTITY.worldOffset(offset), times(offset.toMatrix(), POSE.toMatrix()));
        assertMatrix(PoseConversion.IDENTITY.bodyOffset(offset), times(POSE.toMatrix(), offset.toMatrix()));
        DMatrixRMaj inverse = POSE.toMatrix();
        CommonOps_DDRM.invert(inverse);
        assertMatrix(PoseConversion.IDENTITY.inverted(), inverse);
    }

    /** OpenVINS's quat_2_Rot gives JPL's matrix as (2w² − 1) I − 2w [v×] + 2 v vᵀ. */
    @Test
    void aConjugatedJplQuaternionHasJplsMatrix() {
        double[] rows = {0.6848, 0.6336, -0.36, 1, -0.4464, 0.7552, 0.48, 2, 0.576, -0.168, 0.8, 3, 0, 0, 0, 1};
        assertMatrix(PoseConversion.IDENTITY.conjugated(), DMatrixRMaj.wrap(4, 4, rows));
    }

    private static void assertMatrix(PoseConversion conversion, DMatrixRMaj expected) {
        assertThat(conversion.apply(POSE).toMatrix().data).containsExactly(expected.data, within(4e-15));
    }

    private static DMatrixRMaj times(DMatrixRMaj a, DMatrixRMaj b) {
        return CommonOps_DDRM.mult(a, b, new DMatrixRMaj(4, 4));
    }

    private static DMatrixRMaj matrix(Axes axes) {
        Vec3 x = axes.apply(Vec3.UNIT_X);
        Vec3 y = axes.apply(Vec3.UNIT_Y);
        Vec3 z = axes.apply(Vec3.UNIT_Z);
        return new DMatrixRMaj(new double[][] {
            {x.x(), y.x(), z.x(), 0}, {x.y(), y.y(), z.y(), 0}, {x.z(), y.z(), z.z(), 0}, {0, 0, 0, 1}
        });
    }

    @Test
    void everyTurnOfTheWorldsAxesMovesTheBodysAxesAlike() {
        for (Axes world :
                Axes.all().stream().filter(axes -> axes.determinant() > 0).toList()) {
            Pose turned = PoseConversion.IDENTITY.axes(world, Axes.IDENTITY).apply(Pose.IDENTITY);
            Vec3 probe = new Vec3(1, 2, 4);
            assertThat(turned.rotation().rotate(probe).minus(world.apply(probe)).norm())
                    .isLessThan(4e-15);
        }
    }

    @Test
    void aQuaternionReadInTheWrongOrderIsMended() {
        Pose misread = Pose.of(Vec3.UNIT_X, Quaternion.ofXyzw(0.6, 0.8, 0, 0));
        assertThat(PoseConversion.IDENTITY
                        .reordered(QuaternionOrder.WXYZ, QuaternionOrder.XYZW)
                        .apply(misread))
                .isEqualTo(Pose.of(Vec3.UNIT_X, Quaternion.ofWxyz(0.6, 0.8, 0, 0)));
    }
}
