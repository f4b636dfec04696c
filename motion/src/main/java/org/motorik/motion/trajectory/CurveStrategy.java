package org.motorik.motion.trajectory;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.motorik.api.Backend;
import org.motorik.api.Interpolator;
import org.motorik.api.Pose;
import org.motorik.api.Strategies;
import org.motorik.api.Strategy;
import org.motorik.motion.internal.Fit;
import org.motorik.motion.internal.Keys;
import org.motorik.motion.internal.Piece;

/**
 * A way to move along many keys on one backend: a two-pose strategy between each two neighbours, or a spline.
 * Immutable and thread-safe.
 *
 * <p>The splines are {@code spline}, {@code screw-spline}, {@code kenspline:β} and {@code bspline}. All take uneven
 * stamps and have continuous velocity and acceleration, and all but the last pass through every key.
 */
public final class CurveStrategy {
    private static final String KEN_SPLINE = "kenspline";
    private static final double DEFAULT_BETA = 0.5;

    private final Backend backend;
    private final Fit fit;
    private final @Nullable Interpolator pairwise;

    private CurveStrategy(Backend backend, Fit fit, @Nullable Interpolator pairwise) {
        this.backend = Objects.requireNonNull(backend, "backend");
        this.fit = fit;
        this.pairwise = pairwise;
    }

    /** Returns the strategy that joins each two neighbouring keys by an interpolator of a backend. */
    public static CurveStrategy of(Backend backend, Interpolator interpolator) {
        return new CurveStrategy(backend, Fit.pairwise(interpolator), Objects.requireNonNull(interpolator));
    }

    /**
     * Returns a spline or a strategy of the registry by name, as in {@code kenspline:0.3} or {@code sclerp}.
     *
     * @throws IllegalArgumentException if the name is unknown, listing those that exist; if its parameter is wrong; or
     *     if the registry has a strategy with a spline's name
     */
    public static CurveStrategy named(Strategies strategies, String name) {
        String bare = name.split(":", -1)[0];
        Map<String, String> all = descriptions(strategies);
        if (strategies.all().stream().anyMatch(strategy -> strategy.name().equals(bare))) {
            return of(strategies.backend(), strategies.get(name));
        }
        Fit fit = switch (bare) {
            case "spline" -> Fit.kenSpline(0);
            case "screw-spline" -> Fit.screwSpline();
            case KEN_SPLINE -> Fit.kenSpline(Strategies.parameterOf(name).orElse(DEFAULT_BETA));
            case "bspline" -> Fit.bSpline();
            default ->
                throw new IllegalArgumentException(
                        "there is no strategy '" + bare + "'. Choose one of " + String.join(", ", all.keySet()));
        };
        if (!name.equals(bare) && !bare.equals(KEN_SPLINE)) {
            throw new IllegalArgumentException("the strategy '" + bare + "' takes no parameter. Write just " + bare);
        }
        return new CurveStrategy(strategies.backend(), fit, null);
    }

    /**
     * Returns a line on each strategy that {@link #named} knows, the registry's first. A name that takes a parameter is
     * written as in {@code kenlerp[:beta]}.
     */
    public static Map<String, String> descriptions(Strategies strategies) {
        Map<String, String> splines = new LinkedHashMap<>();
        splines.put("spline", "smooth through every key, position and rotation apart");
        splines.put("screw-spline", "smooth through every key, exact on a constant screw, the same in every frame");
        splines.put(
                KEN_SPLINE + "[:beta]", "from spline at beta = 0 to screw-spline at beta = 1; beta defaults to 0.5");
        splines.put("bspline", "cumulative cubic B-spline: smooths noise, and passes near the keys");
        Map<String, String> all = new LinkedHashMap<>();
        for (Strategy strategy : strategies.all()) {
            if (splines.containsKey(strategy.name()) || strategy.name().equals(KEN_SPLINE)) {
                throw new IllegalArgumentException(strategy.getClass().getName() + " is named '" + strategy.name()
                        + "', which is taken. Choose a name other than " + String.join(", ", splines.keySet()));
            }
            String parameter =
                    strategy.parameterName().map(name -> "[:" + name + "]").orElse("");
            all.put(strategy.name() + parameter, strategy.description());
        }
        all.putAll(splines);
        return Collections.unmodifiableMap(all);
    }

    /** Returns the backend that does the arithmetic. */
    public Backend backend() {
        return backend;
    }

    /** Returns the two-pose strategy that joins neighbouring keys, or nothing if this is a spline. */
    public Optional<Interpolator> interpolator() {
        return Optional.ofNullable(pairwise);
    }

    /** The keys on either side of an interval that have a say in it. */
    int reach() {
        return pairwise == null ? Fit.SPLINE_REACH : 0;
    }

    /** A single key is taken twice, a second apart. */
    IntFunction<Piece> along(List<StampedPose> keys) {
        Pose[] poses = new Pose[Math.max(2, keys.size())];
        double[] seconds = new double[poses.length - 1];
        poses[0] = keys.get(0).pose();
        for (int i = 1; i < poses.length; i++) {
            poses[i] = keys.get(keys.size() == 1 ? 0 : i).pose();
            seconds[i - 1] = keys.size() == 1
                    ? 1
                    : TimeSpan.nanosBetween(keys.get(i - 1).nanos(), keys.get(i).nanos()) / 1e9;
        }
        return fit.along(new Keys(backend, poses, seconds));
    }

    Sampler sampler(boolean withVelocity, Consumer<Sample> out) {
        return pairwise == null || withVelocity
                ? new PieceSampler(withVelocity, out)
                : new KernelSampler(backend, pairwise, out);
    }
}
