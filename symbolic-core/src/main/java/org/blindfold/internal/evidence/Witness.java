package org.blindfold.internal.evidence;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blindfold.internal.automata.Ltl;
import org.blindfold.internal.automata.Objective;
import org.blindfold.internal.automata.Tableau;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.Paths;
import org.blindfold.internal.strategy.ControlledGame;
import org.blindfold.internal.tuning.Threshold;

/** Single paths that satisfy an objective. */
final class Witness {

    private Witness() {}

    /** A play of a strategy from {@code state} that meets the objective; if there is one, a play that uses its memory. */
    static Optional<Paths.Lasso> ofStrategy(Game game, ControlledGame controlled, Objective objective, Bdd state) {
        Bdd start = controlled.start(state);
        Optional<Paths.Lasso> plain = find(game, controlled.arena(), objective, start, true);
        Bdd remembering = game.bdds()
                .any(
                        controlled.machines().values(),
                        machine -> machine.memory().is(0).not());
        if (plain.isEmpty()
                || remembering.isEmpty()
                || plain.get().positions().stream().anyMatch(remembering::intersects)) {
            return plain;
        }
        List<Bdd> leaves = new ArrayList<>(objective.leaves());
        Ltl sometime = Ltl.of(Ltl.Kind.UNTIL, Ltl.leaf(leaves.size()));
        leaves.add(remembering);
        Objective both = new Objective(Ltl.junction(Ltl.Kind.AND, List.of(objective.ltl(), sometime)), leaves);
        return game.context()
                .budget(Threshold.EVIDENCE_WORK)
                .run(() -> find(game, controlled.arena(), both, start, true))
                .or(() -> plain);
    }

    /**
     * A shortest path after which the objective is settled, or else a fair lasso.
     *
     * @param mayEnd whether the path need not have an infinite continuation
     */
    static Optional<Paths.Lasso> find(Game game, Arena arena, Objective objective, Bdd from, boolean mayEnd) {
        Tableau tableau = new Tableau(game, arena, objective);
        Paths paths = new Paths(tableau.product());
        Bdd start = tableau.start().and(from);
        List<Bdd> finite =
                mayEnd ? paths.shortest(start, game.states(), tableau.settled().and(game.states())) : List.of();
        if (finite.isEmpty()) {
            Bdd cycles = paths.fairCycles(paths.forward(start, game.states()).and(game.states()), tableau.recurring());
            if (!cycles.intersects(start)) {
                return Optional.empty();
            }
            finite = paths.shortest(start, cycles, tableau.settled().and(cycles));
            if (finite.isEmpty()) {
                return Optional.of(tableau.project(paths.lasso(start, cycles, tableau.recurring())));
            }
        }
        return Optional.of(tableau.project(new Paths.Lasso(finite, -1)));
    }
}
