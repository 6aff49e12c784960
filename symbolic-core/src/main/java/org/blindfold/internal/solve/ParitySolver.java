package org.blindfold.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.Attractor;
import org.blindfold.internal.game.Game;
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
    private final Arena arena;
    private final Progress progress;
    private int rounds;

    /** From {@code region}, the player must force the play into {@code target}. Any way of doing so wins. */
    public record Step(Bdd region, Bdd target) {}

    /** {@code arena} and {@code force} are as for an {@link Attractor}. */
    public ParitySolver(Game game, Arena arena, List<Bdd> priorities, int goodParity, BinaryOperator<Bdd> force) {
        this.arena = arena;
        this.bdds = game.bdds();
        this.priorities = priorities;
        this.goodParity = goodParity;
        this.force = force;
        this.progress = game.progress();
    }

    /** The part of {@code region} that is won, if leaving it wins in {@code exits} and loses elsewhere. */
    public Bdd winning(Bdd region, Bdd exits) {
        return solve(0, region, exits, null);
    }

    /** A positional strategy for that part, in the innermost scope. */
    public List<Step> strategy(Bdd region, Bdd exits) {
        return winningWithSteps(region, exits).steps;
    }

    record Strategy(Bdd winning, List<Step> steps) {}

    /** Both at once. */
    Strategy winningWithSteps(Bdd region, Bdd exits) {
        Notes notes = new Notes(bdds.innermost(), new ArrayList<>());
        return new Strategy(solve(0, region, exits, notes), notes.steps);
    }

    private record Notes(Scope keeper, List<Step> steps) {
        void add(Bdd region, Bdd target) {
            if (!region.isEmpty()) {
                steps.add(new Step(keeper.adopt(region.copy()), keeper.adopt(target.copy())));
            }
        }

        void forgetFrom(int index) {
            while (steps.size() > index) {
                Step step = steps.remove(steps.size() - 1);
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
                Bdd again = force.apply(target, kept.and(priorities.get(priority)));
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
                progress.step("parity game", ++rounds, kept);
            }
        }
    }

    /** Finds what can force a target at once or else, without the bad priority, wins or gets there. */
    private final class Advance implements BinaryOperator<Bdd> {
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
        public Bdd apply(Bdd target, Bdd candidates) {
            Bdd more = force.apply(target, candidates);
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
            Bdd rest = region;
            Bdd target = exits;
            Advance advance = new Advance(priority, notes);
            Attractor attractor = new Attractor(arena, advance);
            while (!rest.isEmpty()) {
                advance.beginRound(rest);
                Bdd more = attractor.next(target, rest);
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
