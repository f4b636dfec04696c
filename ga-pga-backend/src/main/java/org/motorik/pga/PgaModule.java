package org.motorik.pga;

import org.motorik.api.inject.BackendModule;

/** Makes Guice inject the {@link PgaBackend} and its strategies. */
public final class PgaModule extends BackendModule {
    /** Makes the module. */
    public PgaModule() {
        super(new PgaBackend());
    }
}
