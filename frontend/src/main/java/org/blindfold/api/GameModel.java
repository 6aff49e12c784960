package org.blindfold.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.formula.Query;
import org.blindfold.internal.input.Definitions;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.SourceText;
import org.blindfold.internal.json.JsonObject;
import org.blindfold.internal.run.DeepStack;
import org.blindfold.internal.run.Inquiry;
import org.blindfold.internal.run.LoadedModel;
import org.blindfold.internal.run.Progress;
import org.blindfold.internal.run.Verification;

/**
 * A model, ready to be checked. It holds no native resources: each check builds its own BDDs and frees them. To bound
 * the time for loading or parsing, interrupt the thread; the call then ends with a {@link CancellationException}.
 */
public final class GameModel {
    private final LoadedModel loaded;
    private final String source;

    private GameModel(String source, Supplier<SourceText> text, Definitions definitions) {
        this.source = source;
        this.loaded = reading(source, () -> LoadedModel.of(text.get(), definitions));
    }

    /**
     * {@return the model in a JSON or ISPL file}
     *
     * @param file in any common encoding
     * @throws InvalidInputException if it cannot be read, or is at fault
     */
    public static GameModel load(Path file) {
        return new GameModel(file.toString(), () -> SourceText.read(file), Definitions.NONE);
    }

    /**
     * {@return the model in a text}
     *
     * @param text JSON or ISPL
     * @throws InvalidInputException if it is at fault
     */
    public static GameModel parse(String text) {
        return new GameModel("model", () -> SourceText.of(text), Definitions.NONE);
    }

    /**
     * {@return the model in a file, with other values for some of its constants, as {@code -D} gives them}
     *
     * @param file in any common encoding
     * @param constants values by name
     * @throws InvalidInputException if the file cannot be read or is at fault, or has no such constant
     */
    public static GameModel load(Path file, Map<String, ? extends Number> constants) {
        return new GameModel(file.toString(), () -> SourceText.read(file), Definitions.of(constants));
    }

    /**
     * {@return the model in a text, with other values for some of its constants}
     *
     * @param text ISPL
     * @param constants values by name
     * @throws InvalidInputException if the text is at fault, or has no such constant
     */
    public static GameModel parse(String text, Map<String, ? extends Number> constants) {
        return new GameModel("model", () -> SourceText.of(text), Definitions.of(constants));
    }

    /** {@return the value of each constant, in the order of the file} */
    public Map<String, Long> constants() {
        return loaded.constants();
    }

    /** {@return a builder for a model with listed states} */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * {@return the result for one formula}
     *
     * @param formula in Blindfold's own syntax
     * @param options its meaning and budget
     * @throws InvalidInputException if the formula is at fault
     * @throws CancellationException if time runs out before it is even read
     */
    public Result check(String formula, Options options) {
        return check("formula", List.of(formula), options).get(0);
    }

    /**
     * {@return the results for the model's own formulas, in order}
     *
     * @param options their meaning, and the budget of each
     * @throws InvalidInputException if a formula is at fault
     * @throws CancellationException if time runs out before they are even read
     */
    public List<Result> checkAll(Options options) {
        return check(source, List.of(), options);
    }

    private List<Result> check(String origin, List<String> given, Options options) {
        Inquiry inquiry = reading(origin, () -> options.resources.read(() -> Inquiry.of(loaded, given)));
        List<Query> queries = inquiry.queries();
        Settings settings = options.settings;
        Set<Verification.Extra> extras =
                settings.evidence() ? Set.of(Verification.Extra.EXPLANATION, Verification.Extra.STRATEGIES) : Set.of();
        List<String> warnings = new ArrayList<>(inquiry.warnings());
        try (Verification verification =
                new Verification(inquiry.model(), queries, settings, options.resources, extras, Progress.SILENT)) {
            verification.survey(warnings);
            return queries.stream()
                    .map(query -> new Result(verification.check(query), settings, constants(), warnings))
                    .toList();
        }
    }

    private static <T> T reading(String source, Supplier<T> read) {
        try {
            return DeepStack.call(read);
        } catch (InputError e) {
            throw new InvalidInputException(e, source);
        }
    }

    /** Builds what a JSON model can say, by the same rules. Not thread-safe. */
    public static final class Builder {
        private final List<Object> states = new ArrayList<>();
        private final List<Object> agents = new ArrayList<>();
        private final List<Object> transitions = new ArrayList<>();

        private Builder() {}

        /**
         * {@return this builder, with one more state}
         *
         * @param name also an atom
         * @param initial whether plays may begin here
         * @param labels the atoms that hold here
         */
        public Builder state(String name, boolean initial, String... labels) {
            states.add(
                    new JsonObject().with("name", name).with("initial", initial).with("labels", List.of(labels)));
            return this;
        }

        /**
         * {@return this builder, with one more agent}
         *
         * @param name its name
         * @param actions all its actions
         * @param confused lists of states that it cannot tell apart
         */
        public Builder agent(String name, List<String> actions, List<List<String>> confused) {
            agents.add(new JsonObject()
                    .with("name", name)
                    .with("actions", List.copyOf(actions))
                    .with("indistinguishableStates", confused, List::copyOf));
            return this;
        }

        /**
         * {@return this builder, with one more transition}
         *
         * @param from a state
         * @param to a state
         * @param actions for each agent, its action
         */
        public Builder transition(String from, String to, Map<String, String> actions) {
            List<Object> joint = new ArrayList<>();
            actions.forEach((agent, action) ->
                    joint.add(new JsonObject().with("agent", agent).with("action", action)));
            transitions.add(
                    new JsonObject().with("fromState", from).with("toState", to).with("agentActions", List.of(joint)));
            return this;
        }

        /**
         * {@return the model}
         *
         * @throws InvalidInputException if a name is unknown or used twice, or no state is initial
         */
        public GameModel build() {
            JsonObject file = new JsonObject().with("states", states).with("agents", agents);
            return parse(file.with("transitions", transitions).pretty());
        }
    }
}
