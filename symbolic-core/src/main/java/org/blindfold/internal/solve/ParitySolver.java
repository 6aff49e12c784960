package org.blindfold.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Solves a parity game for one player, given only the positions from which that player can force the next step.
 *
 * <p>It evaluates the nested fixpoint of Emerson and Jutla (1991). For a good priority, the greatest set from which the player
 * can either see it again or win without it; for a bad one, the least set from which seeing it means getting closer.
 */
public final class ParitySolver {
    private final BddManager bdds;
    private final List<Bdd> priorities;
    private final int goodParity;
    private final BinaryOperator<Bdd> force;
    private final Progress progress;
    private int rounds;

    /** From {@code region}, the player must force the play into {@code target}. Any way of doing so wins. */
    public record Step(Bdd region, Bdd target) {}

    /** {@code force} takes a target and some candidates, and returns the candidates that can force the target. */
    ParitySolver(BddManager bdds, List<Bdd> priorities, int goodParity, BinaryOperator<Bdd> force, Progress progress) {
        this.bdds = bdds;
        this.priorities = priorities;
        this.goodParity = goodParity;
        this.force = force;
        this.progress = progress;
    }

    /** The part of {@code region} that is won, if leaving it wins in {@code exits} and loses elsewhere. */
    Bdd winning(Bdd region, Bdd exits) {
        return solve(0, region, exits, null);
    }

    /** A positional strategy for that part, in the innermost scope. */
    List<Step> strategy(Bdd region, Bdd exits) {
        Notes notes = new Notes(bdds.innermost(), new ArrayList<>());
        solve(0, region, exits, notes);
        return notes.steps;
    }

    private record Notes(Scope keeper, List<Step> steps) {
        void add(Bdd region, Bdd target) {
            if (!region.isEmpty()) {
                steps.add(new Step(keeper.adopt(region), keeper.adopt(target)));
            }
        }
    }

    private Bdd solve(int from, Bdd region, Bdd exits, @Nullable Notes notes) {
        for (int priority = from; priority < priorities.size() && !region.isEmpty(); priority++) {
            if (region.intersects(priorities.get(priority))) {
                return priority % 2 == goodParity
                        ? greatest(priority, region, exits, notes)
                        : least(priority, region, exits, notes);
            }
        }
        return bdds.empty();
    }

    private Bdd greatest(int priority, Bdd region, Bdd exits, @Nullable Notes notes) {
        int recorded = notes == null ? 0 : notes.steps.size();
        try (Scope scope = bdds.scope()) {
            Bdd kept = region;
            while (true) {
                Bdd target = kept.or(exits);
                Bdd again = force.apply(target, kept.and(priorities.get(priority)));
                if (notes != null) {
                    notes.steps.subList(recorded, notes.steps.size()).clear();
                    notes.add(again, target);
                }
                Bdd next = again.or(solve(priority + 1, kept.minus(priorities.get(priority)), exits.or(again), notes));
                if (next.equals(kept)) {
                    return scope.export(kept);
                }
                kept = next;
                scope.keepOnly(kept);
                progress.step("parity game", ++rounds, kept);
            }
        }
    }

    private Bdd least(int priority, Bdd region, Bdd exits, @Nullable Notes notes) {
        try (Scope scope = bdds.scope()) {
            Bdd rest = region;
            Bdd target = exits;
            boolean innerSolved = false;
            while (!rest.isEmpty()) {
                Bdd more = force.apply(target, rest);
                if (!more.isEmpty()) {
                    innerSolved = false;
                    if (notes != null) {
                        notes.add(more, target);
                    }
                } else if (!innerSolved) {
                    innerSolved = true;
                    more = solve(priority + 1, rest.minus(priorities.get(priority)), target, notes);
                }
                if (more.isEmpty()) {
                    break;
                }
                rest = rest.minus(more);
                target = target.or(more);
                scope.keepOnly(rest, target);
                progress.step("parity game", ++rounds, target);
            }
            return scope.export(region.minus(rest));
        }
    }
}
