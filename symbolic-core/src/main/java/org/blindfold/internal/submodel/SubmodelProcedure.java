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
import org.blindfold.internal.game.Effort;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.reason.Reason;

/** A formula is true if candidates make it surely true in all initial states, and false if one refutes it in any. */
public final class SubmodelProcedure {
    private final Game game;

    public SubmodelProcedure(Game game) {
        this.game = game;
    }

    /** Each initial state may use its own candidate. */
    public Decision decide(Formula formula, Settings settings) {
        SubmodelSearch search = new SubmodelSearch(game, formula, settings);
        Effort effort = game.effort();
        effort.reset(settings.units());
        List<Decision.Ground> grounds = new ArrayList<>();
        Bdd open = game.initial();
        while (!open.isEmpty()) {
            Bdd state = game.arena().pick(open);
            // Initial states can be countless, so the search for all but the first is charged in full.
            Optional<Bdd> candidate = grounds.isEmpty()
                    ? search.find(true, state)
                    : effort.attempt(Effort.UNLIMITED, () -> search.find(true, state));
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
        boolean complete = !effort.isSpent();
        effort.reset(settings.units());
        Bdd candidate = search.find(false, open)
                .orElseGet(() -> Candidates.of(game, List.of(formula))
                        .complete(game.bdds().empty(), game.states()));
        Evaluator evaluator = new Evaluator(game, new SubmodelAbilities(candidate, settings));
        Bdd failing = open.minus(evaluator.decide(formula, open).high());
        if (!failing.isEmpty()) {
            return Decision.of(
                    formula, false, false, List.of(Decision.Ground.of(evaluator, failing, candidate, formula, false)));
        }
        Reason reason = complete && !effort.isSpent()
                ? Reason.Plain.NO_DECIDING_CANDIDATE
                : Reason.Plain.CANDIDATE_SEARCH_SPENT;
        return new Decision(formula, Verdict.UNKNOWN, reason, List.of(Decision.Ground.open(evaluator, open)));
    }
}
