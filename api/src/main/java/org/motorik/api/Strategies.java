package org.motorik.api;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** The strategies of one backend, by name. Immutable and thread-safe; {@link #with} returns a larger registry. */
public final class Strategies {
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9-]*");
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d+)?");

    private final Backend backend;
    private final Map<String, Strategy> byName = new LinkedHashMap<>();

    private Strategies(Backend backend, List<Strategy> strategies) {
        this.backend = backend;
        for (Strategy strategy : strategies) {
            String name = strategy.name();
            if (!NAME.matcher(name).matches()) {
                throw new IllegalArgumentException(strategy.getClass().getName() + " is named '" + name
                        + "'. Name it with lower-case letters, digits and hyphens, starting with a letter");
            }
            if (byName.putIfAbsent(name, strategy) != null) {
                throw new IllegalArgumentException(strategy.getClass().getName() + " is named '" + name
                        + "', which is taken. Choose a name other than " + listing());
            }
        }
    }

    /** Returns the backend's own strategies, and {@code relative-sep}, which runs on any backend. */
    public static Strategies of(Backend backend) {
        return new Strategies(backend, backend.strategies()).with(new RelativeSep());
    }

    /**
     * Returns a registry that also holds another strategy.
     *
     * @throws IllegalArgumentException if its name is taken or ill-formed
     */
    public Strategies with(Strategy strategy) {
        List<Strategy> strategies = new ArrayList<>(byName.values());
        strategies.add(strategy);
        return new Strategies(backend, strategies);
    }

    /** Returns the backend whose motors these strategies take. */
    public Backend backend() {
        return backend;
    }

    /** Returns every strategy, in the order of registration, each with its default parameter. */
    public List<Strategy> all() {
        return List.copyOf(byName.values());
    }

    /**
     * Returns a strategy by name, as in {@code sclerp}, or by name and parameter, as in {@code kenlerp:0.35}.
     *
     * @throws IllegalArgumentException if the name is unknown, listing those that exist, or the parameter is wrong
     */
    public Strategy get(String name) {
        int colon = name.indexOf(':');
        String bare = colon < 0 ? name : name.substring(0, colon);
        Strategy strategy = byName.get(bare);
        if (strategy == null) {
            throw new IllegalArgumentException("there is no strategy '" + bare + "'. Choose one of " + listing());
        }
        if (colon < 0) {
            return strategy;
        }
        if (strategy.parameterName().isEmpty()) {
            throw new IllegalArgumentException("the strategy '" + bare + "' takes no parameter. Write just " + bare);
        }
        return strategy.withParameter(parameterOf(name).orElseThrow());
    }

    /**
     * Returns the number after the colon of a name such as {@code kenlerp:0.35}, or nothing if there is no colon.
     *
     * @throws IllegalArgumentException if it is no finite number
     */
    public static OptionalDouble parameterOf(String name) {
        int colon = name.indexOf(':');
        if (colon < 0) {
            return OptionalDouble.empty();
        }
        String number = name.substring(colon + 1);
        if (!NUMBER.matcher(number).matches() || !Double.isFinite(Double.parseDouble(number))) {
            throw new IllegalArgumentException("'" + number + "' in '" + name
                    + "' is not a finite number. Write it as in " + name.substring(0, colon) + ":0.5");
        }
        return OptionalDouble.of(Double.parseDouble(number));
    }

    private String listing() {
        StringJoiner names = new StringJoiner(", ");
        for (Strategy strategy : byName.values()) {
            names.add(strategy.name()
                    + strategy.parameterName().map(name -> "[:" + name + "]").orElse(""));
        }
        return names.toString();
    }
}
