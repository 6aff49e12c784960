package org.blindfold.internal.submodel;

import java.util.ArrayList;
import java.util.List;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.uniform.Conflicts;

/** The maximal sets of states in which none of some agents confuses two states. */
public final class Candidates {
    private final Game game;
    private final Conflicts conflicts;

    public Candidates(Game game, List<Integer> agents) {
        this.game = game;
        conflicts = new Conflicts(game, agents);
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

    Conflicts conflicts() {
        return conflicts;
    }

    /** Adds states of {@code free}, none of which is confused with one of {@code chosen}, until no more fit. */
    Bdd complete(Bdd chosen, Bdd free) {
        try (Scope scope = game.bdds().scope()) {
            Bdd result = chosen;
            for (Bdd rest = free; !rest.isEmpty(); scope.keepOnly(result, rest)) {
                Bdd more = rest;
                for (int agent : conflicts.agents()) {
                    more = game.view(agent).representatives(more);
                }
                result = result.or(more);
                rest = rest.minus(conflicts.around(more));
            }
            return scope.export(result);
        }
    }

    /** Lists the first {@code limit} candidates, always in the same order. */
    public List<Bdd> list(int limit) {
        List<Bdd> found = new ArrayList<>();
        Bdd confused = conflicts.among(game.states());
        list(game.states().minus(confused), confused, game.bdds().empty(), limit, found);
        return found;
    }

    /** Every candidate between {@code chosen} and {@code chosen | free} is the greedy one or lacks a state of it. */
    private void list(Bdd chosen, Bdd free, Bdd excluded, int limit, List<Bdd> found) {
        Bdd greedy = complete(chosen, free);
        if (conflicts.around(greedy).contains(excluded)) {
            found.add(greedy);
        }
        Bdd fixed = chosen;
        Bdd rest = free;
        while (found.size() < limit
                && rest.intersects(greedy)
                && conflicts.around(fixed.or(rest)).contains(excluded)) {
            Bdd state = game.arena().pick(rest.and(greedy));
            Bdd without = rest.minus(state);
            if (conflicts.around(state).intersects(without)) {
                list(fixed, without, excluded.or(state), limit, found);
            }
            fixed = fixed.or(state);
            rest = rest.minus(conflicts.around(state));
        }
    }
}
