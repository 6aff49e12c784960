package org.blindfold.internal.uniform;

import java.util.Optional;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.tuning.Technique;

/**
 * One bound at work on one question: whether a single uniform strategy wins a {@link SolvedGame} from all of some
 * states. It works in short steps, so that searches can take turns. It lasts as long as the scope that it was made in.
 */
public abstract class Search {
    protected final SolvedGame solved;
    protected final Game game;
    protected final Bdd starts;
    /** The scope for what lasts from one step to the next. */
    protected final Scope owner;

    private final Technique technique;
    private double share;

    protected Search(Technique technique, double share, SolvedGame solved, Bdd starts) {
        this.technique = technique;
        this.share = share;
        this.solved = solved;
        this.starts = starts;
        game = solved.game();
        owner = game.bdds().innermost();
    }

    public final Technique technique() {
        return technique;
    }

    /** The part of the effort that this search deserves, relative to the others; 0 once it can learn nothing more. */
    public double share() {
        return share;
    }

    /** Notes that further steps would be in vain. */
    protected final void end() {
        share = 0;
    }

    /**
     * Works a little. The caller opens a scope for the step, in which a finding lives. The budget may end a step at any
     * checkpoint; the search then loses that step's work, and no more.
     */
    public abstract Optional<Finding> step();
}
