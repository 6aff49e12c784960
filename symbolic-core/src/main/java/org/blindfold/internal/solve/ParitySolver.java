package org.blindfold.internal.solve;

import java.util.ArrayList;
import java.util.List;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Attractor;
import org.blindfold.internal.game.FixpointOrder;
import org.blindfold.internal.game.Predecessor;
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
    private final Predecessor force;
    private final FixpointOrder order;

    /** From {@code region}, the player must force the play into {@code target}. Any way of doing so wins. */
    public record Rank(Bdd region, Bdd target) {}

    /** The order must suit the steps that {@code force} looks at. */
    public ParitySolver(FixpointOrder order, List<Bdd> priorities, int goodParity, Predecessor force) {
        this.order = order;
        this.bdds = priorities.get(0).manager();
        this.priorities = priorities;
        this.goodParity = goodParity;
        this.force = force;
    }

    /** The part of {@code region} that is won, if leaving it wins in {@code exits} and loses elsewhere. */
    public Bdd winning(Bdd region, Bdd exits) {
        return solve(0, region, exits, null);
    }

    /** A positional strategy for that part, in the innermost scope. */
    public List<Rank> strategy(Bdd region, Bdd exits) {
        return winningWithSteps(region, exits).steps;
    }

    record Ranking(Bdd winning, List<Rank> steps) {}

    /** Both at once. */
    Ranking winningWithSteps(Bdd region, Bdd exits) {
        Notes notes = new Notes(bdds.innermost(), new ArrayList<>());
        return new Ranking(solve(0, region, exits, notes), notes.steps);
    }

    private record Notes(Scope keeper, List<Rank> steps) {
        void add(Bdd region, Bdd target) {
            if (!region.isEmpty()) {
                steps.add(new Rank(keeper.adopt(region.copy()), keeper.adopt(target.copy())));
            }
        }

        void forgetFrom(int index) {
            while (steps.size() > index) {
                Rank step = steps.remove(steps.size() - 1);
                keeper.discard(step.region);
                keeper.discard(step.target);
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
                Bdd again = force.controllable(target, kept.and(priorities.get(priority)));
                if (notes != null) {
                    notes.forgetFrom(recorded);
                    notes.add(again, target);
                }
                Bdd next = again.or(solve(priority + 1, kept.minus(priorities.get(priority)), exits.or(again), notes));
                if (next.equals(kept)) {
                    return scope.export(kept);
                }
                kept = next;
                scope.keepOnly(kept);
            }
        }
    }

    /** Finds what can force a target at once or else, without the bad priority, wins or gets there. */
    private final class Advance implements Predecessor {
        private final int priority;
        private final @Nullable Notes notes;
        private int recorded;
        private Bdd rest = bdds.empty();
        private boolean solvedInner;

        /** Whether the last round solved the whole inner game, so that doing so again would find nothing. */
        private boolean innerIsSolved;

        Advance(int priority, @Nullable Notes notes) {
            this.priority = priority;
            this.notes = notes;
        }

        void beginRound(Bdd remaining) {
            rest = remaining;
            innerIsSolved = solvedInner;
            recorded = notes == null ? 0 : notes.steps.size();
        }

        /** Only the last call of a round counts. */
        @Override
        public Bdd controllable(Bdd target, Bdd candidates) {
            Bdd more = force.controllable(target, candidates);
            if (notes != null) {
                notes.forgetFrom(recorded);
                notes.add(more, target);
            }
            solvedInner = more.isEmpty() && candidates.equals(rest);
            return more.isEmpty() && !innerIsSolved
                    ? solve(priority + 1, candidates.minus(priorities.get(priority)), target, notes)
                    : more;
        }
    }

    private Bdd least(int priority, Bdd region, Bdd exits, @Nullable Notes notes) {
        try (Scope scope = bdds.scope()) {
            Advance advance = new Advance(priority, notes);
            advance.beginRound(region);
            return scope.export(region.and(new Attractor(order, advance)
                    .forPlayer(exits, region, won -> false, (rank, rest) -> advance.beginRound(rest))));
        }
    }
}
