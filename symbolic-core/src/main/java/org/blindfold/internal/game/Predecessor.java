package org.blindfold.internal.game;

import org.blindfold.internal.bdd.Bdd;

/** A controllable-predecessor operator (Alur, Henzinger and Kupferman, 2002). It is monotone in the target. */
public interface Predecessor {
    /** The {@code candidates} at which the player can force the next position into {@code target}. */
    Bdd controllable(Bdd target, Bdd candidates);
}
