package org.motorik.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.inject.Guice;
import com.google.inject.Inject;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.multibindings.Multibinder;
import com.google.inject.name.Named;
import com.google.inject.name.Names;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.motorik.api.Backend;
import org.motorik.api.Interpolator;
import org.motorik.api.Motor;
import org.motorik.api.Pose;
import org.motorik.api.Segment;
import org.motorik.api.Strategies;
import org.motorik.api.Strategy;
import org.motorik.api.Vec3;
import org.motorik.api.inject.BackendModule;
import org.motorik.api.inject.StrategyModule;
import org.motorik.hamilton.HamiltonBackend;
import org.motorik.hamilton.HamiltonModule;
import org.motorik.pga.PgaBackend;
import org.motorik.pga.PgaModule;

/** One program, with the module as its only change. */
class InjectionTest {
    static Stream<Arguments> modules() {
        return Stream.of(Arguments.of(new HamiltonModule(), "hamilton"), Arguments.of(new PgaModule(), "pga"));
    }

    static final class Program {
        @Inject
        Backend backend;

        @Inject
        Strategies strategies;

        @Inject
        @Named("sclerp")
        Interpolator scLerp;

        /** A half turn about z from (2, 0, 0): the screw passes through y = 2, and the straight line through 0. */
        double halfwayY(Interpolator interpolator) {
            Motor start = backend.translation(new Vec3(2, 0, 0));
            Motor end = backend.rotation(Vec3.UNIT_Z, Math.PI).times(start);
            return interpolator.between(start, end).at(0.5).toMatrix().get(1, 3);
        }

        void assertHalfwayY(Interpolator interpolator, double want) {
            assertThat(halfwayY(interpolator)).isCloseTo(want, within(2 * Check.BAR));
        }
    }

    /** An added strategy that is built on an injected one. */
    static final class Backwards implements Strategy {
        @Inject
        @Named("sclerp")
        Interpolator scLerp;

        @Override
        public String name() {
            return "backwards";
        }

        @Override
        public Segment between(Motor start, Motor end) {
            return t -> scLerp.between(start, end).at(-t);
        }
    }

    private static Interpolator named(Injector injector, String name) {
        return injector.getInstance(Key.get(Interpolator.class, Names.named(name)));
    }

    @ParameterizedTest
    @MethodSource("modules")
    void theModuleChoosesTheBackendAndBindsEveryStrategyByName(BackendModule module, String name) {
        Injector injector = Guice.createInjector(module);
        Program program = injector.getInstance(Program.class);
        assertThat(program.backend.name()).isEqualTo(name);
        assertThat(program.strategies.backend()).isSameAs(program.backend);
        program.assertHalfwayY(program.scLerp, 2);
        Map.of("sep", 0.0, "dlb", 2.0, "kenlerp", 1.0, "relative-sep", 2.0)
                .forEach((strategy, y) -> program.assertHalfwayY(named(injector, strategy), y));
    }

    @ParameterizedTest
    @MethodSource("modules")
    void aStrategyModuleAddsStrategiesAndNamesWithParameters(BackendModule module) {
        Injector injector = Guice.createInjector(
                module, StrategyModule.adding(NamedStrategy.EASE), StrategyModule.naming("kenlerp:0.35"));
        Program program = injector.getInstance(Program.class);
        assertThat(named(injector, "ease")).isSameAs(NamedStrategy.EASE).isSameAs(program.strategies.get("ease"));
        program.assertHalfwayY(named(injector, "kenlerp:0.35"), 0.7);
    }

    @ParameterizedTest
    @MethodSource("modules")
    void aMultiboundStrategyJoinsTheRegistryAndMayInjectABuiltInOne(BackendModule module) {
        Injector injector = Guice.createInjector(
                module,
                binder -> Multibinder.newSetBinder(binder, Strategy.class)
                        .addBinding()
                        .to(Backwards.class));
        Program program = injector.getInstance(Program.class);
        program.assertHalfwayY(program.strategies.get("backwards"), -2);
    }

    @ParameterizedTest
    @MethodSource("modules")
    void anUnknownNameListsThoseThatExist(BackendModule module) {
        assertThatThrownBy(() -> named(Guice.createInjector(module, StrategyModule.naming("slerp")), "slerp"))
                .hasMessageContainingAll("no strategy 'slerp'", "sclerp", "relative-sep");
    }

    @Test
    void plainConstructorsGiveBackendsThatMixWithInjectedOnes() {
        assertThat(new HamiltonBackend()
                        .identity()
                        .times(Backends.HAMILTON.identity())
                        .toPose())
                .isEqualTo(Pose.IDENTITY);
        assertThat(new PgaBackend().identity().times(Backends.PGA.identity()).toPose())
                .isEqualTo(Pose.IDENTITY);
    }
}
