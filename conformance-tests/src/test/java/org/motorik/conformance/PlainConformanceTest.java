package org.motorik.conformance;

import org.motorik.api.Backend;

/** Without a fault the plain backend passes, so what {@link WrongBackendTest} sees is due to the fault. */
class PlainConformanceTest extends BackendConformance {
    @Override
    protected Backend backend() {
        return new PlainBackend(Fault.NONE);
    }
}
