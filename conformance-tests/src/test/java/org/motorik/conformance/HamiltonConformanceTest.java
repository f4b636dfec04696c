package org.motorik.conformance;

import org.motorik.api.Backend;

class HamiltonConformanceTest extends BackendConformance {
    @Override
    protected Backend backend() {
        return Backends.HAMILTON;
    }
}
