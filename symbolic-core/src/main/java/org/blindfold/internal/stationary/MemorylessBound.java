package org.blindfold.internal.stationary;

import java.util.Optional;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.game.Effort;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.reason.Technique;
import org.blindfold.internal.uniform.Bound;
import org.blindfold.internal.uniform.Finding;
import org.blindfold.internal.uniform.Player;
import org.blindfold.internal.uniform.SolvedGame;

/** Exact under ir. Under iR a lower bound, because a strategy without memory is also one with perfect recall. */
public final class MemorylessBound implements Bound {
    private final SolvedGame solved;
    private final boolean exact;

    public MemorylessBound(SolvedGame solved, boolean exact) {
        this.solved = solved;
        this.exact = exact;
    }

    @Override
    public Technique technique() {
        return Technique.MEMORYLESS_SEARCH;
    }

    @Override
    public long allowance() {
        return exact ? Effort.UNLIMITED : 30_000;
    }

    @Override
    public Optional<Finding> decide(Bdd starts) {
        Optional<Finding> win = new StationarySearch(solved.parity(), Player::forgetful, starts)
                .run(new Reason.Won(Technique.MEMORYLESS_SEARCH))
                .map(found -> found);
        return win.isEmpty() && exact
                ? Optional.of(new Finding.Loss(new Reason.Lost(Technique.MEMORYLESS_SEARCH)))
                : win;
    }
}
