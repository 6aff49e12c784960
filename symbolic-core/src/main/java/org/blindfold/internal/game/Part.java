package org.blindfold.internal.game;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.blindfold.internal.bdd.Bdd;

/** One conjunct of a relation, with the variables that it mentions. */
final class Part {
    private final Bdd relation;
    private final BitSet support;
    private final boolean guide;

    /** For the parts that this one would not merge with, the most work that was allowed. */
    private final Map<Part, Long> refusals = new HashMap<>();

    Part(Bdd relation) {
        this(relation, false);
    }

    private Part(Bdd relation, boolean guide) {
        this.guide = guide;
        this.relation = relation;
        support = relation.support();
    }

    /** A part that follows from the others, and is applied before them to keep the diagrams on the way small. */
    static Part guide(Bdd relation) {
        return new Part(relation, true);
    }

    boolean isGuide() {
        return guide;
    }

    Bdd relation() {
        return relation;
    }

    BitSet support() {
        return support;
    }

    void refuse(Part other, long work) {
        refusals.merge(other, work, Math::max);
    }

    /** Whether merging has failed when it was allowed as much {@code work}. */
    boolean refused(Part other, long work) {
        return refusals.getOrDefault(other, 0L) >= work;
    }
}
