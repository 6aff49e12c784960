package org.blindfold.internal.testing;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.LifecycleContext;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.SkipExecutionHook;
import org.blindfold.internal.bdd.Backend;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.check.Checker;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.model.Variable;
import org.blindfold.internal.tuning.Tuning;
import org.blindfold.internal.work.Context;

/** The base of all tests that need BDDs. The native module runs the same tests again on BuDDy. */
@AddLifecycleHook(value = OnBackend.SkipIfMissing.class, propagateTo = PropagationMode.ALL_DESCENDANTS)
public abstract class OnBackend {
    protected static final Backend BACKEND = Backend.valueOf(System.getProperty("blindfold.backend", "JAVA"));

    /** Skips the tests if the back end does not load, unless it is required; then they fail on opening it. */
    public static final class SkipIfMissing implements SkipExecutionHook {
        @Override
        public SkipResult shouldBeSkipped(LifecycleContext context) {
            return BACKEND.problem()
                    .filter(problem -> !Boolean.getBoolean("blindfold.requireBuddy"))
                    .map(SkipResult::skip)
                    .orElseGet(SkipResult::doNotSkip);
        }
    }

    protected static BddManager open() {
        return open(Tuning.DEFAULT);
    }

    protected static BddManager open(Tuning tuning) {
        return BACKEND.open(true, 1L << 30, new Context(tuning));
    }

    protected static BddManager open(long bytes) {
        return BACKEND.open(true, bytes, new Context(Tuning.DEFAULT));
    }

    /** Runs {@code test} on the encoded table. */
    protected static void with(Table table, Consumer<Checker> test) {
        with(table.model(), test);
    }

    protected static void with(Model model, Consumer<Checker> test) {
        with(model, Tuning.DEFAULT, test);
    }

    protected static void with(Model model, Tuning tuning, Consumer<Checker> test) {
        try (BddManager bdds = open(tuning)) {
            test.accept(new Checker(bdds, model));
        }
    }

    /** The numbers of the states in {@code set}. */
    protected static Set<Integer> numbers(Game game, Bdd set) {
        return new TreeSet<>(game.field(game.model().variables().get(0)).listValues(set));
    }

    protected static Bdd state(Game game, int number) {
        return game.field(game.model().variables().get(0)).is(number);
    }

    /** Some states of {@link Table#factored}, as far as they are reachable. */
    public static Bdd factoredStates(Game game, Set<Integer> numbers) {
        List<Variable> digits = game.model().variables();
        return game.bdds()
                .any(numbers.stream()
                        .map(s -> game.field(digits.get(0))
                                .is(s / 3)
                                .and(game.field(digits.get(1)).is(s % 3)))
                        .toList())
                .and(game.states());
    }

    protected static Settings settings(Settings.Semantics semantics, boolean subjective) {
        return new Settings(semantics, Settings.Method.AUTO, subjective, true);
    }
}
