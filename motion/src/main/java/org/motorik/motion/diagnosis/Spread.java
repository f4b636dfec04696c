package org.motorik.motion.diagnosis;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.motorik.api.Vec3;

/** The root mean square distance of points from their centre, and from the line that fits them best. */
record Spread(Vec3 centre, double total, double offLine) {
    static Spread of(List<Vec3> points) {
        Vec3 centre = centreOf(points);
        DMatrixRMaj scatter = new DMatrixRMaj(3, 3);
        for (Vec3 point : points) {
            Rotations.addOuter(scatter, point.minus(centre), point.minus(centre));
        }
        double[] squares = Arrays.copyOf(SingularOps_DDRM.singularValues(scatter), 3);
        Arrays.sort(squares);
        double across = (squares[0] + squares[1]) / points.size();
        return new Spread(centre, Math.sqrt(across + squares[2] / points.size()), Math.sqrt(across));
    }

    /** Sums differences from the first point, so that map coordinates lose no digits. */
    static Vec3 centreOf(List<Vec3> points) {
        Vec3 first = points.get(0);
        Vec3 sum = Vec3.ZERO;
        for (Vec3 point : points) {
            sum = sum.plus(point.minus(first));
        }
        return first.plus(sum.scaled(1.0 / points.size()));
    }
}
