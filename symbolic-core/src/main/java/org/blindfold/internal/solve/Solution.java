package org.blindfold.internal.solve;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.blindfold.internal.automata.ParityAutomaton;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.Predecessor;
import org.blindfold.internal.tuning.Heuristic;
import org.blindfold.internal.tuning.Threshold;
import org.jspecify.annotations.Nullable;

/** Who wins a {@link ParityGame} where, and how. It lasts as long as the scope that it was made in. */
public final class Solution {

    private final ParityGame parity;
    private final Arena arena;
    private final Scope owner;
    private final @Nullable Bdd allowed;
    private final Bdd exits;
    private final Bdd contested;
    private final Bdd winning;
    private final Supplier<List<ParitySolver.Rank>> findSteps;
    private @Nullable List<ParitySolver.Rank> steps;
    private @Nullable Bdd safeMoves;
    private @Nullable Bdd progressMoves;

    /**
     * @param allowed the moves that the coalition may use, unless it may use all
     *
     * @param forStrategy whether to note the steps of a strategy on the way, which saves solving the game again for them
     */
    Solution(ParityGame parity, @Nullable Bdd allowed, Bdd region, Bdd winningSink, boolean forStrategy) {

        this.parity = parity;
        this.arena = parity.arena();
        this.owner = arena.bdds().innermost();
        this.allowed = allowed;
        ParityAutomaton automaton = parity.automaton();
        exits = automaton.won().and(region).or(winningSink);
        contested = region.minus(automaton.won()).minus(automaton.lost());
        ParitySolver solver = solver(0, this::force);
        if (forStrategy) {
            ParitySolver.Ranking strategy = solver.winningWithSteps(contested, exits);
            winning = strategy.winning().or(exits);
            findSteps = strategy::steps;
        } else {
            winning = solver.winning(contested, exits).or(exits);
            findSteps = () -> solver.strategy(winning().and(contested), exits);
        }
    }

    private Bdd force(Bdd target, Bdd candidates) {
        return allowed == null
                ? arena.controllable(target, candidates)
                : arena.controllableBy(target, allowed, candidates);
    }

    private ParitySolver solver(int goodParity, Predecessor force) {
        return new ParitySolver(arena.order(), parity.automaton().priorities(), goodParity, force);
    }

    /** The positions that the coalition wins. */
    public Bdd winning() {
        return winning;
    }

    /** The moves that the coalition was allowed. */
    public Bdd moves() {
        return allowed == null ? arena.legalMoves() : allowed;
    }

    /** The moves that keep a position winning. No winning strategy plays any other before the objective is met. */
    public Bdd safeMoves() {
        if (safeMoves == null) {
            safeMoves = owner.adopt(free(() -> arena.forcing(winning, moves().and(winning))));
        }
        return safeMoves;
    }

    /** Safe moves such that every play which, from some point on, uses only these is won. */
    public Bdd progressMoves() {
        if (progressMoves == null) {
            progressMoves = owner.adopt(free(
                    () -> overSteps(step -> arena.forcing(step.target(), moves().and(step.region())))));
        }
        return progressMoves;
    }

    /** Some {@link #safeMoves}, and the {@link #progressMoves} among them. */
    public record Options(Bdd safe, Bdd progress) {}

    /** The options at some positions. In a large game, a strategy visits few of them. */
    public Options optionsAt(Bdd positions) {
        if (progressMoves != null
                || winning.nodeCount() <= parity.game().context().value(Threshold.SMALL_SET_NODES)
                || !parity.game().context().fires(Heuristic.LOCAL_MOVES)) {
            return new Options(positions.and(safeMoves()), positions.and(progressMoves()));
        }
        return optionsOnlyAt(positions);
    }

    /** The same options, from the steps of just these positions. */
    Options optionsOnlyAt(Bdd positions) {
        Bdd here = positions.and(winning);
        Bdd moves = allowed == null ? arena.legalMovesAt(here) : allowed.and(here);
        Bdd taken = arena.steps(moves);
        Bdd safe = arena.forcingBy(taken, winning, moves);
        return new Options(
                safe,
                overSteps(step -> here.intersects(step.region())
                        ? arena.forcingBy(taken, step.target(), safe.and(step.region()))
                        : arena.bdds().empty()));
    }

    private Bdd overSteps(Function<ParitySolver.Rank, Bdd> movesOf) {
        try (Scope scope = arena.bdds().scope()) {
            if (steps == null) {
                steps = free(findSteps);
                steps.forEach(step -> List.of(step.region(), step.target()).forEach(owner::adopt));
            }
            return scope.export(arena.bdds().any(steps, movesOf));
        }
    }

    /** All searches share these moves, which come from a fixpoint and no search; so they cost no effort. */
    private <T> T free(Supplier<T> fixpoint) {
        return parity.game().work().unlimited(fixpoint);
    }

    /** How the opponents win elsewhere: whatever the coalition plays in a step's region, they can reach its target. */
    public List<ParitySolver.Rank> opponentSteps() {
        Bdd losing = arena.positions().minus(winning);
        Predecessor answer =
                (target, candidates) -> candidates.minus(force(arena.positions().minus(target), candidates));
        return solver(1, answer).strategy(losing.and(contested), losing.minus(contested));
    }
}
