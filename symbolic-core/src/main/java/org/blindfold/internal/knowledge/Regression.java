package org.blindfold.internal.knowledge;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.Predecessor;
import org.blindfold.internal.solve.ParitySolver;
import org.blindfold.internal.tuning.Heuristic;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.uniform.SolvedGame;

/**
 * Widens won knowledge sets to all the positions of their observation from which the same strategy wins (Muise,
 * Belle and McIlraith, 2014). That forgets
 * whatever the strategy no longer depends on, so that many later sets are subsumed.
 */
final class Regression {

    private final SolvedGame solved;
    private final Arena arena;
    private final Scope owner;

    Regression(SolvedGame solved) {
        this.solved = solved;
        arena = solved.arena();
        owner = arena.bdds().innermost();
    }

    /** For a choice that leads only to vertices which are won already. */
    void widen(Vertex vertex, Vertex.Choice choice) {
        record(vertex, leadingInto(vertex, choice, next -> next.won.set));
    }

    /**
     * For won vertices whose choices may lead to each other. The strategy is fixed, so where it wins is a game on pairs
     * of a vertex and a position in which only the opponents choose.
     */
    void widen(List<Vertex> cycle) {
        if (cycle.isEmpty() || cycle.size() > solved.context().value(Threshold.MOST_REGRESSED_VERTICES)) {
            return;
        }
        BddManager bdds = arena.bdds();
        try (Scope scope = bdds.scope()) {
            Field number = Field.borrow(bdds, cycle.size(), 0);
            Bdd cube = scope.adopt(bdds.cube(number.variables()));
            BiFunction<Bdd, Vertex, Bdd> at =
                    (pairs, vertex) -> pairs.andExists(number.is(cycle.indexOf(vertex)), cube);
            Function<Function<Vertex, Bdd>, Bdd> pairs = sets ->
                    bdds.any(cycle, vertex -> number.is(cycle.indexOf(vertex)).and(sets.apply(vertex)));
            Predecessor force = (target, candidates) -> candidates.and(pairs.apply(vertex -> leadingInto(
                    vertex, vertex.plan(), next -> cycle.contains(next) ? at.apply(target, next) : next.won.set)));
            Bdd won = new ParitySolver(
                            arena.order(), solved.parity().automaton().priorities(), 0, force)
                    .winning(pairs.apply(vertex -> arena.sources(moves(vertex, vertex.plan()))), bdds.empty());
            cycle.forEach(vertex -> record(vertex, at.apply(won, vertex)));
        }
    }

    private Bdd moves(Vertex vertex, Vertex.Choice choice) {
        return solved.open(solved.solution().safeMoves().and(vertex.antichains.states.and(choice.moves())));
    }

    /** The positions at which the choice's action is safe, and leads only into the given set of each successor. */
    private Bdd leadingInto(Vertex vertex, Vertex.Choice choice, Function<Vertex, Bdd> sets) {
        Bdd moves = moves(vertex, choice);
        Bdd after = arena.bdds()
                .any(choice.edges(), edge -> sets.apply(edge.target().playedAs()));
        Bdd astray = solved.open(arena.post(moves)).minus(after);
        return arena.sources(moves.minus(arena.into(moves, astray))).charged();
    }

    private void record(Vertex vertex, Bdd wider) {
        if (!wider.equals(vertex.known.set)) {
            solved.context().note(Heuristic.REGRESSION);
            vertex.won = new InclusionTest.Signed(owner.adopt(wider));
        }
    }
}
