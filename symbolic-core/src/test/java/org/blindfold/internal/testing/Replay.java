package org.blindfold.internal.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blindfold.internal.automata.NormalForm;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.strategy.Certificate;
import org.blindfold.internal.strategy.Cube;

/** Plays written controllers on a {@link Table}, one state at a time, and judges the plays with {@link PathOracle}. */
public final class Replay {
    private final Table table;
    private final Oracle oracle;
    private final List<Integer> members;
    private final NormalForm form;
    private final List<Set<Integer>> leaves;

    /** A controller's memory state and variables. */
    private record Memory(int state, Map<String, String> variables) {}

    private record Position(int state, List<Memory> memories) {}

    public Replay(Table table, List<Integer> members, Formula path) {
        this.table = table;
        this.oracle = new Oracle(table, false, false);
        this.members = members;
        form = new NormalForm(path);
        leaves = form.leaves().stream().map(oracle::holds).toList();
    }

    /** A controller with two memory states and random rules. */
    public Certificate.Machine random(int agent, Random random) {
        List<Certificate.Rule> rules = new ArrayList<>();
        for (int s = 0; s < table.size; s++) {
            Cube sees = new Cube(Map.of(Table.AGENTS.get(agent) + ".sees", List.of("" + table.observation[agent][s])));
            for (int memory = 0; memory < 2; memory++) {
                rules.add(new Certificate.Rule(
                        memory,
                        sees,
                        oracle.playable(agent, s, random.nextInt(2)) == 0 ? "x" : "y",
                        random.nextInt(2)));
            }
        }
        return new Certificate.Machine(Table.AGENTS.get(agent), 2, List.of(), rules);
    }

    /** Whether the controllers, one for each member, play only enabled actions and win all plays from {@code starts}. */
    public boolean wins(List<Certificate.Machine> machines, Set<Integer> starts) {
        List<Memory> first = machines.stream()
                .map(machine -> new Memory(
                        0,
                        machine.variables().stream()
                                .collect(Collectors.toMap(
                                        Certificate.MemoryVariable::name, Certificate.MemoryVariable::initial))))
                .toList();
        List<Position> positions = new ArrayList<>(
                starts.stream().map(start -> new Position(start, first)).toList());
        List<Set<Integer>> graph = new ArrayList<>();
        for (int i = 0; i < positions.size(); i++) {
            Optional<List<Position>> successors = successors(machines, positions.get(i));
            if (successors.isEmpty()) {
                return false;
            }
            successors.get().stream().filter(next -> !positions.contains(next)).forEach(positions::add);
            graph.add(successors.get().stream().map(positions::indexOf).collect(Collectors.toSet()));
        }
        List<Set<Integer>> fair = table.fairness.stream()
                .map(atom -> IntStream.range(0, positions.size())
                        .filter(i -> table.labels.get(atom).contains(positions.get(i).state))
                        .boxed()
                        .collect(Collectors.toSet()))
                .toList();
        return PathOracle.exists(
                        graph,
                        form.ltl().dual(),
                        (leaf, i) -> positions.get(i).state != table.size + 1
                                && !leaves.get(leaf).contains(positions.get(i).state),
                        fair)
                .stream()
                .noneMatch(i -> i < starts.size());
    }

    private Optional<List<Position>> successors(List<Certificate.Machine> machines, Position position) {
        int state = position.state;
        if (state >= table.size || table.joints(state).isEmpty()) {
            return Optional.of(List.of(new Position(Math.max(state, table.size), List.of())));
        }
        List<Certificate.Rule> rules = new ArrayList<>();
        int own = 0;
        for (int agent : members) {
            Memory memory = position.memories.get(rules.size());
            Optional<Certificate.Rule> rule = machines.get(rules.size()).rules().stream()
                    .filter(each -> (each.memory() == Certificate.ANY || each.memory() == memory.state)
                            && holds(each.when(), agent, state, memory.variables))
                    .findFirst();
            int action =
                    rule.map(each -> List.of("x", "y").indexOf(each.action())).orElse(-1);
            if (!table.enabled.get(agent).get(state).contains(action)) {
                return Optional.empty();
            }
            rules.add(rule.orElseThrow());
            own |= action << agent;
        }
        return Optional.of(oracle.after(state, members, own).stream()
                .map(next -> new Position(
                        next,
                        next >= table.size
                                ? List.of()
                                : IntStream.range(0, members.size())
                                        .mapToObj(i -> update(
                                                machines.get(i), position.memories.get(i), rules.get(i), state, next))
                                        .toList()))
                .toList());
    }

    private Memory update(Certificate.Machine machine, Memory memory, Certificate.Rule rule, int from, int to) {
        int agent = Table.AGENTS.indexOf(machine.agent());
        Map<String, String> variables = new HashMap<>(memory.variables);
        for (Certificate.MemoryVariable variable : machine.variables()) {
            variable.updates().stream()
                    .filter(update -> holds(update.when(), agent, from, memory.variables)
                            && (update.played().isEmpty() || update.played().contains(rule.action()))
                            && holds(update.sees(), agent, to, Map.of()))
                    .findFirst()
                    .ifPresent(update -> variables.put(variable.name(), update.value()));
        }
        return new Memory(rule.next() == Certificate.ANY ? memory.state : rule.next(), variables);
    }

    /** A condition can read only the agent's own observation and memory; any other name throws. */
    private boolean holds(Cube cube, int agent, int state, Map<String, String> variables) {
        Map<String, String> values = new HashMap<>(variables);
        values.put(Table.AGENTS.get(agent) + ".sees", "" + table.observation[agent][state]);
        return cube.values().entrySet().stream()
                .allMatch(test -> test.getValue().stream()
                        .anyMatch(option -> matches(option, Objects.requireNonNull(values.get(test.getKey())))));
    }

    private static boolean matches(String option, String value) {
        String[] ends = option.split("\\.\\.");
        return ends.length == 1
                ? option.equals(value)
                : Integer.parseInt(ends[0]) <= Integer.parseInt(value)
                        && Integer.parseInt(value) <= Integer.parseInt(ends[1]);
    }
}
