package org.motorik.conformance;

import org.motorik.api.Backend;

class PgaConformanceTest extends BackendConformance {
    @Override
    protected Backend backend() {
        return Backends.PGA;
    }
}
