package org.blindfold.internal.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.model.Agent;
import org.blindfold.internal.model.Assignment;
import org.blindfold.internal.model.Condition;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.model.Update;
import org.blindfold.internal.model.Variable;
import org.blindfold.internal.typing.Declarations;

/**
 * An explicit model rebuilt in the shape that ISPL demands. The Environment holds the state and, for each agent that
 * confuses states, a variable with its class, which is all that this agent observes.
 */
final class IsplShape {
    private final Model source;
    private final Identifiers agentNames;
    private final Identifiers labelNames;
    private final Identifiers groupNames;
    private final Variable state;
    private final Map<Variable, Variable> renamed = new HashMap<>();
    private final Map<Variable, int[]> observations = new LinkedHashMap<>();
    private final Map<String, String> changes = new LinkedHashMap<>();
    private final Model model;

    IsplShape(Model source) {
        this.source = source;
        Variable old = source.variables().get(0);
        agentNames = new Identifiers(source.agentNames(), List.of());
        labelNames = new Identifiers(source.labels().keySet(), List.of());
        groupNames = new Identifiers(source.groups().keySet(), List.of());
        // MCMAS refuses a variable that is named like a value.
        Identifiers values = new Identifiers(old.values(), List.of());
        state = Variable.enumeration(
                Declarations.ENVIRONMENT + "." + values.fresh("state"),
                old.values().stream().map(values::of).toList());
        renamed.put(old, state);
        List<Agent> agents = new ArrayList<>();
        List<Variable> locals = new ArrayList<>();
        List<Update> updates = new ArrayList<>();
        for (Agent agent : source.agents()) {
            Variable local =
                    Variable.enumeration(agentNames.of(agent.name()) + "." + freshLocal(agent), List.of("only"));
            locals.add(local);
            Update.Line stay = new Update.Line(new Condition.Is(local, 0), List.of(new Assignment.Fixed(local, 0)), 0);
            updates.add(new Update(List.of(local), List.of(stay)));
            agents.add(agent(agent, local, values));
        }
        List<Variable> shared = new ArrayList<>(List.of(state));
        shared.addAll(observations.keySet());
        agents.add(
                0,
                new Agent(
                        Declarations.ENVIRONMENT,
                        Variable.enumeration(Declarations.ENVIRONMENT, List.of("idle")),
                        new Agent.Variables(shared),
                        List.of(),
                        List.of(0)));
        updates.add(
                0,
                new Update(
                        shared,
                        source.updates().get(0).lines().stream().map(this::line).toList()));
        Map<String, Condition> labels = new LinkedHashMap<>();
        source.labels().forEach((name, condition) -> labels.put(label(name), orNever(translate(condition))));
        Map<String, List<String>> groups = new LinkedHashMap<>();
        source.groups().forEach((name, members) -> {
            if (!members.isEmpty()) {
                groups.put(
                        groupNames.of(name),
                        members.stream().map(agentNames::of).toList());
            }
        });
        source.agentNames().forEach(name -> changes.put(name, agentNames.of(name)));
        source.groups().keySet().forEach(name -> changes.put(name, groupNames.of(name)));
        source.labels().keySet().forEach(name -> changes.put(name, label(name)));
        changes.entrySet().removeIf(entry -> entry.getKey().equals(entry.getValue()));
        List<Variable> variables =
                Stream.concat(shared.stream(), locals.stream()).toList();
        model = new Model(
                variables,
                agents,
                updates,
                initial(),
                labels,
                groups,
                source.fairness().stream().map(this::formula).toList());
    }

    Model model() {
        return model;
    }

    /** The agents, groups and atoms that had to be renamed. */
    Map<String, String> changes() {
        return changes;
    }

    private static String freshLocal(Agent agent) {
        return new Identifiers(agent.action().values(), List.of()).fresh("unused");
    }

    private Agent agent(Agent agent, Variable local, Identifiers values) {
        String name = agentNames.of(agent.name());
        Identifiers actions = new Identifiers(agent.action().values(), List.of());
        Variable action = Variable.enumeration(
                name, agent.action().values().stream().map(actions::of).toList());
        renamed.put(agent.action(), action);
        int[] leader = IntStream.range(0, (int) state.size()).toArray();
        List<List<Integer>> classes = ((Agent.Classes) agent.sight()).classes();
        classes.forEach(members -> members.forEach(member -> leader[member] = members.get(0)));
        List<Integer> leaders =
                Arrays.stream(leader).distinct().sorted().boxed().toList();
        int[] codes = Arrays.stream(leader)
                .map(first -> Collections.binarySearch(leaders, first))
                .toArray();
        Variable seen = classes.isEmpty()
                ? state
                : Variable.enumeration(
                        Declarations.ENVIRONMENT + "." + values.fresh(name + "_sees"),
                        leaders.stream().map(state.values()::get).toList());
        if (!classes.isEmpty()) {
            observations.put(seen, codes);
        }
        List<Agent.Permission> protocol = new ArrayList<>();
        for (Agent.Permission permission : agent.protocol()) {
            Set<Integer> observed = statesOf(permission.guard())
                    .map(code -> codes[code])
                    .collect(Collectors.toCollection(TreeSet::new));
            protocol.add(new Agent.Permission(Condition.among(seen, observed), permission.actions()));
        }
        return new Agent(name, action, new Agent.Variables(List.of(local, seen)), protocol, agent.otherwise());
    }

