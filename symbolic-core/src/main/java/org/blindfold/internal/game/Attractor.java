package org.blindfold.internal.game;

import java.util.function.BinaryOperator;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.jspecify.annotations.Nullable;

/**
 * The rounds of a least fixpoint that works backwards. It is the same in whatever order its positions are added, so it
 * is settled by {@link Depths} or by {@link Stages}, the last first, where the game has those.
 */
public final class Attractor {
    private final Arena arena;
    private final BinaryOperator<Bdd> force;
    private final Scope owner;
    private @Nullable Bdd stage;
    private int depth;

    /**
     * {@code force} takes a target and some candidates, and returns the candidates that can force the target. The
     * attractor lasts as long as the innermost scope, which may be emptied between rounds.
     *
     * @param arena one that has every step that {@code force} looks at, or else one {@link Arena#withoutDepths}
     */
    public Attractor(Arena arena, BinaryOperator<Bdd> force) {
        this.arena = arena;
        this.force = force;
        owner = arena.bdds().innermost().outer();
        depth = arena.depths().count() - 1;
    }

    /**
     * Some of {@code rest} that can force {@code target}, as the last call of {@code force} gave them; empty only if none
     * can. From one round to the next, the arguments may change only by what was returned.
     */
    public Bdd next(Bdd target, Bdd rest) {
        return arena.depths().count() > 0 ? byDepths(target, rest) : byStages(target, rest);
    }

    /** A layer is left once its successors are settled; as no step leads back, they stay so. */
    private Bdd byDepths(Bdd target, Bdd rest) {
        while (depth >= 0) {
            Depths.Layer layer = arena.depths().visit(depth);
            Bdd candidates = rest.and(layer.states());
            Bdd more = candidates.isEmpty() ? candidates : force.apply(target, candidates);
            if (more.isEmpty() || !layer.cyclic()) {
                depth--;
            }
            if (!more.isEmpty()) {
                return more;
            }
        }
        return arena.bdds().empty();
    }

    /** The round that finds nothing looks at all stages. */
    private Bdd byStages(Bdd target, Bdd rest) {
        Bdd more = stage == null ? arena.bdds().empty() : force.apply(target, rest.and(stage));
        if (!more.isEmpty()) {
            return more;
        }
        more = force.apply(target, rest);
        Bdd last = arena.stage(target, more, false);
        // Sets that do not depend on the counter must not come to do so.
        if (last.isFull() || !more.support().intersects(last.support())) {
            stage = null;
            return more;
        }
        stage = owner.adopt(last);
        more = force.apply(target, rest.and(last));
        return more.isEmpty() ? force.apply(target, rest) : more;
    }
}
