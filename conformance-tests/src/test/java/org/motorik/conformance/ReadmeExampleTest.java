package org.motorik.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.motorik.api.Backend;
import org.motorik.api.Interpolator;
import org.motorik.api.Motor;
import org.motorik.api.Segment;
import org.motorik.api.Strategies;
import org.motorik.api.Vec3;
import org.motorik.pga.PgaModule;

class ReadmeExampleTest {
    /** The screw passes through (0, 2, 0) and the chord through the origin, both with a quarter turn about z. */
    @Test
    void kenLerpPassesMidwayBetweenTheArcAndTheChord() {
        Injector injector = Guice.createInjector(new PgaModule()); // or new HamiltonModule()
        Backend backend = injector.getInstance(Backend.class); // or, without Guice, new PgaBackend()
        Interpolator kenLerp = injector.getInstance(Strategies.class).get("kenlerp:0.5");

        Motor start = backend.translation(new Vec3(2, 0, 0));
        Motor end = backend.rotation(Vec3.UNIT_Z, Math.PI).times(start);
        Segment path = kenLerp.between(start, end); // prepare once,
        DMatrixRMaj halfway = path.at(0.5).toMatrix(); // evaluate often

        assertThat(halfway.getData())
                .containsExactly(new double[] {0, -1, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 1}, within(1e-14));
    }
}
