package org.blindfold.internal.solve;

import java.util.List;
import org.blindfold.internal.automata.EmersonLeiAutomaton;
import org.blindfold.internal.automata.Ltl;
import org.blindfold.internal.automata.Objective;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.tuning.Technique;
import org.blindfold.internal.work.Phase;

/**
 * Where a coalition that sees everything wins (Alur, Henzinger and Kupferman, 2002).
 * Exact under IR, and an upper bound otherwise because a uniform strategy
 * is a strategy.
 */
public final class PerfectInformation {
    private final Game game;
    private final List<Integer> members;

    public PerfectInformation(Game game, List<Integer> members) {
        this.game = game;
        this.members = members;
    }

    /** Exact at least on {@code care}. */
    public Truth solve(Objective objective, Bdd care) {
        return game.context().measure(Technique.PERFECT_INFORMATION, () -> byKind(objective, care));
    }

    private Truth byKind(Objective objective, Bdd care) {
        try (Scope scope = game.bdds().scope()) {
            Truth truth;
            if (objective.isHopeless(game)) {
                truth = Truth.exactly(game.bdds().empty());
            } else if (objective.ltl().isSimple() && game.fairness().isEmpty()) {
                truth = byFixpoint(objective, care);
            } else if (members.stream().noneMatch(game::hasChoice)) {
                // The only strategy allows every play.
                truth = Truth.exactly(new PathQuantifiers(game).allPlays(objective));
            } else {
                truth = byCondition(objective, care);
            }
            return new Truth(scope.export(truth.low()), scope.export(truth.high()));
        }
    }

    private Truth byCondition(Objective objective, Bdd care) {
        EmersonLeiAutomaton automaton =
                game.context().measure(Phase.AUTOMATON, () -> new EmersonLeiAutomaton(game, objective));
        Arena arena = game.arena(members).watchedBy(automaton.fields(), automaton.updates());
        Bdd contested = arena.positions().minus(automaton.won()).minus(automaton.lost());
        Bdd start = automaton.start().and(game.states());
        Truth won =
                new ConditionSolver(arena).winning(automaton.acceptance(), contested, automaton.won(), start.and(care));
        return new Truth(
                arena.states(won.low().or(automaton.won()).and(start)),
                arena.states(won.high().or(automaton.won()).and(start)));
    }

    private Truth byFixpoint(Objective objective, Bdd care) {
        Ltl ltl = objective.ltl();
        Arena arena = game.arena(members);
        Bdd last = objective.states(ltl.last());
        if (ltl.kind() == Ltl.Kind.NEXT) {
            return Truth.exactly(arena.controllable(last, game.states()));
        }
        boolean until = ltl.kind() == Ltl.Kind.UNTIL;
        Bdd neutral = until ? game.states() : game.bdds().empty();
        Bdd first = ltl.operands().size() == 1 ? neutral : objective.states(ltl.first());
        // Either fixpoint ends once the states of interest are decided, and is then only a bound on the others.
        if (until) {
            Bdd won = arena.attractor().forPlayer(last, first, found -> found.contains(care), (rank, rest) -> {});
            return new Truth(won, won.contains(care) ? game.states() : won);
        }
        Bdd kept = arena.attractor().againstPlayer(last, last.minus(first), left -> !left.intersects(care));
        return new Truth(kept.intersects(care) ? kept : game.bdds().empty(), kept);
    }
}
