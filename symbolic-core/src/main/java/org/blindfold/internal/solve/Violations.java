package org.blindfold.internal.solve;

import org.blindfold.internal.automata.Objective;
import org.blindfold.internal.automata.Tableau;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.Paths;

/** The plays of an arena that miss an objective, found with the tableau of its negation and no game solver. */
public final class Violations {
    private final Game game;
    private final Arena arena;
    private final Objective missed;
    private final boolean hopeless;
    private final Bdd from;

    /** Looks at the plays that begin in the positions {@code from}. */
    public Violations(Game game, Arena arena, Objective objective, Bdd from) {
        this.game = game;
        this.arena = arena;
        this.from = from;
        missed = objective.negated(game.states());
        hopeless = objective.isHopeless(game);
    }

    /** The starting positions that have such a play. */
    public Bdd starts() {
        // Without fairness, a prefix is fatal if the negation is settled, or still possible when the play is blocked.
        return hopeless
                ? from.and(game.states())
                : new PathSearch(game, arena, game.fairness().isEmpty()).starts(missed, from);
    }

    /** One such play, finite if possible; it must exist. */
    public Paths.Lasso play() {
        Tableau tableau = new Tableau(game, arena, missed);
        Paths paths = new Paths(tableau.product());
        Bdd start = tableau.start().and(from);
        Bdd region = paths.forward(start, game.states()).and(game.states());
        Bdd fatal = hopeless
                ? region
                : region.and(tableau.settled().or(game.endings().blocked()));
        return tableau.project(
                fatal.isEmpty() || !game.fairness().isEmpty()
                        ? paths.lasso(start, paths.fairCycles(region, tableau.recurring()), tableau.recurring())
                        : new Paths.Lasso(paths.shortest(start, region, fatal), -1));
    }
}
