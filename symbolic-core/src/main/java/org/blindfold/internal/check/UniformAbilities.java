package org.blindfold.internal.check;

import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.evaluate.Abilities;
import org.blindfold.internal.evaluate.Evaluator;
import org.blindfold.internal.evaluate.Findings;
import org.blindfold.internal.evaluate.Goal;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.tuning.Threshold;

/** Semantics iR and ir: fixpoint bounds everywhere, then searches on the states that matter. */
final class UniformAbilities implements Abilities {
    private final Settings settings;

    UniformAbilities(Settings settings) {
        this.settings = settings;
    }

    @Override
    public void narrow(
            Formula.Strategic formula, Findings findings, Bdd open, Evaluator.Depth depth, Evaluator evaluator) {
        FixpointBounds bounds = new FixpointBounds(evaluator, settings, formula);
        if (depth == Evaluator.Depth.BOUNDS) {
            bounds.apply(open);
        } else if (bounds.areExact()) {
            evaluator.goal(formula.body(), horizon(bounds, open), Evaluator.Depth.SEARCH);
            bounds.apply(open);
        } else {
            search(bounds, open);
        }
    }

    /** Where the leaves matter. With dead ends, an until also depends on whether its goal holds in any state at all. */
    private static Bdd horizon(FixpointBounds bounds, Bdd wanted) {
        Game game = bounds.game;
        return game.endings().deadEnds().isEmpty()
                ? bounds.evaluator.future(game.confusable(bounds.unsureOfStart, wanted))
                : game.states();
    }

    /**
     * Plays as if every open leaf were true. A loss is then a loss, and a win is a win once the leaves are proved
     * wherever its strategy goes. At the end, what stays open is counted as false, and only wins are taken.
     */
    private static void search(FixpointBounds bounds, Bdd wanted) {
        Evaluator evaluator = bounds.evaluator;
        boolean everywhere = false;
        for (int round = 1; !bounds.stillOpen(wanted).isEmpty(); round++) {
            Goal goal = bounds.goal();
            StrategySearch hopeful = new StrategySearch(bounds, goal, true, bounds.stillOpen(wanted));
            hopeful.run();
            if (goal.isExact() || bounds.stillOpen(wanted).isEmpty()) {
                return;
            }
            if (everywhere) {
                new StrategySearch(bounds, goal, false, bounds.stillOpen(wanted)).run();
                return;
            }
            Bdd visited = hopeful.visitedByConditionalWins();
            everywhere = visited.isEmpty() || round >= bounds.game.context().value(Threshold.LAZY_NESTING_ROUNDS);
            evaluator
                    .on(evaluator.budget().half())
                    .goal(
                            bounds.formula.body(),
                            everywhere ? horizon(bounds, wanted) : visited,
                            Evaluator.Depth.SEARCH);
            hopeful.confirm(bounds.goal());
        }
    }
}
