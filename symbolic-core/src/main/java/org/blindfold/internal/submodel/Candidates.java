package org.blindfold.internal.submodel;

import java.util.ArrayList;
import java.util.List;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.game.Game;

/** The maximal sets of states in which none of some agents confuses two states. */
public final class Candidates {
    private final Game game;
    private final List<Integer> agents;

    public Candidates(Game game, List<Integer> agents) {
        this.game = game;
        this.agents = agents;
    }

    /** For the agents in the coalitions of {@code formulas}. */
    public static Candidates of(Game game, List<Formula> formulas) {
        List<String> names = strategicParts(formulas).stream()
                .flatMap(part -> part.names().stream())
                .toList();
        return new Candidates(game, game.model().coalition(names));
    }

    /** The strategic sub-formulas, innermost first. */
    public static List<Formula.Strategic> strategicParts(List<Formula> formulas) {
        List<Formula.Strategic> parts = new ArrayList<>();
        for (Formula formula : formulas) {
            parts.addAll(strategicParts(formula.operands()));
            if (formula instanceof Formula.Strategic strategic) {
                parts.add(strategic);
            }
        }
        return parts;
    }

    /** Those of {@code states} that some agent confuses with another of them. */
    Bdd conflicts(Bdd states) {
        try (Scope scope = game.bdds().scope()) {
            return scope.export(game.bdds()
                    .any(agents.stream()
                            .map(agent -> game.view(agent).confused(states))
                            .toList()));
        }
    }

    /** {@code states} and all that are confused with one of them. */
    Bdd around(Bdd states) {
        return game.confusable(agents, states);
    }

    /** Adds states of {@code free}, none of which is confused with one of {@code chosen}, until no more fit. */
    Bdd complete(Bdd chosen, Bdd free) {
        try (Scope scope = game.bdds().scope()) {
            Bdd result = chosen;
            for (Bdd rest = free; !rest.isEmpty(); scope.keepOnly(result, rest)) {
                Bdd more = rest;
                for (int agent : agents) {
                    more = game.view(agent).representatives(more);
                }
                result = result.or(more);
                rest = rest.minus(around(more));
            }
            return scope.export(result);
        }
    }

    /** Lists the first {@code limit} candidates, always in the same order. */
    public List<Bdd> list(int limit) {
        List<Bdd> found = new ArrayList<>();
        Bdd conflicts = conflicts(game.states());
        list(game.states().minus(conflicts), conflicts, game.bdds().empty(), limit, found);
        return found;
    }

    /** Every candidate between {@code chosen} and {@code chosen | free} is the greedy one or lacks a state of it. */
    private void list(Bdd chosen, Bdd free, Bdd excluded, int limit, List<Bdd> found) {
        Bdd greedy = complete(chosen, free);
        if (around(greedy).contains(excluded)) {
            found.add(greedy);
        }
        Bdd fixed = chosen;
        Bdd rest = free;
        while (found.size() < limit
                && rest.intersects(greedy)
                && around(fixed.or(rest)).contains(excluded)) {
            Bdd state = game.arena().pick(rest.and(greedy));
            Bdd without = rest.minus(state);
            if (around(state).intersects(without)) {
                list(fixed, without, excluded.or(state), limit, found);
            }
            fixed = fixed.or(state);
            rest = rest.minus(around(state));
        }
    }
}
