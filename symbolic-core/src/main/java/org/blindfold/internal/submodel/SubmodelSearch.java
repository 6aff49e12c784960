package org.blindfold.internal.submodel;

import java.util.List;
import java.util.Optional;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.evaluate.Evaluator;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.solve.Truth;
import org.blindfold.internal.work.Budget;

/**
 * Finds a candidate that decides a formula, without listing the candidates. The bounds of a set that still holds
 * conflicts are at least as tight as those of its subsets, so a set that decides nothing is pruned. Otherwise the
 * search splits on a conflict that the proof meets: every candidate keeps that state or one confused with it.
 */
final class SubmodelSearch {

    private final Game game;
    private final Formula formula;
    private final Settings settings;
    private final Candidates candidates;
    private final Budget budget;

    SubmodelSearch(Game game, Formula formula, Settings settings, Budget budget) {
        this.budget = budget;
        this.game = game;
        this.formula = formula;
        this.settings = settings;
        candidates = Candidates.of(game, List.of(formula));
    }

    /**
     * A candidate by which the formula has {@code value} in one of {@code states}. The budget pays from the first
     * split on: what comes before is a few fixpoints, which the size of a model alone must not cut short.
     */
    Optional<Bdd> find(boolean value, Bdd states) {
        return search(game.states(), value, states)
                .map(kept -> candidates.complete(
                        kept, game.states().minus(candidates.conflicts().around(kept))));
    }

    private Optional<Bdd> search(Bdd kept, boolean value, Bdd states) {

        try (Scope scope = game.bdds().scope()) {
            Evaluator evaluator = new Evaluator(game, new SubmodelAbilities(kept, settings));
            Bdd decided = decided(evaluator, value, states);
            if (decided.isEmpty()) {
                return Optional.empty();
            }
            Bdd used = kept.and(new SubmodelSupport(evaluator, kept)
                    .of(formula, value, game.arena().pick(decided)));
            Bdd conflicts = candidates.conflicts().among(used);
            if (conflicts.isEmpty()) {
                if (!decided(new Evaluator(game, new SubmodelAbilities(used, settings)), value, states)
                        .isEmpty()) {
                    return Optional.of(scope.export(used));
                }
                conflicts = candidates.conflicts().among(kept);
                if (conflicts.isEmpty()) {
                    return Optional.of(kept);
                }
            }
            Bdd unresolved = conflicts;
            return budget.run(() -> split(kept, candidates.conflicts().nearest(unresolved, states), value, states))
                    .map(scope::export);
        }
    }

    private Optional<Bdd> split(Bdd kept, Bdd conflict, boolean value, Bdd states) {
        try (Scope scope = game.bdds().scope()) {
            Bdd options = candidates.conflicts().around(conflict).and(kept);
            Bdd rest = kept;
            while (!options.isEmpty() && !budget.isSpent()) {
                scope.keepOnly(options, rest);
                Bdd state = game.arena().pick(options);
                Optional<Bdd> found =
                        search(rest.minus(candidates.conflicts().around(state)).or(state), value, states);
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
}
