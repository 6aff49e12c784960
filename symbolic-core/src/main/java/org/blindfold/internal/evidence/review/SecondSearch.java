package org.blindfold.internal.evidence.review;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.evaluate.Claims;
import org.blindfold.internal.evaluate.Evaluator;
import org.blindfold.internal.evaluate.Findings;
import org.blindfold.internal.evaluate.Goal;
import org.blindfold.internal.evaluate.Plan;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.portfolio.Portfolio;
import org.blindfold.internal.reason.Caveat;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.uniform.Finding;
import org.blindfold.internal.uniform.SolvedGame;
import org.blindfold.internal.work.Budget;

/** Reviews a true strategic claim by searching again for a strategy, on a budget of its own. */
abstract class SecondSearch {
    /** The share for a search that merely may help. */
    static final double SIDE_SHARE = 0.25;

    final Evaluator evaluator;
    final Game game;
    final Settings settings;
    final Formula.Strategic formula;
    final Findings findings;
    final List<Integer> named;
    /** The members that have a choice to make. */
    final List<Integer> members;

    SecondSearch(Evaluator evaluator, Settings settings, Claims.Claim claim) {
        this.evaluator = evaluator;
        this.game = evaluator.game();
        this.settings = settings;
        this.formula = (Formula.Strategic) claim.formula();
        findings = evaluator.findings(formula);
        named = game.model().coalition(formula.names());
        members = named.stream().filter(game::hasChoice).toList();
    }

    /** What is wrong with the claim, if anything is and no better strategy mends it. */
    Optional<Caveat> review() {
        try (Scope scope = game.bdds().scope()) {
            Optional<Caveat> caveat = search();
            scope.keepOnly();
            return caveat;
        }
    }

    /** The same, in a scope of its own. */
    abstract Optional<Caveat> search();

    /** The goal, with its leaves decided wherever another strategy from {@code states} may go. */
    Goal goal(Bdd states) {
        return evaluator
                .on(settings.budget(game.context()))
                .goal(formula.body(), evaluator.future(starts(states)), Evaluator.Depth.SEARCH);
    }

    /** The states that a strategy for {@code states} must win from. */
    Bdd starts(Bdd states) {
        return game.confusable(settings.unsureOfStart(named), states);
    }

    /** The states for which {@code solved} is won with perfect information. */
    Bdd winnable(SolvedGame solved) {
        return game.knownToAll(
                settings.unsureOfStart(named),
                solved.parity().startStates(solved.solution().winning()));
    }

    /** Lets {@code task} run the bounds on {@code solved}, with a {@code share} of the effort that a formula has under iR. */
    void run(SolvedGame solved, double share, Portfolio.Listener listener, Consumer<Portfolio> task) {
        Budget budget = game.work().budget((long) (share * game.context().value(Threshold.SECOND_SEARCH_WORK)));
        try (Scope scope = game.bdds().scope()) {

            task.accept(new Portfolio(solved, settings.hasRecall(), settings.unsureOfStart(named), budget, listener));
            scope.keepOnly();
        }
    }

    /** Makes {@code win} the strategy that is shown and written for {@code states}. */
    void prefer(Finding.Win win, Bdd states) {
        Finding.Win kept = findings.keep(win, settings.evidence());
        findings.restate(new Findings.Proof(
                states, win.reason(), settings.evidence() ? new Plan.Found(kept) : null, kept.visited()));
    }
}
