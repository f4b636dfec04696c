package org.motorik.conformance;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.motorik.api.Backend;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.Vec3;

/** Motors to and from EJML matrices. */
final class MatrixTester {
    private MatrixTester() {}

    static Tester of(Backend backend) {
        return Tester.of(
                "matrices",
                Check.forAll(
                        "a motor's matrix is its pose's",
                        1,
                        Samples.POSES,
                        pose -> Miss.of(backend.motor(pose).toMatrix(), pose.toMatrix(), Miss.scale(pose))),
                Check.forAll(
                        "a motor survives a round trip through its matrix",
                        2,
                        Samples.POSES,
                        pose -> Miss.of(
                                backend.motor(backend.motor(pose).toMatrix()).toPose(), pose, Miss.scale(pose))),
                reads(
                        backend,
                        "a matrix with trace −1 is a half turn",
                        new double[][] {{-1, 0, 0}, {0, 0, -1}, {0, -1, 0}},
                        Quaternion.ofWxyz(0, 0, 1, -1).normalized()),
                reads(
                        backend,
                        "a rounded matrix becomes the nearest rotation",
                        new double[][] {{0.707, -0.707, 0}, {0.707, 0.707, 0}, {0, 0, 1}},
                        Samples.turn(Vec3.UNIT_Z, Math.PI / 4)),
                Check.refuses(
                        "a scale is refused with its figure",
                        IllegalArgumentException.class,
                        List.of(CommonOps_DDRM.diag(0.5, 0.5, 0.5)),
                        backend::motor,
                        "scale",
                        "0.5"),
                Check.refuses(
                        "a mirror is refused",
                        IllegalArgumentException.class,
                        List.of(CommonOps_DDRM.diag(1, 1, -1)),
                        backend::motor,
                        "mirror"));
    }

    private static Check reads(Backend backend, String law, double[][] rows, Quaternion want) {
        return Check.forAll(
                law,
                1,
                List.of(new DMatrixRMaj(rows)),
                matrix -> Miss.of(backend.motor(matrix).toPose(), Pose.of(Vec3.ZERO, want), 1));
    }
}
