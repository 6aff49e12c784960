package org.blindfold.internal.solve;

import java.util.ArrayList;
import java.util.List;
import org.blindfold.internal.automata.EmersonLeiAutomaton;
import org.blindfold.internal.automata.Ltl;
import org.blindfold.internal.automata.Objective;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.Paths;

/**
 * Tells real wins from those that rest on the rule that an unfair play, or one that ends by an action without a
 * successor, is won. A strategy wins <i>vacuously</i> if it lets a play reach a position, before the objective is met, from
 * which it allows no fair and endless play and none that meets the objective.
 */
public final class LivePlays {
    private LivePlays() {}

    /** Whether the members have any strategy, winning or not, that wins a play vacuously. */
    public static boolean canWinVacuously(Game game, List<Integer> members) {
        try (Scope scope = game.bdds().scope()) {
            if (game.fairness().isEmpty()) {
                Arena arena = game.arena(members);
                return !game.endings().deadEnds().isEmpty()
                        && arena.forcing(game.bdds().empty(), arena.legalMoves())
                                .intersects(game.states());
            }
            // To win a contradiction is to leave no fair play.
            Objective never = new Objective(
                    Ltl.of(Ltl.Kind.RELEASE, Ltl.leaf(0)), List.of(game.bdds().empty()));
            return !scope.adopt(new PerfectInformation(game, members)
                            .solve(never, game.states())
                            .low())
                    .isEmpty();
        }
    }

    /** Whether the strategy that is built into {@code arena} wins a play vacuously from the positions {@code start}. */
    public static boolean winsVacuously(Game game, Arena arena, Objective objective, Bdd start) {
        try (Scope scope = game.bdds().scope()) {
            EmersonLeiAutomaton automaton = new EmersonLeiAutomaton(game, objective);
            Paths paths = new Paths(arena.extend(automaton.fields(), automaton.updates()));
            Bdd open = game.states().minus(automaton.won());
            Bdd reached = scope.adopt(
                    paths.forward(start.and(automaton.start()), open).and(game.states()));
            Bdd ends = reached.minus(open).or(paths.fairCycles(reached.and(open), game.fairness()));
            return !paths.until(reached, ends).contains(reached);
        }
    }

    /**
     * The game less some moves that no strategy makes which wins, and no play vacuously. Such a strategy plays only safe
     * moves, and from each of its positions some fair path of them meets the objective. So a position without such a
     * path is none of its own, and can count as lost in the next round. Where the result is lost, every winning
     * strategy wins a play vacuously.
     */
    public static Solution solve(ParityGame parity) {
        Game game = parity.game();
        Arena arena = parity.arena();
        Bdd moves = arena.legalMoves().and(arena.mayReach(game.states()));
        while (true) {
            Solution solution = parity.solve(moves);
            if (game.fairness().isEmpty()) {
                // Every move has a successor now, so every winning strategy has a play.
                return solution;
            }
            Bdd winning = solution.winning().and(game.states());
            Bdd vacuous = winning.minus(alive(parity, solution, winning));
            if (vacuous.isEmpty()) {
                return solution;
            }
            moves = moves.minus(vacuous);
        }
    }

    /** A path is accepted if for some even priority it ends up seeing that one again and again, and none below. */
    private static Bdd alive(ParityGame parity, Solution solution, Bdd winning) {
        Game game = parity.game();
        try (Scope scope = game.bdds().scope()) {
            Paths paths = new Paths(parity.arena().extend(List.of(), List.of(solution.safeMoves())));
            List<Bdd> priorities = parity.automaton().priorities();
            Bdd ends = winning.and(parity.automaton().won());
            Bdd region = winning.minus(ends);
            for (int priority = 0; priority < priorities.size(); priority++) {
                if (priority % 2 == 0) {
                    List<Bdd> recurring = new ArrayList<>(game.fairness());
                    recurring.add(priorities.get(priority));
                    ends = ends.or(paths.fairCycles(region, recurring));
                }
                region = region.minus(priorities.get(priority));
            }
            return scope.export(paths.until(winning, ends));
        }
    }

    /** The safe moves that may lead nearer to {@code target} or to meeting the objective, where there are such. */
    public static Bdd towards(ParityGame parity, Solution solution, Bdd target) {
        Arena arena = parity.arena();
        try (Scope scope = arena.bdds().scope()) {
            Bdd safe = solution.safeMoves();
            Bdd near = solution.winning()
                    .and(parity.game().states())
                    .and(target.or(parity.automaton().won()));
            Bdd chosen = arena.bdds().empty();
            // Each round adds the positions one step further away, so it ends when there are none.
            for (Bdd more = safe.and(arena.mayReach(near)); !more.isEmpty(); ) {
                chosen = chosen.or(more);
                near = near.or(arena.sources(more));
                more = safe.and(arena.mayReach(near)).minus(arena.sources(chosen));
                scope.keepOnly(near, chosen, more);
            }
            return scope.export(chosen.or(safe.minus(arena.sources(chosen))));
        }
    }
}
