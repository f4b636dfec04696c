package org.motorik.hamilton;

import org.motorik.api.inject.BackendModule;

/** Makes Guice inject the {@link HamiltonBackend} and its strategies. */
public final class HamiltonModule extends BackendModule {
    /** Makes the module. */
    public HamiltonModule() {
        super(new HamiltonBackend());
    }
}
