package org.blindfold.internal.stationary;

import java.util.List;
import java.util.Optional;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.tuning.Technique;
import org.blindfold.internal.uniform.Finding;
import org.blindfold.internal.uniform.Player;
import org.blindfold.internal.uniform.Search;
import org.blindfold.internal.uniform.SolvedGame;

/**
 * A lower bound: a stationary strategy, found without backtracking, is a uniform strategy (Schobbens, 2004). It takes one
 * step.
 */
public final class GreedyBound extends Search {
    private final boolean withAutomaton;

    /** If {@code withAutomaton}, each member remembers how far the objective has come; otherwise nothing. */
    public GreedyBound(SolvedGame solved, Bdd starts, boolean withAutomaton) {
        super(withAutomaton ? Technique.GREEDY_WITH_AUTOMATON : Technique.GREEDY, 1, solved, starts);
        this.withAutomaton = withAutomaton;
    }

    @Override
    public Optional<Finding> step() {
        List<Player> players = withAutomaton ? Player.withAutomaton(solved, solved::view) : Player.forgetful(solved);
        Optional<Finding.Win> win = new StationaryStrategy(solved, players, starts).win(new Reason.Won(technique()));
        end();
        return win.map(found -> found);
    }
}
