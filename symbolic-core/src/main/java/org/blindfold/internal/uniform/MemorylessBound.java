package org.blindfold.internal.uniform;

import java.util.Optional;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.game.Effort;

/** Exact under ir. Under iR a lower bound, because a strategy without memory is also one with perfect recall. */
final class MemorylessBound implements Bound {
    private final Contest contest;
    private final boolean exact;

    MemorylessBound(Contest contest, boolean exact) {
        this.contest = contest;
        this.exact = exact;
    }

    @Override
    public String name() {
        return "a search of the strategies without memory";
    }

    @Override
    public long allowance() {
        return exact ? Effort.UNLIMITED : 30_000;
    }

    @Override
    public Optional<Finding> decide(Bdd starts) {
        Optional<Finding> win = new StationarySearch(contest.parity(), Player::forgetful, starts)
                .run("won by a strategy without memory")
                .map(found -> found);
        return win.isEmpty() && exact ? Optional.of(new Finding.Loss("lost by every strategy without memory")) : win;
    }
}
