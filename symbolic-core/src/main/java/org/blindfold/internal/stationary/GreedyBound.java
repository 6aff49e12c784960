package org.blindfold.internal.stationary;

import java.util.List;
import java.util.Optional;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.game.Effort;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.reason.Technique;
import org.blindfold.internal.uniform.Bound;
import org.blindfold.internal.uniform.Finding;
import org.blindfold.internal.uniform.Player;
import org.blindfold.internal.uniform.SolvedGame;

/** A lower bound: a stationary strategy, found without backtracking, is a uniform strategy. */
public final class GreedyBound implements Bound {
    private final SolvedGame solved;
    private final boolean monitoring;

    /** If {@code monitoring}, each member remembers how far the objective has come; otherwise nothing. */
    public GreedyBound(SolvedGame solved, boolean monitoring) {
        this.solved = solved;
        this.monitoring = monitoring;
    }

    @Override
    public Technique technique() {
        return monitoring ? Technique.GREEDY_WITH_MONITOR : Technique.GREEDY;
    }

    @Override
    public long allowance() {
        return Effort.UNLIMITED;
    }

    @Override
    public Optional<Finding> decide(Bdd starts) {
        List<Player> players = monitoring ? Player.monitoring(solved, solved.game()::view) : Player.forgetful(solved);
        return new StationaryStrategy(solved, players, starts)
                .win(new Reason.Won(technique()))
                .map(win -> win);
    }
}
