package org.blindfold.internal.uniform;

import java.util.List;
import java.util.Optional;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.game.Effort;

/** A lower bound: a stationary strategy, found without backtracking, is a uniform strategy. */
final class GreedyBound implements Bound {
    private final Contest contest;
    private final boolean monitoring;

    /** If {@code monitoring}, each member remembers how far the objective has come; otherwise nothing. */
    GreedyBound(Contest contest, boolean monitoring) {
        this.contest = contest;
        this.monitoring = monitoring;
    }

    @Override
    public String name() {
        return monitoring ? "a strategy that remembers the objective's progress" : "a strategy without memory";
    }

    @Override
    public long allowance() {
        return Effort.UNLIMITED;
    }

    @Override
    public Optional<Finding> decide(Bdd starts) {
        List<Player> players =
                monitoring ? Player.monitoring(contest, contest.game()::view) : Player.forgetful(contest);
        return new StationaryStrategy(contest, players, starts)
                .win("won by " + name())
                .map(win -> win);
    }
}
