package org.blindfold.internal.stationary;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.game.Paths;
import org.blindfold.internal.solve.ParityGame;
import org.blindfold.internal.solve.Solution;
import org.blindfold.internal.tuning.Technique;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.uniform.Conflicts;
import org.blindfold.internal.uniform.Finding;
import org.blindfold.internal.uniform.Search;
import org.blindfold.internal.uniform.SolvedGame;

/**
 * A lower bound: the negative sub-models of Ferrando and Malvone (2023), for one coalition. A strategy that wins without
 * leaving a set of states, no two of which a member confuses, is uniform. The search starts from all states, drops a set
 * in which the game is lost, and otherwise splits on a conflict that the winning plays meet. Positive sub-models are not
 * needed here, as they never refute more than the game with perfect information does.
 */
public final class SubmodelBound extends Search {
    private final Conflicts conflicts;
    /** The states that each branch still to be searched keeps. */
    private final Deque<Bdd> branches = new ArrayDeque<>();

    public SubmodelBound(SolvedGame solved, Bdd starts) {
        super(Technique.SUBMODELS, solved.share(Threshold.SIDE_SHARE), solved, starts);
        conflicts = new Conflicts(solved.game(), solved.members());
        branches.push(solved.game().states().copy());
    }

    @Override
    public double share() {
        return branches.isEmpty() ? 0 : super.share();
    }

    @Override
    public Optional<Finding> step() {
        Bdd kept = branches.element();
        ParityGame parity = solved.parity();
        Solution solution = parity.solveWithin(kept, false);
        List<Bdd> narrower = List.of();
        if (solution.winning().contains(parity.start(starts))) {
            Bdd met = new Paths(parity.arena()).forward(parity.start(starts), solution.progressMoves());
            Bdd confused = conflicts.among(parity.arena().states(met).and(kept));
            if (confused.isEmpty()) {
                SolvedGame within = new SolvedGame(parity, solution);
                return Optional.of(StationaryStrategy.ofInformed(within, within::view, starts, technique()));
            }
            Bdd state = conflicts.nearest(confused, starts);
            narrower = List.of(
                    kept.minus(state), kept.minus(conflicts.around(state)).or(state));
        }
        branches.pop();
        narrower.forEach(branch -> branches.push(owner.adopt(branch)));
        owner.discard(kept);
        return Optional.empty();
    }
}
