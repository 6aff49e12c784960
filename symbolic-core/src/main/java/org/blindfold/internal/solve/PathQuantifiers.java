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

/** CTL, LTL and CTL* on the fair paths of a game. */
public final class PathQuantifiers {
    private final Game game;
    private final BddManager bdds;
    private final Paths paths;

    public PathQuantifiers(Game game) {
        this.game = game;
        this.bdds = game.bdds();
        this.paths = new Paths(game.arena(), game.progress());
    }

    /**
     * Where some path satisfies the objective; exact at least on {@code care}.
     *
     * @param ctl whether paths that end in a deadlock count, which needs a simple objective
     */
    public Truth some(Objective objective, boolean ctl, Bdd care) {
        try (Scope scope = bdds.scope()) {
            Truth truth = ctl || (objective.ltl().isSimple() && !hasFinitePaths())
                    ? byFixpoint(objective, care)
                    : byTableau(objective, care);
            return new Truth(scope.export(truth.low()), scope.export(truth.high()));
        }
    }

    /** Under fairness every state that counts has an infinite path. */
    public boolean hasFinitePaths() {
        return game.hasFinitePlays() && game.fairness().isEmpty();
    }

    /** The states from which every play wins. Any strategy of any coalition then wins, so this is a lower bound. */
    public Bdd allPlays(Objective objective) {
        Bdd states = game.states();
        try (Scope scope = bdds.scope()) {
            Bdd losing = hasFinitePaths()
                    ? new Violations(game, game.arena(), objective, states).starts()
                    : some(objective.negated(states), false, states).high();
            return scope.export(states.minus(losing));
        }
    }

    /**
     * The states from which some path wins. A winning strategy has an outcome, so this is an upper bound, except where
     * a coalition can win by ending the play or making it unfair; on such models it is all states.
     */
    public Bdd somePlay(Objective objective) {
        return game.hasFinitePlays() || !game.fairness().isEmpty()
                ? game.states()
                : some(objective, false, game.states()).high();
    }

    private Truth byFixpoint(Objective objective, Bdd care) {
        Ltl ltl = objective.ltl();
        Bdd states = game.states();
        Bdd last = objective.states(ltl.last());
        boolean unary = ltl.operands().size() == 1;
        if (ltl.kind() == Ltl.Kind.NEXT) {
            return Truth.exactly(game.arena().pre(last, states));
        }
        if (ltl.kind() == Ltl.Kind.RELEASE) {
            Bdd released = unary ? bdds.empty() : paths.until(last, last.and(objective.states(ltl.first())));
            return Truth.exactly(released.or(paths.fairCycles(last, game.fairness())));
        }
        if (unary
                && !last.isEmpty()
                && care.equals(game.initial())
                && care.equals(game.arena().pick(care))) {
            // Every state is reachable from the only initial one.
            return new Truth(care.or(last), states);
        }
        Bdd reached = paths.until(unary ? states : objective.states(ltl.first()), last, found -> found.contains(care));
        return new Truth(reached, reached.contains(care) ? states : reached);
    }

    /** Some path satisfies a disjunction if some path satisfies one operand, and each has a smaller tableau. */
    private Truth byTableau(Objective objective, Bdd care) {
        Bdd found = bdds.empty();
        for (Ltl alternative : objective.simplified().parts(Ltl.Kind.OR)) {
            if (!found.contains(care)) {
                try (Scope scope = bdds.scope()) {
                    found = scope.export(found.or(satisfying(alternative, objective.leaves(), care.minus(found))));
                }
            }
        }
        return new Truth(found, found.or(game.states().minus(care)));
    }

    /**
     * The part of {@code care} with a path that satisfies a formula. Conjuncts that only say which leaves recur are a
     * condition on cycles, and need no obligations. Paths stay within the part of the product that {@code care} reaches,
     * so only that is searched.
     */
    private Bdd satisfying(Ltl formula, List<Bdd> leaves, Bdd care) {
        List<Acceptance> conditions = new ArrayList<>();
        List<Ltl> owed = new ArrayList<>();
        for (Ltl conjunct : formula.parts(Ltl.Kind.AND)) {
            Acceptance.of(bdds, conjunct, leaves).ifPresentOrElse(conditions::add, () -> owed.add(conjunct));
        }
        if (owed.isEmpty()) {
            return cycles(game.arena(), game.states(), game.fairness(), conditions).and(care);
        }
        Tableau tableau = new Tableau(game, game.arena(), new Objective(Ltl.junction(Ltl.Kind.AND, owed), leaves));
        Bdd start = tableau.start().and(care);
        Bdd region = new Paths(tableau.product(), game.progress()).forward(start, game.states()).and(game.states());
        return tableau.project(cycles(tableau.product(), region, tableau.recurring(), conditions).and(start));
    }

    /** The positions with a path in {@code region} that meets all that is asked. */
    private Bdd cycles(Arena arena, Bdd region, List<Bdd> recurring, List<Acceptance> conditions) {
        if (conditions.isEmpty()) {
            return new Paths(arena, game.progress()).fairCycles(region, recurring);
        }
        List<Acceptance> all = new ArrayList<>(conditions);
        recurring.forEach(set -> all.add(Acceptance.of(Acceptance.Kind.INFINITELY, set)));
        return new Cycles(arena, game.progress()).starts(Acceptance.junction(bdds, true, all), region);
    }
}
