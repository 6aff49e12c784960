package org.blindfold.internal.solve;

import org.blindfold.internal.automata.Ltl;
import org.blindfold.internal.automata.Objective;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.Paths;

/** CTL, LTL and CTL* on the fair paths of a game (Burch and others, 1992). */
public final class PathQuantifiers {
    private final Game game;
    private final BddManager bdds;
    private final Paths paths;

    public PathQuantifiers(Game game) {
        this.game = game;
        this.bdds = game.bdds();
        this.paths = new Paths(game.arena());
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
        return game.endings().any() && game.fairness().isEmpty();
    }

    /** The states from which every play wins. Any strategy of any coalition then wins, so this is a lower bound. */
    public Bdd allPlays(Objective objective) {
        Bdd states = game.states();
        try (Scope scope = bdds.scope()) {
            Objective missed = objective.negated(states);
            Bdd losing;
            if (!hasFinitePaths()) {
                losing = some(missed, false, states).high();
            } else if (objective.isHopeless(game)) {
                losing = states;
            } else {
                losing = new PathSearch(game, game.arena(), true).starts(missed.simplified(), states);
            }
            return scope.export(states.minus(losing));
        }
    }

    /**
     * The states from which some path wins. A winning strategy has an outcome, so this is an upper bound, except where
     * a coalition can win by ending the play or making it unfair; on such models it is all states.
     */
    public Bdd somePlay(Objective objective) {
        return game.endings().any() || !game.fairness().isEmpty()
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

    private Truth byTableau(Objective objective, Bdd care) {
        Bdd found = new PathSearch(game, game.arena(), false).starts(objective.simplified(), care);
        return new Truth(found, found.or(game.states().minus(care)));
    }
}
