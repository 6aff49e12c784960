package org.blindfold.internal.solve;

import org.blindfold.internal.automata.Objective;
import org.blindfold.internal.automata.Tableau;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.Paths;

/** The plays of an arena that miss an objective, found with the tableau of its negation and no game solver. */
public final class Violations {
    private final Tableau tableau;
    private final Paths paths;
    private final Bdd start;
    private final Bdd region;
    private final Bdd fatal;
    private final Bdd cycles;

    /** Looks at the plays that begin in the positions {@code from}. */
    public Violations(Game game, Arena arena, Objective objective, Bdd from) {
        tableau = new Tableau(game, arena, objective.negated(game.states()));
        paths = new Paths(tableau.product(), game.progress());
        start = tableau.start().and(from);
        region = paths.forward(start, game.states()).and(game.states());
        // Without fairness, a prefix is fatal if the negation is settled, or still possible when the play is blocked.
        if (!game.fairness().isEmpty()) {
            fatal = game.bdds().empty();
        } else {
            fatal = objective.isHopeless(game)
                    ? region
                    : region.and(tableau.settled().or(game.blocked()));
        }
        cycles = paths.fairCycles(region, tableau.recurring());
    }

    /** The starting positions that have such a play. */
    public Bdd starts() {
        return tableau.project(start.and(cycles.or(paths.until(region, fatal))));
    }

    /** One such play, finite if possible; it must exist. */
    public Paths.Lasso play() {
        Paths.Lasso play = fatal.isEmpty()
                ? paths.lasso(start, cycles, tableau.recurring())
                : new Paths.Lasso(paths.shortest(start, region, fatal), -1);
        return tableau.project(play);
    }
}
