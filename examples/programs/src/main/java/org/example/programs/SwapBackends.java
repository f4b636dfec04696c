package org.example.programs;

import com.google.inject.Guice;
import com.google.inject.Inject;
import com.google.inject.name.Named;
import java.util.List;
import org.motorik.api.Backend;
import org.motorik.api.Interpolator;
import org.motorik.api.Motor;
import org.motorik.api.Vec3;
import org.motorik.api.inject.BackendModule;
import org.motorik.hamilton.HamiltonModule;
import org.motorik.pga.PgaModule;

/** One class, run on both backends. Only the Guice module differs. */
public final class SwapBackends {
    private final Backend backend;
    private final Interpolator screw;

    @Inject
    SwapBackends(Backend backend, @Named("sclerp") Interpolator screw) {
        this.backend = backend;
        this.screw = screw;
    }

    /** Where the handle of a door, 0.8 m from its hinge, is when the door is half open. */
    Vec3 handle() {
        Motor closed = backend.translation(new Vec3(0.8, 0, 0));
        Motor open = backend.rotation(Vec3.UNIT_Z, Math.PI / 2).times(closed);
        return screw.interpolate(closed, open, 0.5).toPose().position();
    }

    public static void main(String[] args) {
        for (BackendModule module : List.of(new HamiltonModule(), new PgaModule())) {
            SwapBackends door = Guice.createInjector(module).getInstance(SwapBackends.class);
            System.out.println(door.backend.name() + " " + door.handle());
        }
    }
}
