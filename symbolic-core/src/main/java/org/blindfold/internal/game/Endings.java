package org.blindfold.internal.game;

import java.util.List;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.encode.UpdateEncoder;

/**
 * The reachable states in which plays end, or go on only by a loose rule.
 *
 * @param blocked where some agent has no action
 * @param deadEnds where some enabled joint action has no successor
 * @param unlisted in an explicit model, where some enabled joint action is listed by no transition
 * @param overflows the lines that overflow, each with the states in which it does
 */
public record Endings(Bdd blocked, Bdd deadEnds, Bdd unlisted, List<UpdateEncoder.Overflow> overflows) {
    /** Whether some plays are finite. */
    public boolean any() {
        return !deadEnds.isEmpty() || !blocked.isEmpty();
    }

    /** The states without a successor. */
    public Bdd deadlocks(Arena arena) {
        return deadEnds.isEmpty() ? blocked : blocked.or(deadEnds.minus(arena.pre(arena.positions(), deadEnds)));
    }
}
