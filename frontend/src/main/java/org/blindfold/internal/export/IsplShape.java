package org.blindfold.internal.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    private final Variable state;
    private final Identifiers taken;
    private final Map<Variable, int[]> observations = new LinkedHashMap<>();

    private IsplShape(Variable state) {
        this.state = state;
        // MCMAS refuses a variable that is named like a value.
        taken = new Identifiers(List.of(state.name().substring(state.name().indexOf('.') + 1)), state.values());
    }

    /** {@code source} must have been through {@link Renaming}. */
    static Model of(Model source) {
        return new IsplShape(source.variables().get(0)).model(source);
    }

    private Model model(Model source) {
        List<Agent> agents = new ArrayList<>();
        List<Update> updates = new ArrayList<>();
        for (Agent agent : source.agents()) {
            String unused = new Identifiers(agent.action().values(), List.of()).fresh("unused");
            Variable local = Variable.enumeration(agent.name() + "." + unused, List.of("only"));
            Update.Line stay = new Update.Line(new Condition.Is(local, 0), List.of(new Assignment.Fixed(local, 0)), 0);
            updates.add(new Update(List.of(local), List.of(stay)));
            agents.add(agent(agent, local));
        }
        List<Variable> shared = List.copyOf(valuesIn(0).keySet());
        Variable idle = Variable.enumeration(Declarations.ENVIRONMENT, List.of("idle"));
        agents.add(0, new Agent(Declarations.ENVIRONMENT, idle, new Agent.Variables(shared), List.of(), List.of(0)));
        List<Update.Line> lines = source.updates().get(0).lines();
        updates.add(0, new Update(shared, lines.stream().map(this::line).toList()));
        Condition initial = Condition.any(statesOf(source.initial())
                .map(code -> Condition.all(valuesIn(code).entrySet().stream()
                        .<Condition>map(entry -> new Condition.Is(entry.getKey(), entry.getValue()))
                        .toList()))
                .toList());
        List<Variable> variables =
                updates.stream().flatMap(update -> update.variables().stream()).toList();
        return new Model(variables, agents, updates, initial, source.labels(), source.groups(), source.fairness());
    }

    private Agent agent(Agent agent, Variable local) {
        int[] leader = IntStream.range(0, (int) state.size()).toArray();
        List<List<Integer>> classes = ((Agent.Classes) agent.sight()).classes();
        classes.forEach(members -> members.forEach(member -> leader[member] = members.get(0)));
        List<Integer> leaders =
                Arrays.stream(leader).distinct().sorted().boxed().toList();
        int[] codes = Arrays.stream(leader)
                .map(first -> Collections.binarySearch(leaders, first))
                .toArray();
        Variable seen = state;
        if (!classes.isEmpty()) {
            String name = Declarations.ENVIRONMENT + "." + taken.fresh(agent.name() + "_sees");
            seen = Variable.enumeration(
                    name, leaders.stream().map(state.values()::get).toList());
            observations.put(seen, codes);
        }
        List<Agent.Permission> protocol = new ArrayList<>();
        for (Agent.Permission permission : agent.protocol()) {
            Set<Integer> observed = statesOf(permission.guard())
                    .map(code -> codes[code])
                    .collect(Collectors.toCollection(TreeSet::new));
            protocol.add(new Agent.Permission(Condition.among(seen, observed), permission.actions()));
        }
        return new Agent(
                agent.name(), agent.action(), new Agent.Variables(List.of(local, seen)), protocol, agent.otherwise());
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
        return new Update.Line(line.guard(), assignments, 0);
    }
}
