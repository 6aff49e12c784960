package org.blindfold.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import org.blindfold.internal.automata.Monitor;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Arena;
import org.jspecify.annotations.Nullable;

/** Who wins a {@link ParityGame} where, and how. It lasts as long as the scope that it was made in. */
public final class Solution {
    private final ParityGame parity;
    private final Arena arena;
    private final Scope owner;
    private final Bdd moves;
    private final Bdd exits;
    private final Bdd contested;
    private final Bdd winning;
    private final Supplier<List<ParitySolver.Step>> steps;
    private @Nullable Bdd safeMoves;
    private @Nullable Bdd progressMoves;

    /**
     * @param layers the solution on the states alone, if it is known
     * @param forStrategy whether to note the steps of a strategy on the way, which saves solving the game again for them
     */
    Solution(ParityGame parity, Bdd moves, Bdd region, Bdd winningSink, @Nullable Layers layers, boolean forStrategy) {
        this.parity = parity;
        this.arena = parity.arena();
        this.owner = arena.bdds().innermost();
        this.moves = moves;
        Monitor monitor = parity.monitor();
        exits = monitor.won().and(region).or(winningSink);
        contested = region.minus(monitor.won()).minus(monitor.lost());
        ParitySolver solver = solver(0, this::force);
        if (layers != null) {
            winning = layers.winning().and(contested).or(exits);
            steps = () -> layers.steps(contested);
        } else if (forStrategy) {
            ParitySolver.Strategy strategy = solver.winningWithSteps(contested, exits);
            winning = strategy.winning().or(exits);
            steps = strategy::steps;
        } else {
            winning = solver.winning(contested, exits).or(exits);
            steps = () -> solver.strategy(winning().and(contested), exits);
        }
    }

    private Bdd force(Bdd target, Bdd candidates) {
        return arena.force(target, moves, candidates);
    }

    private ParitySolver solver(int goodParity, BinaryOperator<Bdd> force) {
        return new ParitySolver(parity.game(), arena, parity.monitor().priorities(), goodParity, force);
    }

    /** The positions that the coalition wins. */
    public Bdd winning() {
        return winning;
    }

    /** The moves that the coalition was allowed. */
    public Bdd moves() {
        return moves;
    }

    /** The moves that keep a position winning. No winning strategy plays any other before the objective is met. */
    public Bdd safeMoves() {
        if (safeMoves == null) {
            safeMoves = owner.adopt(arena.forcing(winning, moves.and(winning)));
        }
        return safeMoves;
    }

    /** Safe moves such that every play which, from some point on, uses only these is won. */
    public Bdd progressMoves() {
        if (progressMoves == null) {
            try (Scope scope = arena.bdds().scope()) {
                List<Bdd> parts = new ArrayList<>();
                for (ParitySolver.Step step : steps.get()) {
                    parts.add(arena.forcing(step.target(), moves.and(step.region())));
                }
                progressMoves = owner.adopt(scope.export(arena.bdds().any(parts)));
            }
        }
        return progressMoves;
    }

    /** How the opponents win elsewhere: whatever the coalition plays in a step's region, they can reach its target. */
    public List<ParitySolver.Step> opponentSteps() {
        Bdd losing = arena.positions().minus(winning);
        BinaryOperator<Bdd> answer =
                (target, candidates) -> candidates.minus(force(arena.positions().minus(target), candidates));
        return solver(1, answer).strategy(losing.and(contested), losing.minus(contested));
    }
}
