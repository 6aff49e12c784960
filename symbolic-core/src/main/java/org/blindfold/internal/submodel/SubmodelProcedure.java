package org.blindfold.internal.submodel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.evaluate.Decision;
import org.blindfold.internal.evaluate.Evaluator;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.evaluate.Verdict;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.tuning.Technique;
import org.blindfold.internal.work.Budget;

/** A formula is true if candidates make it surely true in all initial states, and false if one refutes it in any. */
public final class SubmodelProcedure {
    private final Game game;

    public SubmodelProcedure(Game game) {
        this.game = game;
    }

    /** Each initial state may use its own candidate. */
    public Decision decide(Formula formula, Settings settings) {
        return game.context().measure(Technique.SUBMODELS, () -> search(formula, settings));
    }

    private Decision search(Formula formula, Settings settings) {
        Budget proving = settings.budget(game.context());
        SubmodelSearch search = new SubmodelSearch(game, formula, settings, proving);
        List<Decision.Ground> grounds = new ArrayList<>();
        Bdd open = game.initial();
        while (!open.isEmpty()) {
            Bdd state = game.arena().pick(open);
            // Initial states can be countless, so the search for all but the first is charged in full.
            Optional<Bdd> candidate =
                    grounds.isEmpty() ? search.find(true, state) : proving.run(() -> search.find(true, state));
            if (candidate.isEmpty()) {
                break;
            }
            Evaluator evaluator = new Evaluator(game, new SubmodelAbilities(candidate.get(), settings));
            Bdd proved = open.and(evaluator.decide(formula, open).low());
            grounds.add(Decision.Ground.of(evaluator, proved, candidate.get(), formula, true));
            open = open.minus(proved);
        }
        if (open.isEmpty()) {
            return Decision.of(formula, true, false, grounds);
        }
        Budget refuting = settings.budget(game.context());
        Bdd candidate = new SubmodelSearch(game, formula, settings, refuting)
                .find(false, open)
                .orElseGet(() -> Candidates.of(game, List.of(formula))
                        .complete(game.bdds().empty(), game.states()));
        Evaluator evaluator = new Evaluator(game, new SubmodelAbilities(candidate, settings));
        Bdd failing = open.minus(evaluator.decide(formula, open).high());
        if (!failing.isEmpty()) {
            return Decision.of(
                    formula, false, false, List.of(Decision.Ground.of(evaluator, failing, candidate, formula, false)));
        }
        Reason reason = !proving.isSpent() && !refuting.isSpent()
                ? Reason.Plain.NO_DECIDING_CANDIDATE
                : Reason.Plain.CANDIDATE_SEARCH_SPENT;
        return new Decision(formula, Verdict.UNKNOWN, reason, List.of(Decision.Ground.open(evaluator, open)));
    }
}
