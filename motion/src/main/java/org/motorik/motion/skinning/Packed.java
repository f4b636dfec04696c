package org.motorik.motion.skinning;

import org.motorik.api.Vec3;

/** Vectors, quaternions and poses that lie side by side in an array of numbers. */
final class Packed {
    private Packed() {}

    static void write(Vec3 vector, double[] to, int at) {
        to[at] = vector.x();
        to[at + 1] = vector.y();
        to[at + 2] = vector.z();
    }

    static Vec3 vector(double[] from, int at) {
        return new Vec3(from[at], from[at + 1], from[at + 2]);
    }

    static void checkFinite(String what, double[] numbers) {
        for (int k = 0; k < numbers.length; k++) {
            if (!Double.isFinite(numbers[k])) {
                throw new IllegalArgumentException(
                        "number " + k + " of " + what + " is " + numbers[k] + ", but must be finite");
            }
        }
    }

    /** Gives four numbers the length 1, and says whether they had a direction. */
    static boolean normalize(double[] q, int at) {
        double norm = Math.sqrt(q[at] * q[at] + q[at + 1] * q[at + 1] + q[at + 2] * q[at + 2] + q[at + 3] * q[at + 3]);
        for (int k = 0; k < 4; k++) {
            q[at + k] /= norm;
        }
        return norm > 1e-100 && norm < 1e100;
    }
}
