package org.motorik.pga;

import static org.motorik.api.internal.Fused.dot;
import static org.motorik.api.internal.Fused.fma;
import static org.motorik.pga.EvenArrays.E01;
import static org.motorik.pga.EvenArrays.E0123;
import static org.motorik.pga.EvenArrays.E02;
import static org.motorik.pga.EvenArrays.E03;
import static org.motorik.pga.EvenArrays.E12;
import static org.motorik.pga.EvenArrays.E23;
import static org.motorik.pga.EvenArrays.E31;
import static org.motorik.pga.EvenArrays.S;

import org.motorik.api.Influences;
import org.motorik.api.internal.KernelDeformer;

/** Skinning by motors: {@link Even#sandwich} with each point's weighted sum M, which divides by M M~ itself. */
final class PgaDeformer extends KernelDeformer {
    private final double[] sum = new double[EvenArrays.SIZE];
    private final MotorMean mean = new MotorMean();

    PgaDeformer(Influences influences) {
        super(BladeLanes.CODEC, influences);
    }

    @Override
    protected boolean flips(double[] heaviest, double[] other) {
        double scalar = 0;
        for (int blade = S; blade <= E12; blade++) {
            scalar += heaviest[blade] * other[blade];
        }
        return PgaMotor.shortWay(scalar) < 0;
    }

    @Override
    protected void deform(
            boolean iterate, double[] points, double[] directions, double[] movedPoints, double[] movedDirections) {
        double[] m = sum;
        for (int point = 0; point < starts.length - 1; point++) {
            addUp(starts[point], starts[point + 1]);
            if (iterate && weights[starts[point] + 1] > 0) {
                refine(point);
            }
            double twice = 2 / dot(m[S], m[S], m[E23], m[E23], m[E31], m[E31], m[E12], m[E12]);
            sandwichPoint(m, twice, points, movedPoints, 3 * point);
            if (directions.length > 0) {
                sandwichIdealPoint(m, twice, directions, movedDirections, 3 * point);
            }
        }
    }

    private void addUp(int first, int end) {
        double[] heaviest = signed[pairs[first]];
        double[] second = signed[pairs[first + 1]];
        double[] third = signed[pairs[first + 2]];
        double[] fourth = signed[pairs[first + 3]];
        double w2 = weights[first + 1];
        double w3 = weights[first + 2];
        double w4 = weights[first + 3];
        for (int blade = S; blade <= E0123; blade++) {
            double two = fma(w2, second[blade], heaviest[blade]);
            sum[blade] = fma(w4, fourth[blade], fma(w3, third[blade], two));
        }
        for (int entry = first + USUAL; entry < end; entry++) {
            double[] further = signed[pairs[entry]];
            for (int blade = S; blade <= E0123; blade++) {
                sum[blade] += weights[entry] * further[blade];
            }
        }
    }

    private void refine(int point) {
        int steps = 0;
        do {
            if (steps++ == ITERATIONS) {
                throw diverged(point);
            }
            mean.begin(sum);
            for (int entry = starts[point]; entry < starts[point + 1] && weights[entry] > 0; entry++) {
                mean.addLogarithm(signed[pairs[entry]], weights[entry]);
            }
        } while (!mean.finish(sum));
    }

    private static void sandwichPoint(double[] m, double twice, double[] from, double[] to, int i) {
        double px = from[i];
        double py = from[i + 1];
        double pz = from[i + 2];
        double x = fma(m[E31], pz, m[E01]) - m[E12] * py;
        double y = fma(m[E12], px, m[E02]) - m[E23] * pz;
        double z = fma(m[E23], py, m[E03]) - m[E31] * px;
        double dx = m[E31] * z - fma(m[E12], y, fma(m[S], x, m[E0123] * m[E23]));
        double dy = m[E12] * x - fma(m[E23], z, fma(m[S], y, m[E0123] * m[E31]));
        double dz = m[E23] * y - fma(m[E31], x, fma(m[S], z, m[E0123] * m[E12]));
        to[i] = fma(twice, dx, px);
        to[i + 1] = fma(twice, dy, py);
        to[i + 2] = fma(twice, dz, pz);
    }

    private static void sandwichIdealPoint(double[] m, double twice, double[] from, double[] to, int i) {
        double px = from[i];
        double py = from[i + 1];
        double pz = from[i + 2];
        double x = m[E31] * pz - m[E12] * py;
        double y = m[E12] * px - m[E23] * pz;
        double z = m[E23] * py - m[E31] * px;
        double dx = m[E31] * z - fma(m[E12], y, m[S] * x);
        double dy = m[E12] * x - fma(m[E23], z, m[S] * y);
        double dz = m[E23] * y - fma(m[E31], x, m[S] * z);
        to[i] = fma(twice, dx, px);
        to[i + 1] = fma(twice, dy, py);
        to[i + 2] = fma(twice, dz, pz);
    }
}
