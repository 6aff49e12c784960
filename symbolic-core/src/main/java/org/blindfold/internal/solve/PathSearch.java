package org.blindfold.internal.solve;

import java.util.ArrayList;
import java.util.List;
import org.blindfold.internal.automata.Acceptance;
import org.blindfold.internal.automata.Ltl;
import org.blindfold.internal.automata.Objective;
import org.blindfold.internal.automata.Tableau;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.Paths;

/**
 * Where an arena has a fair path that satisfies a formula, exactly and without rewriting it. Each disjunct is searched
 * alone. Its conjuncts that only say which leaves recur are a condition on {@link Cycles}; the rest get a tableau.
 */
final class PathSearch {
    private final Game game;
    private final BddManager bdds;
    private final Arena arena;
    private final boolean finite;

    /**
     * @param finite whether a path counts as soon as it has settled the formula, and one that ends where some agent has
     *     no action goes on with all leaves true
     */
    PathSearch(Game game, Arena arena, boolean finite) {
        this.game = game;
        this.bdds = game.bdds();
        this.arena = arena;
        this.finite = finite;
    }

    /** The part of {@code from} that has such a path. */
    Bdd starts(Objective objective, Bdd from) {
        Bdd found = bdds.empty();
        for (Ltl alternative : objective.ltl().parts(Ltl.Kind.OR)) {
            if (!found.contains(from)) {
                try (Scope scope = bdds.scope()) {
                    found = scope.export(found.or(satisfying(alternative, objective.leaves(), from.minus(found))));
                }
            }
        }
        return found;
    }

    private Bdd satisfying(Ltl formula, List<Bdd> leaves, Bdd from) {
        List<Acceptance> conditions = new ArrayList<>();
        List<Ltl> owed = new ArrayList<>();
        for (Ltl conjunct : formula.parts(Ltl.Kind.AND)) {
            Acceptance.of(bdds, conjunct, leaves).ifPresentOrElse(conditions::add, () -> owed.add(conjunct));
        }
        if (owed.isEmpty()) {
            return search(
                    arena, from, game.fairness(), conditions, game.endings().blocked());
        }
        Tableau tableau = new Tableau(game, arena, new Objective(Ltl.junction(Ltl.Kind.AND, owed), leaves));
        // No prefix settles what recurs.
        Bdd ends = conditions.isEmpty()
                ? game.endings().blocked().or(tableau.settled())
                : game.endings().blocked();
        return tableau.project(
                search(tableau.product(), tableau.start().and(from), tableau.recurring(), conditions, ends));
    }

    /** Paths stay within the part of the product that {@code start} reaches, so only that is searched. */
    private Bdd search(Arena product, Bdd start, List<Bdd> recurring, List<Acceptance> conditions, Bdd ends) {
        Paths paths = new Paths(product);
        Bdd region = product.equals(game.arena()) && start.contains(game.initial())
                ? game.states()
                : paths.forward(start, game.states()).and(game.states());
        Bdd found = finite ? paths.until(region, region.and(ends)) : bdds.empty();
        if (conditions.isEmpty()) {
            return start.and(found.or(paths.fairCycles(region, recurring)));
        }
        List<Acceptance> all = new ArrayList<>(conditions);
        recurring.forEach(set -> all.add(Acceptance.of(Acceptance.Kind.INFINITELY, set)));
        Acceptance condition = Acceptance.junction(bdds, true, all);
        return start.and(found.or(new Cycles(product).starts(condition, region)));
    }
}
