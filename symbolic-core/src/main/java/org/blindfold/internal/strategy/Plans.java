package org.blindfold.internal.strategy;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.blindfold.internal.automata.Objective;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.evaluate.Evaluator;
import org.blindfold.internal.evaluate.Plan;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.Paths;
import org.blindfold.internal.game.View;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.solve.Approximations;
import org.blindfold.internal.solve.ParityGame;
import org.blindfold.internal.solve.Solution;
import org.blindfold.internal.stationary.GreedyBound;
import org.blindfold.internal.stationary.StationaryStrategy;
import org.blindfold.internal.tuning.Technique;
import org.blindfold.internal.uniform.Finding;
import org.blindfold.internal.uniform.SolvedGame;

/** Works out the strategy that a {@link Plan} promises. */
final class Plans {
    private Plans() {}

    /** One that wins from some of a proof's states; it lasts as long as the innermost scope. */
    static Finding.Win strategy(Evaluator evaluator, Plan plan, Bdd starts) {
        if (plan instanceof Plan.Found found) {
            return found.win();
        }
        if (plan instanceof Plan.Informed informed) {
            return informed(evaluator.game(), informed, starts);
        }
        return plan instanceof Plan.InSubmodel submodel
                ? within(evaluator.game(), submodel, starts)
                : new Finding.Win(new Reason.Won(Technique.ALL_PATHS), starts, evaluator.future(starts), List::of);
    }

    /** Members who go by their own views do without memory if that is easy. */
    private static Finding.Win informed(Game game, Plan.Informed plan, Bdd starts) {
        Objective playable = Approximations.playable(game, plan.members(), plan.objective(), starts);
        SolvedGame solved = SolvedGame.of(new ParityGame(game, plan.members(), playable));
        View everything = game.perfectView();
        Optional<Finding> forgetful =
                plan.observant() ? new GreedyBound(solved, starts, false).step() : Optional.empty();
        IntFunction<View> views = plan.observant() ? game::view : agent -> everything;
        return forgetful
                .map(Finding.Win.class::cast)
                .orElseGet(() -> StationaryStrategy.ofInformed(solved, views, starts, Technique.PERFECT_INFORMATION));
    }

    private static Finding.Win within(Game game, Plan.InSubmodel plan, Bdd starts) {
        ParityGame parity = new ParityGame(game, plan.members(), plan.objective());
        Solution solution = parity.solveWithin(plan.kept(), false);
        Bdd inside = starts.and(parity.startStates(solution.winning()));
        Finding.Win win = StationaryStrategy.ofInformed(
                new SolvedGame(parity, solution), game::view, inside, Technique.SUBMODELS);
        // Any other start is one from which every play wins, and so wins with this strategy too.
        Bdd rest = new Paths(game.arena()).forward(starts.minus(inside), game.states());
        return new Finding.Win(win.reason(), starts, win.visited().or(rest), win.controllers());
    }
}
