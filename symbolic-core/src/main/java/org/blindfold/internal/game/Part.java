package org.blindfold.internal.game;

import java.util.BitSet;
import org.blindfold.internal.bdd.Bdd;

/** One conjunct of a relation, with the variables that it mentions. */
record Part(Bdd relation, BitSet support) {
    static Part of(Bdd relation) {
        return new Part(relation, relation.support());
    }
}
