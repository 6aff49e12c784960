package org.blindfold.internal.game;

import java.util.BitSet;
import org.blindfold.internal.bdd.Bdd;

/**
 * The order in which a least fixpoint takes up its positions. The result is the same in every order that leaves none
 * out for ever (Cousot and Cousot, 1977), but the diagrams on the way can differ greatly in size.
 */
public interface FixpointOrder {
    /** Every round takes all that it can. */
    FixpointOrder BREADTH_FIRST = step -> step;

    /**
     * The rounds of one fixpoint that works backwards. Each call returns some of its candidates that {@code step} accepts,
     * as the last call of {@code step} gave them, and is empty only if it accepts none. From one call to the next, the
     * arguments may change only by what was returned.
     */
    Predecessor rounds(Predecessor step);

    /** Going forwards: a part of the {@code frontier}, not empty unless that is, whose successors are to be added now. */
    default Bdd first(Bdd frontier) {
        return frontier;
    }

    /** A part of {@code target} that keeps all the successors of {@code sources}. */
    default Bdd relevant(Bdd target, Bdd sources) {
        return target;
    }

    /** An order for sets that speak of these variables only, and may have other steps than the model. */
    default FixpointOrder over(BitSet variables) {
        return BREADTH_FIRST;
    }
}
