package org.blindfold.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.blindfold.internal.automata.Ltl;
import org.blindfold.internal.automata.Objective;
import org.blindfold.internal.automata.Tracker;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.Attractor;
import org.blindfold.internal.game.Game;

/**
 * Where a coalition that sees everything wins. Exact under IR, and an upper bound otherwise because a uniform strategy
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
        try (Scope scope = game.bdds().scope()) {
            Truth truth;
            if (objective.isHopeless(game)) {
                truth = Truth.exactly(game.bdds().empty());
            } else if (objective.ltl().isSimple() && game.fairness().isEmpty()) {
                truth = byFixpoint(objective, care, ring -> {});
            } else if (members.stream().noneMatch(game::hasChoice)) {
                // The only strategy allows every play.
                truth = Truth.exactly(new PathQuantifiers(game).allPlays(objective));
            } else {
                truth = byCondition(objective, care);
            }
            return new Truth(scope.export(truth.low()), scope.export(truth.high()));
        }
    }

    /** The exact solution with its rounds, if the objective takes a single fixpoint. */
    public Optional<Layers> solveInLayers(Objective objective) {
        Ltl ltl = objective.ltl();
        if (!ltl.isSimple()
                || ltl.kind() == Ltl.Kind.NEXT
                || !game.fairness().isEmpty()
                || objective.isHopeless(game)) {
            return Optional.empty();
        }
        Scope owner = game.bdds().innermost();
        List<Bdd> rings = new ArrayList<>();
        Truth truth = byFixpoint(objective, game.states(), ring -> rings.add(owner.adopt(ring)));
        return Optional.of(new Layers(objective, truth.high(), rings));
    }

    private Truth byCondition(Objective objective, Bdd care) {
        Tracker tracker = new Tracker(game, objective);
        Arena arena = game.arena(members).watchedBy(tracker.fields(), tracker.updates());
        Bdd contested = arena.positions().minus(tracker.won()).minus(tracker.lost());
        Bdd start = tracker.start().and(game.states());
        Truth won = new ConditionSolver(arena, game.progress())
                .winning(tracker.acceptance(), contested, tracker.won(), start.and(care));
        return new Truth(
                arena.states(won.low().or(tracker.won()).and(start)),
                arena.states(won.high().or(tracker.won()).and(start)));
    }

    private Truth byFixpoint(Objective objective, Bdd care, Consumer<Bdd> onRing) {
        Ltl ltl = objective.ltl();
        Arena arena = game.arena(members);
        Bdd last = objective.states(ltl.last());
        if (ltl.kind() == Ltl.Kind.NEXT) {
            return Truth.exactly(arena.force(last, game.states()));
        }
        boolean until = ltl.kind() == Ltl.Kind.UNTIL;
        Bdd neutral = until ? game.states() : game.bdds().empty();
        Bdd first = ltl.operands().size() == 1 ? neutral : objective.states(ltl.first());
        return until ? reach(arena, first, last, care, onRing) : stay(arena, first, last, care);
    }

    /** The least fixpoint. Each round's states force the earlier ones, so stopping early gives a lower bound. */
    private Truth reach(Arena arena, Bdd through, Bdd goal, Bdd care, Consumer<Bdd> onRing) {
        try (Scope scope = game.bdds().scope()) {
            Bdd won = goal;
            Attractor attractor = new Attractor(arena, arena::force);
            for (int round = 1; !won.contains(care); round++) {
                Bdd more = attractor.next(won, through.minus(won));
                if (more.isEmpty()) {
                    return Truth.exactly(scope.export(won));
                }
                onRing.accept(more);
                won = won.or(more);
                scope.keepOnly(won);
                game.progress().step("game", round, won);
            }
            return new Truth(scope.export(won), game.states());
        }
    }

    /** The greatest fixpoint. A dropped state loses within that many steps, so stopping early gives an upper bound. */
    private Truth stay(Arena arena, Bdd released, Bdd safe, Bdd care) {
        try (Scope scope = game.bdds().scope()) {
            Bdd kept = safe;
            Attractor escape = new Attractor(arena, (target, rest) -> rest.minus(arena.force(target, rest)));
            for (int round = 1; kept.intersects(care); round++) {
                Bdd dropped = escape.next(kept, kept.minus(released));
                if (dropped.isEmpty()) {
                    return Truth.exactly(scope.export(kept));
                }
                kept = kept.minus(dropped);
                scope.keepOnly(kept);
                game.progress().step("game", round, kept);
            }
            return new Truth(game.bdds().empty(), scope.export(kept));
        }
    }
}
