package org.blindfold.internal.submodel;

import java.util.List;
import java.util.Optional;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.evaluate.Evaluator;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.game.Effort;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.Paths;
import org.blindfold.internal.solve.Truth;

/**
 * Finds a candidate that decides a formula, without listing the candidates. The bounds of a set that still holds
 * conflicts are at least as tight as those of its subsets, so a set that decides nothing is pruned. Otherwise the
 * search splits on a conflict that the proof meets: every candidate keeps that state or one confused with it.
 */
final class SubmodelSearch {
    /** Each set gets monitors and arenas of its own, which its images do not pay for. */
    private static final long UNITS_PER_SET = 800;

    private final Game game;
    private final Formula formula;
    private final Settings settings;
    private final Candidates candidates;
    private int nodes;

    SubmodelSearch(Game game, Formula formula, Settings settings) {
        this.game = game;
        this.formula = formula;
        this.settings = settings;
        candidates = Candidates.of(game, List.of(formula));
    }

    /**
     * A candidate by which the formula has {@code value} in one of {@code states}. Effort is charged from the first
     * split on: what comes before is a few fixpoints, which the size of a model alone must not cut short.
     */
    Optional<Bdd> find(boolean value, Bdd states) {
        return search(game.states(), value, states)
                .map(kept -> candidates.complete(kept, game.states().minus(candidates.around(kept))));
    }

    private Optional<Bdd> search(Bdd kept, boolean value, Bdd states) {
        game.progress().step("sub-models", ++nodes, kept);
        game.effort().charge(UNITS_PER_SET);
        try (Scope scope = game.bdds().scope()) {
            Evaluator evaluator = new Evaluator(game, new SubmodelAbilities(kept, settings));
            Bdd decided = decided(evaluator, value, states);
            if (decided.isEmpty()) {
                return Optional.empty();
            }
            Bdd used = kept.and(new SubmodelSupport(evaluator, kept)
                    .of(formula, value, game.arena().pick(decided)));
            Bdd conflicts = candidates.conflicts(used);
            if (conflicts.isEmpty()) {
                if (!decided(new Evaluator(game, new SubmodelAbilities(used, settings)), value, states)
                        .isEmpty()) {
                    return Optional.of(scope.export(used));
                }
                conflicts = candidates.conflicts(kept);
                if (conflicts.isEmpty()) {
                    return Optional.of(kept);
                }
            }
            Bdd unresolved = conflicts;
            return game.effort()
                    .attempt(Effort.UNLIMITED, () -> split(kept, nearest(unresolved, states), value, states))
                    .map(scope::export);
        }
    }

    private Optional<Bdd> split(Bdd kept, Bdd conflict, boolean value, Bdd states) {
        try (Scope scope = game.bdds().scope()) {
            Bdd options = candidates.around(conflict).and(kept);
            Bdd rest = kept;
            while (!options.isEmpty() && !game.effort().isSpent()) {
                scope.keepOnly(options, rest);
                Bdd state = game.arena().pick(options);
                Optional<Bdd> found =
                        search(rest.minus(candidates.around(state)).or(state), value, states);
                if (found.isPresent()) {
                    return found.map(scope::export);
                }
                options = options.minus(state);
                rest = rest.minus(state);
            }
            return Optional.empty();
        }
    }

    private Bdd decided(Evaluator evaluator, boolean value, Bdd states) {
        Truth truth = evaluator.evaluate(formula, states, Evaluator.Depth.BOUNDS);
        return value ? states.and(truth.low()) : states.minus(truth.high());
    }

    /** Early conflicts cut off the most. */
    private Bdd nearest(Bdd conflicts, Bdd states) {
        List<Bdd> path = new Paths(game.arena(), game.progress()).shortest(states, game.states(), conflicts);
        return path.isEmpty() ? game.arena().pick(conflicts) : path.get(path.size() - 1);
    }
}
