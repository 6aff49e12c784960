package org.blindfold.internal.evaluate;

import java.util.List;
import org.blindfold.internal.automata.Objective;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.Paths;
import org.blindfold.internal.game.View;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.reason.Technique;
import org.blindfold.internal.solve.Approximations;
import org.blindfold.internal.solve.ParityGame;
import org.blindfold.internal.solve.Solution;
import org.blindfold.internal.stationary.GreedyBound;
import org.blindfold.internal.stationary.StationaryStrategy;
import org.blindfold.internal.uniform.Finding;
import org.blindfold.internal.uniform.SolvedGame;

/** Strategies that are worked out only when somebody asks for evidence. */
public final class Plans {
    private Plans() {}

    /** For states from which every play wins. */
    public static Findings.Plan anything(Evaluator evaluator) {
        return starts ->
                new Finding.Win(new Reason.Won(Technique.ALL_PATHS), starts, evaluator.future(starts), List::of);
    }

    /** For states that are won under perfect information, by members who see everything. */
    public static Findings.Plan informed(Game game, List<Integer> members, Objective objective) {
        return starts -> {
            View everything = game.perfectView();
            return StationaryStrategy.ofInformed(solved(game, members, objective, starts), agent -> everything, starts);
        };
    }

    /** The same for members whose own views tell all states apart. They do without memory if that is easy. */
    public static Findings.Plan observant(Game game, List<Integer> members, Objective objective) {
        return starts -> {
            SolvedGame solved = solved(game, members, objective, starts);
            return new GreedyBound(solved, starts, false)
                    .step()
                    .map(Finding.Win.class::cast)
                    .orElseGet(() -> StationaryStrategy.ofInformed(solved, game::view, starts));
        };
    }

    private static SolvedGame solved(Game game, List<Integer> members, Objective objective, Bdd starts) {
        return SolvedGame.of(new ParityGame(game, members, Approximations.playable(game, members, objective, starts)));
    }

    /** For states that are won in the negative sub-model of {@code kept}, where members tell all states apart. */
    public static Findings.Plan within(Game game, List<Integer> members, Objective objective, Bdd kept) {
        return starts -> {
            ParityGame parity = new ParityGame(game, members, objective);
            Solution solution = parity.solveWithin(kept, false);
            Bdd inside = starts.and(parity.startStates(solution.winning()));
            Finding.Win win = StationaryStrategy.ofInformed(new SolvedGame(parity, solution), game::view, inside);
            // Any other start is one from which every play wins, and so wins with this strategy too.
            Bdd rest = new Paths(game.arena(), game.progress()).forward(starts.minus(inside), game.states());
            return new Finding.Win(win.reason(), starts, win.visited().or(rest), win.controllers());
        };
    }
}
