package org.motorik.hamilton;

import static org.motorik.api.internal.Fused.dot;
import static org.motorik.api.internal.Fused.fma;

import org.motorik.api.Influences;
import org.motorik.api.internal.KernelDeformer;

/**
 * Skinning by dual quaternions. The weighted sum r + εd is never normalised: it takes p to
 * p + 2 (r × (r × p + w p + d) + w d − dw r) / |r|², in which the part of d along r cancels.
 */
final class HamiltonDeformer extends KernelDeformer {
    /** One point's blend: w, x, y, z of the real part, then of the dual part. */
    private final double[] q = new double[8];

    private final IterativeBlend iterative = new IterativeBlend();

    HamiltonDeformer(Influences influences) {
        super(Lanes.CODEC, influences);
    }

    @Override
    protected boolean flips(double[] heaviest, double[] other) {
        return IterativeBlend.dot4(heaviest, 0, other, 0) < HamiltonMotor.FLIP_BELOW;
    }

    @Override
    protected void deform(
            boolean iterate, double[] points, double[] directions, double[] movedPoints, double[] movedDirections) {
        for (int point = 0; point < starts.length - 1; point++) {
            int first = starts[point];
            int end = starts[point + 1];
            sumUsual(first);
            for (int entry = first + USUAL; entry < end; entry++) {
                for (int k = 0; k < 8; k++) {
                    q[k] = fma(weights[entry], signed[pairs[entry]][k], q[k]);
                }
            }
            if (iterate && weights[first + 1] > 0) {
                iterate(point, first, end);
            }
            double twice = 2 / dot(q[0], q[0], q[1], q[1], q[2], q[2], q[3], q[3]);
            move(twice, points, movedPoints, 3 * point);
            if (directions.length > 0) {
                turn(twice, directions, movedDirections, 3 * point);
            }
        }
    }

    private void iterate(int point, int first, int end) {
        for (int step = 0; step < ITERATIONS; step++) {
            iterative.startFrom(q);
            for (int entry = first; entry < end && weights[entry] > 0; entry++) {
                iterative.pull(q, signed[pairs[entry]], weights[entry]);
            }
            if (iterative.advance(q)) {
                return;
            }
        }
        throw diverged(point);
    }

    private void sumUsual(int first) {
        double[] a = signed[pairs[first]];
        double[] b = signed[pairs[first + 1]];
        double[] c = signed[pairs[first + 2]];
        double[] d = signed[pairs[first + 3]];
        double ofB = weights[first + 1];
        double ofC = weights[first + 2];
        double ofD = weights[first + 3];
        for (int k = 0; k < 8; k++) {
            q[k] = fma(ofD, d[k], fma(ofC, c[k], fma(ofB, b[k], a[k])));
        }
    }

    private void move(double twice, double[] in, double[] out, int at) {
        double w = q[0];
        double x = q[1];
        double y = q[2];
        double z = q[3];
        double px = in[at];
        double py = in[at + 1];
        double pz = in[at + 2];
        double ax = fma(y, pz, fma(-z, py, fma(w, px, q[5])));
        double ay = fma(z, px, fma(-x, pz, fma(w, py, q[6])));
        double az = fma(x, py, fma(-y, px, fma(w, pz, q[7])));
        double sx = fma(y, az, w * q[5]) - fma(z, ay, q[4] * x);
        double sy = fma(z, ax, w * q[6]) - fma(x, az, q[4] * y);
        double sz = fma(x, ay, w * q[7]) - fma(y, ax, q[4] * z);
        out[at] = fma(twice, sx, px);
        out[at + 1] = fma(twice, sy, py);
        out[at + 2] = fma(twice, sz, pz);
    }

    private void turn(double twice, double[] in, double[] out, int at) {
        double w = q[0];
        double x = q[1];
        double y = q[2];
        double z = q[3];
        double px = in[at];
        double py = in[at + 1];
        double pz = in[at + 2];
        double ax = fma(y, pz, w * px) - z * py;
        double ay = fma(z, px, w * py) - x * pz;
        double az = fma(x, py, w * pz) - y * px;
        out[at] = fma(twice, y * az - z * ay, px);
        out[at + 1] = fma(twice, z * ax - x * az, py);
        out[at + 2] = fma(twice, x * ay - y * ax, pz);
    }
}
