package org.motorik.motion.skinning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.motorik.motion.skinning.Rigs.turn;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.Vec3;

class SkeletonTest {
    @Test
    void aChildIsScaledTurnedAndMovedByItsParent() {
        Skeleton skeleton = Skeleton.of(List.of(
                Joint.of("hand", 1, Pose.of(Vec3.UNIT_X, Quaternion.IDENTITY)),
                Joint.of("arm", Joint.NO_PARENT, turn(Vec3.UNIT_Z, Vec3.UNIT_Z, 90), new Vec3(2, 3, 4))));
        assertThat(skeleton.newPosture().worldMatrices().get(0).data)
                .containsExactly(new double[] {0, -3, 0, 0, 2, 0, 0, 2, 0, 0, 4, 1, 0, 0, 0, 1}, within(1e-15));
    }

    @Test
    void anyAffineMatrixIsKeptWhole() {
        Random random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            DMatrixRMaj matrix = CommonOps_DDRM.identity(4);
            for (int k = 0; k < 12; k++) {
                matrix.data[k] = k % 4 < trial % 4 ? 0 : random.nextGaussian();
            }
            Skeleton skeleton = Skeleton.of(List.of(Joint.fromMatrix("", Joint.NO_PARENT, matrix)));
            assertThat(skeleton.newPosture().worldMatrices().get(0).data).containsExactly(matrix.data, within(1e-14));
        }
    }

    @Test
    void aVeryLongChainNeedsNoRecursion() {
        List<Joint> joints = IntStream.range(0, 100_000)
                .mapToObj(i -> Joint.of("", i == 99_999 ? Joint.NO_PARENT : i + 1, turn(Vec3.UNIT_X, Vec3.UNIT_X, 0)))
                .toList();
        assertThat(Skeleton.of(joints).newPosture().worldMatrices().get(0).get(0, 3))
                .isEqualTo(100_000);
    }

    @Test
    void cyclesAndMissingParentsAreRefused() {
        assertThatThrownBy(() -> withParents(-1, 2, 3, 2)).hasMessageContaining("joint 2 is its own ancestor");
        assertThatThrownBy(() -> withParents(0)).hasMessageContaining("joint 0 is its own ancestor");
        assertThatThrownBy(() -> withParents(-1, 2)).hasMessageContaining("has the parent 2, but there are 2");
    }

    private static Skeleton withParents(int... parents) {
        return Skeleton.of(Arrays.stream(parents)
                .mapToObj(parent -> Joint.of("", parent, Pose.IDENTITY))
                .toList());
    }
}
