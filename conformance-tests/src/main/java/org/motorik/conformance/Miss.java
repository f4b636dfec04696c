package org.motorik.conformance;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.motorik.api.Motor;
import org.motorik.api.Pose;
import org.motorik.api.QuaternionOrder;
import org.motorik.api.Twist;
import org.motorik.api.Vec3;

/** How far a result is from the right one. Lengths are divided by a scale; NaN in a result makes the miss NaN. */
final class Miss {
    private Miss() {}

    /** max(1, largest coordinate). */
    static double scale(Pose... poses) {
        double scale = 1;
        for (Pose pose : poses) {
            scale = Math.max(scale, of(pose.position(), Vec3.ZERO, 1));
        }
        return scale;
    }

    /** The error measure: the larger of the scaled position error and the quaternion's error up to sign. */
    static double of(Pose got, Pose want, double scale) {
        return of(PoseArrays.of(List.of(got), QuaternionOrder.WXYZ), 0, want, scale);
    }

    /** The error measure on the raw numbers at an index of a WXYZ pose array, which nothing has normalised. */
    static double of(double[] got, int index, Pose want, double scale) {
        double[] wanted = PoseArrays.of(List.of(want), QuaternionOrder.WXYZ);
        double position = 0;
        double same = 0;
        double opposite = 0;
        for (int k = 0; k < 3; k++) {
            position = Math.max(position, Math.abs(got[7 * index + k] - wanted[k]));
        }
        for (int k = 3; k < 7; k++) {
            same = Math.max(same, Math.abs(got[7 * index + k] - wanted[k]));
            opposite = Math.max(opposite, Math.abs(got[7 * index + k] + wanted[k]));
        }
        return Math.max(position / scale, Math.min(same, opposite));
    }

    static double of(Motor got, Motor want, double scale) {
        return of(got.toPose(), want.toPose(), scale);
    }

    static double of(Vec3 got, Vec3 want, double scale) {
        Vec3 error = got.minus(want);
        return Math.max(Math.abs(error.x()), Math.max(Math.abs(error.y()), Math.abs(error.z()))) / scale;
    }

    static double of(Twist got, Twist want, double scale) {
        return Math.max(of(got.angular(), want.angular(), 1), of(got.linear(), want.linear(), scale));
    }

    /** The largest error of an entry of a 4x4 matrix, with the translation scaled. */
    static double of(DMatrixRMaj got, DMatrixRMaj want, double scale) {
        double miss = 0;
        for (int row = 0; row < 4; row++) {
            for (int column = 0; column < 4; column++) {
                double error = Math.abs(got.get(row, column) - want.get(row, column));
                miss = Math.max(miss, column == 3 && row < 3 ? error / scale : error);
            }
        }
        return miss;
    }

    /** The error measure where the sign matters too: the wrong one misses by 2, the distance from q to −q. */
    static double signed(Pose got, Pose want, double scale) {
        return got.rotation().dot(want.rotation()) < 0 ? 2 : of(got, want, scale);
    }
}
