package org.blindfold.internal.game;

import org.blindfold.internal.bdd.Bdd;

/** Hears what a long run is doing. */
public interface Progress {
    /** Ignores everything. */
    Progress SILENT = (phase, iteration, set) -> {};

    /** Called once for each round of a fixpoint or search, on the thread that owns {@code set}; round 0 only names a phase. */
    void step(String phase, int iteration, Bdd set);
}
