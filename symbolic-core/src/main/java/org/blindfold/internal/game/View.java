package org.blindfold.internal.game;

import java.util.BitSet;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Scope;
import org.jspecify.annotations.Nullable;

/** Which states an agent, or a group that pools what it sees, cannot tell apart. */
public final class View {
    private final BitSet hidden;
    private final Bdd cube;
    private final @Nullable Bdd relation;

    /**
     * A view in which states are confused if they differ in {@code hidden} variables only.
     *
     * @param relation if given, an equivalence between current and next states that must hold as well; then
     *     {@code hidden} is the whole state
     */
    View(BddManager bdds, BitSet hidden, @Nullable Bdd relation, Scope owner) {
        this.hidden = hidden;
        this.cube = owner.adopt(bdds.cube(hidden));
        this.relation = relation == null ? null : owner.adopt(relation);
    }

    /** This view, which must be one of variables, for someone who sees some more; it lasts as long as the innermost scope. */
    public View alsoSeeing(BitSet variables) {
        if (!hidden.intersects(variables)) {
            return this;
        }
        BitSet rest = (BitSet) hidden.clone();
        rest.andNot(variables);
        return new View(cube.manager(), rest, null, cube.manager().innermost());
    }

    /** Whether this view tells apart all of {@code states} that a {@code finer} one does. */
    public boolean isAsFineAs(View finer, Bdd states) {
        Bdd classes = finer.representatives(states);
        return representatives(classes).equals(classes);
    }

    /** Everything confused with a member of {@code set}, reachable or not. Variables beside the state stay. */
    public Bdd blur(Bdd set) {
        return relation == null
                ? set.exists(cube)
                : set.andExists(relation, cube).toCurrent();
    }

    /** The least of {@code states} in each class, found bit by bit for all classes at once. */
    public Bdd representatives(Bdd states) {
        BddManager bdds = cube.manager();
        try (Scope scope = bdds.scope()) {
            Bdd kept = states;
            for (int v = hidden.nextSetBit(0); v >= 0; v = hidden.nextSetBit(v + 1)) {
                Bdd bit = bdds.variable(v);
                Bdd ones = kept.and(bit);
                if (!ones.isEmpty() && !ones.equals(kept)) {
                    kept = kept.minus(ones.and(blur(kept.minus(bit))));
                }
                scope.keepOnly(kept);
            }
            return scope.export(kept);
        }
    }

    /** Those of {@code states} that are confused with another one of them. */
    public Bdd confused(Bdd states) {
        return states.and(blur(states.minus(representatives(states))));
    }
}
