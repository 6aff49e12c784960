package org.blindfold.internal.automata;

import java.util.List;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.game.Game;

/**
 * A path formula with the states in which each leaf counts as true.
 *
 * <p>A play that ends is judged as if it went on in a sink: one where every leaf is false if some agent had no action,
 * and one where every leaf is true if the joint action had no successor. Under fairness it is unfair, and so won.
 */
public record Objective(Ltl ltl, List<Bdd> leaves) {
    /** The opposite objective; complements are taken within {@code states}. */
    public Objective negated(Bdd states) {
        return new Objective(ltl.dual(), leaves.stream().map(states::minus).toList());
    }

    /** An equivalent objective that is cheaper to check, except that only the one as written says what is hopeless. */
    public Objective simplified() {
        return new Objective(new Simplifier().simplify(ltl), leaves);
    }

    /** Smaller diagrams that agree with the leaves in the {@code reachable} states. */
    List<Bdd> leavesWithin(Bdd reachable) {
        return leaves.stream().map(leaf -> leaf.simplify(reachable)).toList();
    }

    public Bdd states(Ltl leaf) {
        return leaves.get(leaf.leaf());
    }

    /**
     * Whether this is {@code F} or {@code U} of a goal that holds nowhere. As in MCMAS, no coalition achieves that,
     * not even by a move without a successor, unless there is fairness to prevent.
     */
    public boolean isHopeless(Game game) {
        return ltl.isSimple()
                && ltl.kind() == Ltl.Kind.UNTIL
                && game.fairness().isEmpty()
                && states(ltl.last()).isEmpty();
    }
}
