package org.example.programs;

import org.ejml.data.DMatrixRMaj;
import org.motorik.api.Backend;
import org.motorik.api.Interpolator;
import org.motorik.api.Strategies;
import org.motorik.hamilton.HamiltonBackend;

/** Halfway between two EJML matrices, as a matrix. */
public final class InterpolateMatrices {
    private InterpolateMatrices() {}

    static DMatrixRMaj halfway() {
        DMatrixRMaj start = new DMatrixRMaj(new double[][] {{1, 0, 0, 2}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}});
        DMatrixRMaj end = new DMatrixRMaj(new double[][] {{0, -1, 0, 0}, {1, 0, 0, 2}, {0, 0, 1, 1}, {0, 0, 0, 1}});

        Backend backend = new HamiltonBackend();
        Interpolator sclerp = Strategies.of(backend).get("sclerp");
        return sclerp.interpolate(backend.motor(start), backend.motor(end), 0.5).toMatrix();
    }

    public static void main(String[] args) {
        halfway().print();
    }
}
