package org.blindfold.internal.evidence;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.model.Agent;
import org.blindfold.internal.model.Assignment;
import org.blindfold.internal.model.Condition;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.model.Update;
import org.blindfold.internal.model.Variable;
import org.blindfold.internal.strategy.Certificate;

/** Finds the variables that matter to some evidence, by their names. */
public final class Focus {
    private Focus() {}

    /** The variables that the atoms of a formula read. */
    public static Set<String> of(Model model, Formula formula) {
        Set<String> read = new HashSet<>();
        for (String atom : atoms(formula)) {
            Condition.forEachVariable(
                    model.labels().getOrDefault(atom, Condition.FALSE), variable -> read.add(variable.name()));
        }
        return read;
    }

    public static Set<String> atoms(Formula formula) {
        Set<String> atoms = new LinkedHashSet<>();
        formula.forEachPart(part -> {
            if (part instanceof Formula.Atom atom) {
                atoms.add(atom.name());
            }
        });
        return atoms;
    }

    /** The agents and groups whose knowledge a formula speaks of, and if wanted, its {@code coalitions} too. */
    public static List<String> agents(Formula formula, boolean coalitions) {
        List<String> named = new ArrayList<>();
        if (coalitions && formula instanceof Formula.Strategic strategic) {
            named.addAll(strategic.names());
        } else if (formula instanceof Formula.Epistemic epistemic && epistemic.modality() != Formula.Modality.O) {
            named.add(epistemic.name());
        }
        formula.operands().forEach(operand -> named.addAll(agents(operand, coalitions)));
        return named;
    }

    /** The agent of an operator, or the members of its group. */
    public static List<Integer> knowers(Model model, Formula.Epistemic operator) {
        return operator.modality().ofGroup()
                ? model.coalition(List.of(operator.name()))
                : List.of(model.agentIndex(operator.name()));
    }

    /** The variables that a controller reads, its own memory included. */
    public static Set<String> of(Certificate.Machine machine) {
        Set<String> read = new LinkedHashSet<>();
        machine.rules().forEach(rule -> read.addAll(rule.when().values().keySet()));
        for (Certificate.MemoryVariable variable : machine.variables()) {
            read.add(variable.name());
            for (Certificate.Update update : variable.updates()) {
                read.addAll(update.when().values().keySet());
                read.addAll(update.sees().values().keySet());
            }
        }
        return read;
    }

    /** The variables that do not have one value in all these states. */
    public static Set<String> varying(List<Map<String, String>> states) {
        Set<String> varying = new HashSet<>();
        for (Map<String, String> state : states) {
            varying.addAll(changes(states.get(0), state).keySet());
        }
        return varying;
    }

    /** The entries of {@code after} that {@code before} does not have. */
    static Map<String, String> changes(Map<String, String> before, Map<String, String> after) {
        Map<String, String> changed = new LinkedHashMap<>(after);
        changed.entrySet().removeAll(before.entrySet());
        return changed;
    }

    /** The variables that some of these agents see. */
    public static Set<String> seen(Model model, List<Integer> agents) {
        Set<String> seen = new LinkedHashSet<>();
        agents.forEach(agent -> model.agents().get(agent).sight().variables().forEach(each -> seen.add(each.name())));
        return seen;
    }

    /** The variables that can influence a formula or fairness, through updates, protocols and what its knowers see. */
    static Set<String> influencing(Model model, Formula formula) {
        Map<String, Set<String>> inputs = new HashMap<>();
        for (Update update : model.updates()) {
            Set<String> read = inputs(update);
            update.variables().forEach(variable -> inputs.put(variable.name(), read));
        }
        for (Agent agent : model.agents()) {
            Set<String> read = new HashSet<>();
            agent.protocol()
                    .forEach(line -> Condition.forEachVariable(line.guard(), variable -> read.add(variable.name())));
            inputs.put(agent.action().name(), read);
        }
        Set<String> found = of(model, formula);
        found.addAll(seen(model, model.coalition(agents(formula, false))));
        model.fairness().forEach(constraint -> found.addAll(of(model, constraint)));
        for (Deque<String> open = new ArrayDeque<>(found); !open.isEmpty(); ) {
            inputs.getOrDefault(open.pop(), Set.of()).stream()
                    .filter(found::add)
                    .forEach(open::push);
        }
        return found;
    }

    private static Set<String> inputs(Update update) {
        Set<String> read = new HashSet<>();
        Consumer<Variable> note = variable -> read.add(variable.name());
        for (Update.Line line : update.lines()) {
            Condition.forEachVariable(line.guard(), note);
            for (Assignment assignment : line.assignments()) {
                if (assignment instanceof Assignment.Logical logical) {
                    Condition.forEachVariable(logical.value(), note);
                } else if (assignment instanceof Assignment.Arithmetic arithmetic) {
                    arithmetic.value().forEachVariable(note);
                } else if (assignment instanceof Assignment.Copy copy) {
                    note.accept(copy.source());
                }
            }
        }
        return read;
    }

    /** The entries of {@code values} whose names are {@code kept}, in their order. */
    public static Map<String, String> only(Map<String, String> values, Collection<String> kept) {
        Map<String, String> part = new LinkedHashMap<>(values);
        part.keySet().retainAll(kept);
        return part;
    }
}