    private static Stream<Integer> statesOf(Condition among) {
        return among instanceof Condition.Is is
                ? Stream.of((int) is.code())
                : among.operands().stream().flatMap(IsplShape::statesOf);
    }

    /** The values of the state and of all observations, in one state. */
    private Map<Variable, Integer> valuesIn(int code) {
        Map<Variable, Integer> values = new LinkedHashMap<>(Map.of(state, code));
        observations.forEach((variable, codes) -> values.put(variable, codes[code]));
        return values;
    }

    private Update.Line line(Update.Line line) {
        List<Assignment> assignments = new ArrayList<>();
        valuesIn((int) ((Assignment.Fixed) line.assignments().get(0)).code())
                .forEach((variable, code) -> assignments.add(new Assignment.Fixed(variable, code)));
        return new Update.Line(orNever(translate(line.guard())), assignments, 0);
    }

    private Condition initial() {
        return Condition.any(statesOf(source.initial())
                .map(code -> Condition.all(valuesIn(code).entrySet().stream()
                        .<Condition>map(entry -> new Condition.Is(entry.getKey(), entry.getValue()))
                        .toList()))
                .toList());
    }

    /** Renames variables, and removes the constants that ISPL cannot write. */
    private Condition translate(Condition condition) {
        if (condition instanceof Condition.Is is) {
            return new Condition.Is(Objects.requireNonNull(renamed.get(is.variable())), is.code());
        }
        List<Condition> operands = new ArrayList<>(
                condition.operands().stream().map(this::translate).toList());
        if (condition instanceof Condition.Not) {
            return operands.contains(Condition.TRUE) ? Condition.FALSE : new Condition.Not(operands.get(0));
        }
        boolean all = condition instanceof Condition.All;
        if (operands.contains(all ? Condition.FALSE : Condition.TRUE)) {
            return all ? Condition.FALSE : Condition.TRUE;
        }
        operands.removeIf((all ? Condition.TRUE : Condition.FALSE)::equals);
        return all ? Condition.all(operands) : Condition.any(operands);
    }

    private Condition orNever(Condition condition) {
        Condition first = new Condition.Is(state, 0);
        return condition.equals(Condition.FALSE)
                ? new Condition.All(List.of(first, new Condition.Not(first)))
                : condition;
    }

    private String label(String name) {
        return labelNames.of(name);
    }

    /** The formula in the new names. Red states become an ordinary label, since an agent may not see them. */
    Formula formula(Formula formula) {
        if (formula instanceof Formula.Atom atom) {
            return source.labels().containsKey(atom.name())
                    ? new Formula.Atom(label(atom.name()))
                    : new Formula.Constant(false);
        }
        List<Formula> operands = formula.operands().stream().map(this::formula).toList();
        if (formula instanceof Formula.Strategic strategic) {
            return new Formula.Strategic(
                    strategic.names().stream().flatMap(this::party).toList(), strategic.dual(), operands.get(0));
        }
        if (formula instanceof Formula.Epistemic epistemic) {
            return attitude(epistemic, operands.get(0));
        }
        return formula.with(operands);
    }

    /** Every state is green for the Environment, so its obligation says that something holds in all states. */
    private Formula attitude(Formula.Epistemic formula, Formula body) {
        if (!formula.attitude().ofGroup()) {
            String red = Model.redLabel(formula.name());
            return formula.attitude() == Formula.Attitude.O && source.labels().containsKey(red)
                    ? new Formula.Epistemic(
                            formula.attitude(),
                            Declarations.ENVIRONMENT,
                            Formula.or(new Formula.Atom(label(red)), body))
                    : new Formula.Epistemic(formula.attitude(), agentNames.of(formula.name()), body);
        }
        Optional<String> name = party(formula.name()).findFirst();
        if (name.isEmpty()) {
            return formula.attitude() == Formula.Attitude.DK
                    ? new Formula.Epistemic(Formula.Attitude.O, Declarations.ENVIRONMENT, body)
                    : body;
        }
        return new Formula.Epistemic(formula.attitude(), name.get(), body);
    }

    /** A group or agent by its new name; nothing for an empty group. */
    private Stream<String> party(String name) {
        List<String> members = source.groups().get(name);
        return members == null
                ? Stream.of(agentNames.of(name))
                : Stream.of(groupNames.of(name)).filter(group -> !members.isEmpty());
    }
}
