package org.example.ease;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.junit.jupiter.api.Test;
import org.motorik.api.Interpolator;
import org.motorik.api.Strategies;
import org.motorik.api.inject.StrategyModule;
import org.motorik.pga.PgaModule;

class EaseInjectionTest {
    @Test
    void oneModuleRegistersIt() {
        Injector injector = Guice.createInjector(new PgaModule(), StrategyModule.adding(new Ease()));
        Interpolator ease = injector.getInstance(Strategies.class).get("ease");
        assertInstanceOf(Ease.class, ease);
    }
}
