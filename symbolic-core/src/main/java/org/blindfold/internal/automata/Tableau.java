package org.blindfold.internal.automata;

import java.util.ArrayList;
import java.util.List;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.Paths;

/**
 * The product of an arena with the obligations of a path formula (Burch and others, 1992).
 * A path of the arena satisfies the formula exactly if
 * it lifts to a product path from {@link #start()} that meets all {@link #recurring()} sets infinitely often: choose as
 * obligations what is true of the rest of the path.
 */
public final class Tableau {
    private final Obligations obligations;
    private final Arena product;
    private final Bdd start;
    private final List<Bdd> recurring;

    /** The tableau lasts as long as the innermost scope. Its recurring sets include the game's fairness. */
    public Tableau(Game game, Arena arena, Objective objective) {
        Bdd reachable = game.reachable();
        List<Bdd> leaves = objective.leavesWithin(reachable);
        Placement placement = new Placement(game.bdds(), leaves);
        obligations = new Obligations(
                game.bdds(), objective.ltl(), leaves::get, part -> placement.field(part, 2), leaf -> {});
        product = arena.extend(obligations.fields(), obligations.expansions());
        start = obligations.holds(objective.ltl()).and(reachable);
        recurring = new ArrayList<>(obligations.fulfilments());
        recurring.addAll(game.fairness());
    }

    public Arena product() {
        return product;
    }

    /** The positions whose obligations make the formula true. */
    public Bdd start() {
        return start;
    }

    public List<Bdd> recurring() {
        return recurring;
    }

    /** The positions at which the formula is settled, however the path goes on. */
    public Bdd settled() {
        return obligations.nothingOwed();
    }

    /** The given path without its obligations. */
    public Paths.Lasso project(Paths.Lasso path) {
        return new Paths.Lasso(path.positions().stream().map(this::project).toList(), path.loopTo());
    }

    /** The given positions without their obligations. */
    public Bdd project(Bdd positions) {
        return positions.exists(product.bdds().cube(Field.variablesOf(obligations.fields())));
    }
}
