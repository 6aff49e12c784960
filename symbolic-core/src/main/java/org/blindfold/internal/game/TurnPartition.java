package org.blindfold.internal.game;

import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;

/**
 * The states of a turn-based game, as one coalition sees it. Nobody's actions are needed there to tell where it can
 * force a step: that takes some successor in its own states, and all successors in the others.
 *
 * @param own where each move of the coalition has just one successor
 * @param afterOwn a set with all the successors of {@code own}
 * @param theirs where all its moves have the same successors
 * @param afterTheirs a set with all the successors of {@code theirs}
 * @param arena the steps with nobody in control
 */
record TurnPartition(Bdd own, Bdd afterOwn, Bdd theirs, Bdd afterTheirs, Arena arena) implements Predecessor {
    TurnPartition on(Arena product) {
        return new TurnPartition(own, afterOwn, theirs, afterTheirs, product);
    }

    @Override
    public Bdd controllable(Bdd target, Bdd candidates) {
        try (Scope scope = arena.bdds().scope()) {
            Bdd choosing = candidates.and(own);
            Bdd waiting = candidates.and(theirs);
            Bdd chosen = choosing.isEmpty() ? choosing : arena.pre(target.and(afterOwn), choosing);
            Bdd escaping = waiting.isEmpty()
                    ? waiting
                    : arena.pre(arena.order().relevant(afterTheirs, waiting).minus(target), waiting);
            return scope.export(chosen.or(waiting.minus(escaping)));
        }
    }
}
