package org.motorik.api.inject;

import com.google.inject.Binder;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import com.google.inject.TypeLiteral;
import com.google.inject.multibindings.Multibinder;
import java.util.Set;
import org.motorik.api.Backend;
import org.motorik.api.Strategies;
import org.motorik.api.Strategy;

/**
 * Binds {@link Backend}, {@link Strategies}, and each built-in strategy as a {@code @Named("sclerp") Interpolator} and
 * so on. The registry also holds what a {@link StrategyModule} adds, and whatever else is bound to the
 * {@link Multibinder} of {@link Strategy}.
 */
public class BackendModule implements Module {
    private final Backend backend;

    /** Makes the module of a backend. */
    public BackendModule(Backend backend) {
        this.backend = backend;
    }

    @Override
    public final void configure(Binder binder) {
        Strategies builtIn = Strategies.of(backend);
        Multibinder.newSetBinder(binder, Strategy.class);
        Provider<Set<Strategy>> added = binder.getProvider(Key.get(new TypeLiteral<Set<Strategy>>() {}));
        Provider<Strategies> registry = () -> {
            Strategies all = builtIn;
            for (Strategy strategy : added.get()) {
                all = all.with(strategy);
            }
            return all;
        };
        binder.bind(Backend.class).toInstance(backend);
        binder.bind(Strategies.class).toProvider(registry).in(Scopes.SINGLETON);
        for (Strategy strategy : builtIn.all()) {
            // Not through the registry, so that an added strategy can itself inject a built-in one.
            binder.bind(StrategyModule.key(strategy.name())).toInstance(strategy);
        }
    }
}
