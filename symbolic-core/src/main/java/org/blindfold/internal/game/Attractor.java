package org.blindfold.internal.game;

import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;

/**
 * The positions from which one side can force the play into a set (Zielonka, 1998). It is a least fixpoint, and each
 * round adds only positions that can force those before; so a result that is cut short is a lower bound.
 */
public record Attractor(FixpointOrder order, Predecessor player) {
    /** Hears each round: what it added, and the candidates that are left. */
    public interface Rounds {
        void added(Bdd rank, Bdd rest);
    }

    /** {@code target} with the part of {@code region} from which the player can force it. */
    public Bdd forPlayer(Bdd target, Bdd region) {
        return forPlayer(target, region, won -> false, (rank, rest) -> {});
    }

    /** As above, but ends as soon as the result is {@code enough}. */
    public Bdd forPlayer(Bdd target, Bdd region, Predicate<Bdd> enough, Rounds rounds) {
        return iterate(player, target, region.minus(target), Bdd::or, enough, rounds);
    }

    /** {@code safe} less the part of {@code region} from which the opponents can force the play out of it. */
    public Bdd againstPlayer(Bdd safe, Bdd region, Predicate<Bdd> enough) {
        Predecessor escape = (kept, candidates) -> candidates.minus(player.controllable(kept, candidates));
        return iterate(escape, safe, region.and(safe), Bdd::minus, enough, (rank, rest) -> {});
    }

    private Bdd iterate(
            Predecessor step,
            Bdd start,
            Bdd candidates,
            BinaryOperator<Bdd> update,
            Predicate<Bdd> enough,
            Rounds rounds) {
        try (Scope scope = start.manager().scope()) {
            Predecessor next = order.rounds(step);
            Bdd good = start;
            for (Bdd rest = candidates; !rest.isEmpty() && !enough.test(good); scope.keepOnly(good, rest)) {
                Bdd more = next.controllable(good, rest);
                if (more.isEmpty()) {
                    break;
                }
                rest = rest.minus(more);
                good = update.apply(good, more);
                rounds.added(more, rest);
            }
            return scope.export(good);
        }
    }
}
