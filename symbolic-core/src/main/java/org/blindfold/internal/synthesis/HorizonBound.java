package org.blindfold.internal.synthesis;

import java.util.BitSet;
import java.util.Optional;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.reason.Technique;
import org.blindfold.internal.uniform.Bound;
import org.blindfold.internal.uniform.Finding;
import org.blindfold.internal.uniform.SolvedGame;

/**
 * Asks a SAT solver for one action at each history of each member, such that all plays stay winning under perfect
 * information for k steps, for growing k. A winning strategy would be a solution, so if there is none the game is lost.
 * If all plays of a solution meet the objective within k steps, it is a winning strategy. The tree of plays is unfolded
 * only along the actions that solutions take.
 */
public final class HorizonBound implements Bound {
    private final SolvedGame solved;

    public HorizonBound(SolvedGame solved) {
        this.solved = solved;
    }

    @Override
    public Technique technique() {
        return Technique.HORIZON;
    }

    @Override
    public long allowance() {
        return 60_000;
    }

    @Override
    public Optional<Finding> decide(Bdd starts) {
        Unfolding unfolding = new Unfolding(solved, starts);
        int horizon = 1;
        while (true) {
            Optional<BitSet> solution = unfolding.solve();
            if (solution.isEmpty()) {
                return Optional.of(new Finding.Loss(new Reason.LostWithin(horizon)));
            }
            Unfolding.Status status = unfolding.follow(solution.get(), horizon);
            if (status == Unfolding.Status.WON) {
                return Optional.of(unfolding.win(solution.get()));
            }
            horizon += status == Unfolding.Status.SAFE ? 1 : 0;
        }
    }
}
