package org.motorik.cli.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.motorik.api.Strategies;
import org.motorik.motion.skinning.Model;
import org.motorik.motion.trajectory.CurveStrategy;
import org.motorik.motion.trajectory.Trajectory;

/** What one run of the viewer shows, and the answers to its page's questions. Immutable and thread-safe. */
public final class Viewer {
    private final List<Strategies> registries;
    private final String name;
    private final @Nullable Recording recording;
    private final Flipbook flipbook;
    private final Map<String, String> defaults = new LinkedHashMap<>();

    private Viewer(List<Strategies> registries, String name, @Nullable Recording recording, @Nullable Model model) {
        this.registries = List.copyOf(registries);
        this.name = name;
        this.recording = recording;
        flipbook = new Flipbook(model == null ? Limb.model() : model, model == null);
        defaults.put("tab", recording != null ? "trajectory" : model != null ? "skinning" : "poses");
        defaults.put("backend", registries.get(0).backend().name());
        defaults.put("preset", Preset.DEFAULT);
        defaults.put("t", "0.5");
        defaults.put("steps", "200");
        defaults.put("beta", "0.5");
        defaults.put("focus", "sclerp");
        defaults.put("curves", "sclerp,sep");
        defaults.put("keep", recording != null && recording.keys().size() > 200 ? "10" : "2");
        defaults.put("clip", "0");
        defaults.put("method", "dlb");
        defaults.put("at", model == null ? "150" : "");
        defaults.put("play", model == null ? "0" : "1");
        defaults.put("view", "perspective");
        List.of("off", "camera", "time", "from", "to", "gap").forEach(key -> defaults.put(key, ""));
    }

    /** Returns the viewer of two poses and the twisting limb. The first registry is that of the default backend. */
    public static Viewer of(List<Strategies> registries) {
        return new Viewer(registries, "", null, null);
    }

    /** Returns the viewer that also shows a trajectory. One that is not timed has its indices for seconds. */
    public static Viewer of(List<Strategies> registries, String name, Trajectory trajectory, boolean timed) {
        return new Viewer(registries, name, new Recording(trajectory, timed), null);
    }

    /** Returns the viewer that shows a model in place of the limb. */
    public static Viewer of(List<Strategies> registries, String name, Model model) {
        return new Viewer(registries, name, null, model);
    }

    /**
     * Returns the page of a state with all its answers inside, which needs no server.
     *
     * @throws BadField if the state cannot be shown
     */
    public String export(String pairs) {
        State state = State.parse(pairs, defaults);
        Json answers = new Json();
        questions().forEach((question, answer) -> answers.with(question, answer.apply(state)));
        return Page.with(setup().with(
                                "saved",
                                new Json().with("state", state.values()).with("answers", answers)))
                .html();
    }

    /**
     * Checks the keys of a state. Its values are left to the page, which shows a bad one beside its field.
     *
     * @throws BadField if a key or the preset is unknown
     */
    public void check(String pairs) {
        State.parse(pairs, defaults);
    }

    /** Returns the page that asks a server. */
    Page page() {
        return Page.with(setup());
    }

    /** Returns the answer to a question about a state, or nothing if there is no such question. */
    Optional<Json> answer(String question, String pairs) {
        return Optional.ofNullable(questions().get(question)).map(answer -> answer.apply(State.parse(pairs, defaults)));
    }

    /** Runs what fills a part of an answer. A plugin that fails there spoils only that part, which then says why. */
    static Json orFailure(Json part, Runnable fill) {
        try {
            fill.run();
            return part;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            return part.with("failure", reason(e));
        }
    }

    static String reason(Throwable e) {
        return Objects.requireNonNullElse(e.getMessage(), e.toString());
    }

    private Map<String, Function<State, Json>> questions() {
        Map<String, Function<State, Json>> questions = new LinkedHashMap<>();
        questions.put("poses", state -> new Comparison(registries, chosen(state), state).json());
        questions.put("skinning", state -> flipbook.json(chosen(state).backend(), state));
        Recording given = recording;
        if (given != null) {
            questions.put("trajectory", state -> new Resampled(given, state).json(chosen(state)));
            questions.put("evaluation", state -> ScoreTable.json(given, chosen(state), state));
        }
        return questions;
    }

    private Strategies chosen(State state) {
        int index = backends().indexOf(state.text("backend"));
        if (index < 0) {
            throw new BadField("backend", "Choose one of " + String.join(", ", backends()) + ".");
        }
        return registries.get(index);
    }

    private List<String> backends() {
        return registries.stream().map(registry -> registry.backend().name()).toList();
    }

    private Json setup() {
        Map<String, String> strategies = new LinkedHashMap<>();
        for (Strategies registry : registries) {
            CurveStrategy.descriptions(registry)
                    .forEach(
                            (listed, about) -> strategies.putIfAbsent(State.bare(listed), Objects.toString(about, "")));
        }
        Map<String, Json> presets = new LinkedHashMap<>();
        Preset.ALL.forEach(each ->
                presets.put(each.name(), new Json().with("title", each.title()).with("values", each.values())));
        Json setup = new Json()
                .with("name", name)
                .with("backends", backends())
                .with("strategies", strategies)
                .with("presets", presets)
                .with("defaults", defaults)
                .with("model", flipbook.summary());
        return recording == null ? setup : setup.with("recording", recording.summary());
    }
}
