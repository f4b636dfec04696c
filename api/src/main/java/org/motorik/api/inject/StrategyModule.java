package org.motorik.api.inject;

import com.google.inject.Binder;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import com.google.inject.multibindings.Multibinder;
import com.google.inject.name.Names;
import java.util.List;
import org.motorik.api.Interpolator;
import org.motorik.api.Strategies;
import org.motorik.api.Strategy;

/**
 * Adds strategies to an injector, beside a {@link BackendModule}.
 *
 * <pre>{@code
 * Guice.createInjector(new PgaModule(), StrategyModule.adding(new Ease()), StrategyModule.naming("kenlerp:0.35"));
 * }</pre>
 */
public final class StrategyModule implements Module {
    private final List<Strategy> added;
    private final List<String> names;

    private StrategyModule(List<Strategy> added, List<String> names) {
        this.added = added;
        this.names = names;
    }

    /** Returns a module that registers strategies, and binds each as a {@code @Named Interpolator}. */
    public static StrategyModule adding(Strategy... strategies) {
        return new StrategyModule(List.of(strategies), List.of());
    }

    /**
     * Returns a module that binds what {@link Strategies#get} gives for each name as a {@code @Named Interpolator}.
     * This is how a name with a parameter, such as {@code kenlerp:0.35}, becomes injectable.
     */
    public static StrategyModule naming(String... names) {
        return new StrategyModule(List.of(), List.of(names));
    }

    @Override
    public void configure(Binder binder) {
        for (Strategy strategy : added) {
            Multibinder.newSetBinder(binder, Strategy.class).addBinding().toInstance(strategy);
            binder.bind(key(strategy.name())).toInstance(strategy);
        }
        Provider<Strategies> registry = binder.getProvider(Strategies.class);
        for (String name : names) {
            Provider<Interpolator> lookup = () -> registry.get().get(name);
            binder.bind(key(name)).toProvider(lookup).in(Scopes.SINGLETON);
        }
    }

    static Key<Interpolator> key(String name) {
        return Key.get(Interpolator.class, Names.named(name));
    }
}
