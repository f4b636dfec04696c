package org.motorik.conformance;

import com.google.inject.Guice;
import java.util.List;
import java.util.stream.Stream;
import org.motorik.api.Backend;
import org.motorik.hamilton.HamiltonModule;
import org.motorik.pga.PgaModule;

/** The two shipped backends, as a program gets them: the Guice module is all that differs. */
final class Backends {
    static final Backend HAMILTON = Guice.createInjector(new HamiltonModule()).getInstance(Backend.class);
    static final Backend PGA = Guice.createInjector(new PgaModule()).getInstance(Backend.class);

    /** For {@code @MethodSource}. */
    static final String BOTH = "org.motorik.conformance.Backends#both";

    /** For {@code @MethodSource}. */
    static final String SUBJECTS = "org.motorik.conformance.Backends#subjects";

    private Backends() {}

    static List<Backend> both() {
        return List.of(HAMILTON, PGA);
    }

    static Stream<Subject> subjects() {
        return both().stream()
                .flatMap(backend -> StandardStrategy.names().stream().map(name -> Subject.of(backend, name)));
    }
}
