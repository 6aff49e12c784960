package org.blindfold.internal.game;

import java.util.function.BinaryOperator;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;

/**
 * The rounds of a least fixpoint that works backwards, last {@link Stages stage} first. The fixpoint is the same in
 * whatever order its positions are added, and the round that finds none looks at all stages.
 */
public final class Attractor {
    private final Arena arena;
    private final BinaryOperator<Bdd> force;
    private Bdd stage;
    private final Scope owner;

    /**
     * {@code force} takes a target and some candidates, and returns the candidates that can force the target. The
     * attractor lasts as long as the innermost scope, which may be emptied between rounds.
     */
    public Attractor(Arena arena, BinaryOperator<Bdd> force) {
        this.arena = arena;
        this.force = force;
        stage = arena.bdds().full();
        owner = arena.bdds().innermost().outer();
    }

    /** Some of {@code rest} that can force {@code target}, as the last call of {@code force} gave them; empty only if none can. */
    public Bdd next(Bdd target, Bdd rest) {
        Bdd more = withinStage(target, rest);
        if (!more.isEmpty()) {
            return more;
        }
        more = force.apply(target, rest);
        Bdd last = arena.stage(target, more, false);
        // Sets that do not depend on the counter must not come to do so.
        if (last.isFull() || !more.support().intersects(last.support())) {
            stage = arena.bdds().full();
            return more;
        }
        stage = owner.adopt(last);
        more = withinStage(target, rest);
        return more.isEmpty() ? force.apply(target, rest) : more;
    }

    private Bdd withinStage(Bdd target, Bdd rest) {
        return stage.isFull() ? arena.bdds().empty() : force.apply(target, rest.and(stage));
    }
}
