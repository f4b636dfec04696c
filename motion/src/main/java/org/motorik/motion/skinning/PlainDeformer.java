package org.motorik.motion.skinning;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.motorik.api.Deformer;
import org.motorik.api.Influences;
import org.motorik.api.Motor;
import org.motorik.api.MotorBatch;
import org.motorik.motion.blending.Blending;

/** Skinning by {@link Blending}, for a backend that has no kernel, and as the reference for those that have. */
record PlainDeformer(Influences influences) implements Deformer {
    @Override
    public void dlb(
            MotorBatch motors, double[] points, double[] directions, double[] movedPoints, double[] movedDirections) {
        deform(Blending::dlb, motors, points, directions, movedPoints, movedDirections);
    }

    @Override
    public void dib(
            MotorBatch motors, double[] points, double[] directions, double[] movedPoints, double[] movedDirections) {
        deform(Blending::dib, motors, points, directions, movedPoints, movedDirections);
    }

    private void deform(
            BiFunction<List<Motor>, double[], Motor> blending,
            MotorBatch motors,
            double[] points,
            double[] directions,
            double[] movedPoints,
            double[] movedDirections) {
        for (int point = 0; point < influences.pointCount(); point++) {
            List<Motor> own = new ArrayList<>();
            double[] weights = new double[influences.count(point)];
            for (int rank = 0; rank < weights.length; rank++) {
                own.add(motors.get(influences.index(point, rank)));
                weights[rank] = influences.weight(point, rank);
            }
            Motor blend = own.isEmpty() ? motors.backend().identity() : blending.apply(own, weights);
            int at = 3 * point;
            Packed.write(blend.transformPoint(Packed.vector(points, at)), movedPoints, at);
            if (directions.length > 0) {
                Packed.write(blend.transformDirection(Packed.vector(directions, at)), movedDirections, at);
            }
        }
    }
}
