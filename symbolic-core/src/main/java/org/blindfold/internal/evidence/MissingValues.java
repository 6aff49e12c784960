package org.blindfold.internal.evidence;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.Paths;
import org.blindfold.internal.model.Condition;
import org.blindfold.internal.model.Provenance.Undefined;

/** Finds the reachable states in which a value is missing and matters. It lasts as long as the innermost scope. */
final class MissingValues {
    private final Game game;
    private final IdentityHashMap<Condition, Bdd> encoded = new IdentityHashMap<>();

    /** For each atom that was looked at, where it lacks a value. */
    private final Map<String, Bdd> unknown = new HashMap<>();

    /** A place, and the states in which it lacks its value. */
    record Found(Undefined place, Bdd states) {}

    MissingValues(Game game) {
        this.game = game;
    }

    /** Those in the model's own lines. */
    List<Found> inModel() {
        return find(place -> place.line() > 0);
    }

    /** Those in the atoms of a formula, where its value in the states {@code from} may depend on them. */
    List<Found> in(Formula formula, Bdd from) {
        if (game.model().provenance().undefined().isEmpty()) {
            return List.of();
        }
        Set<String> atoms = Focus.atoms(formula);
        List<Found> possible = find(place -> atoms.contains(place.label()));
        possible.forEach(found -> unknown.merge(found.place.label(), found.states, Bdd::or));
        Map<String, Bdd> read = new HashMap<>();
        follow(formula, from, read);
        Bdd none = game.bdds().empty();
        return possible.stream()
                .map(found -> new Found(found.place, found.states.and(read.getOrDefault(found.place.label(), none))))
                .filter(found -> !found.states.isEmpty())
                .toList();
    }

    private List<Found> find(Predicate<Undefined> wanted) {
        List<Found> found = new ArrayList<>();
        for (Undefined place : game.model().provenance().undefined()) {
            if (wanted.test(place) && encode(place.when()).intersects(game.reachable())) {
                Bdd states = encode(place.when()).and(game.reachable()).and(encode(place.matters()));
                for (int agent : game.everyone()) {
                    BitSet action = game.action(agent).variables();
                    if (states.support().intersects(action)) {
                        states = states.andExists(
                                game.protocol(agent), game.bdds().cube(action));
                    }
                }
                if (!states.isEmpty()) {
                    found.add(new Found(place, states));
                }
            }
        }
        return found;
    }

    /** These conditions share their parts, so each part is encoded once. */
    private Bdd encode(Condition condition) {
        Bdd bdd = encoded.get(condition);
        if (bdd == null) {
            List<Bdd> parts = condition.operands().stream().map(this::encode).toList();
            if (condition instanceof Condition.Not) {
                bdd = parts.get(0).not();
            } else if (condition instanceof Condition.All) {
                bdd = game.bdds().all(parts);
            } else if (condition instanceof Condition.Any) {
                bdd = game.bdds().any(parts);
            } else {
                bdd = game.encoding().conditions().encode(condition);
            }
            encoded.put(condition, bdd);
        }
        return bdd;
    }

    /** Adds to {@code read} all the states in which each atom may be needed, if the formula is in {@code care}. */
    private void follow(Formula formula, Bdd care, Map<String, Bdd> read) {
        if (!formula.contains(part -> part instanceof Formula.Atom atom && unknown.containsKey(atom.name()))) {
            return;
        }
        Bdd inner = care;
        if (formula instanceof Formula.Atom atom) {
            read.merge(atom.name(), care, Bdd::or);
        } else if (formula instanceof Formula.Connected) {
            inner = care.minus(surely(formula, true)).minus(surely(formula, false));
        } else if (formula instanceof Formula.Temporal temporal) {
            Bdd open =
                    switch (temporal.operator()) {
                        case F, U, W -> game.reachable().minus(surely(temporal.last(), true));
                        default -> game.reachable();
                    };
            inner = temporal.operator() == Formula.TemporalOperator.X
                    ? game.arena().post(care)
                    : new Paths(game.arena()).forward(care, open).and(open);
        } else if (formula instanceof Formula.Strategic strategic) {
            inner = game.confusable(game.model().coalition(strategic.names()), care);
        } else if (formula instanceof Formula.Epistemic && !care.isEmpty()) {
            inner = game.states();
        }
        for (Formula operand : formula.operands()) {
            follow(operand, inner, read);
        }
    }

    /** Where the atoms that have a value give the formula this one, as in Kleene's three-valued logic. */
    private Bdd surely(Formula formula, boolean value) {
        if (formula instanceof Formula.Atom atom) {
            Bdd label = game.label(atom.name());
            return (value ? label : label.not())
                    .minus(unknown.getOrDefault(atom.name(), game.bdds().empty()));
        }
        if (formula instanceof Formula.Not not) {
            return surely(not.operand(), !value);
        }
        if (formula instanceof Formula.Connected connected && connected.connective() != Formula.Connective.IFF) {
            List<Bdd> parts = new ArrayList<>();
            for (Formula operand : connected.operands()) {
                parts.add(surely(
                        operand, value != (connected.connective() == Formula.Connective.IMPLIES && parts.isEmpty())));
            }
            return value == (connected.connective() == Formula.Connective.AND)
                    ? game.bdds().all(parts)
                    : game.bdds().any(parts);
        }
        return formula.equals(new Formula.Constant(value))
                ? game.reachable()
                : game.bdds().empty();
    }
}
