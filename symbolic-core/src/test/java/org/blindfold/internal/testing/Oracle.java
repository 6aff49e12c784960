package org.blindfold.internal.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blindfold.internal.automata.Ltl;
import org.blindfold.internal.automata.NormalForm;
import org.blindfold.internal.formula.Formula;

/** A plain explicit checker that tries every strategy without memory. */
public final class Oracle {
    private final Table table;
    private final boolean informed;
    private final boolean subjective;
    private final List<Set<Integer>> graph = new ArrayList<>();
    private final List<Set<Integer>> fair;
    private final Set<Integer> states = new TreeSet<>();

    /** If {@code informed}, strategies see the state; that is IR for ATL without fairness. Otherwise this is ir. */
    public Oracle(Table table, boolean informed, boolean subjective) {
        this.table = table;
        this.informed = informed;
        this.subjective = subjective;
        for (int s = 0; s < table.size; s++) {
            graph.add(table.joints(s).stream()
                    .map(table.successors.get(s)::get)
                    .flatMap(Set::stream)
                    .collect(Collectors.toSet()));
        }
        states.addAll(table.initial);
        for (int round = 0; round < table.size; round++) {
            List.copyOf(states).forEach(s -> states.addAll(graph.get(s)));
        }
        fair = table.fairness.stream().map(table.labels::get).toList();
        if (!fair.isEmpty()) {
            states.retainAll(PathOracle.exists(graph, Ltl.leaf(0), (leaf, s) -> true, fair));
        }
    }

    /** The reachable states that have a fair path, if there is fairness. */
    public Set<Integer> states() {
        return states;
    }

    private Set<Integer> where(IntPredicate test) {
        return table.states(s -> states.contains(s) && test.test(s));
    }

    public Set<Integer> holds(Formula formula) {
        if (formula instanceof Formula.Atom atom) {
            return where(table.labels.get(atom.name())::contains);
        }
        if (formula instanceof Formula.Quantified quantified) {
            return quantified.universal()
                    ? not(some(new Formula.Not(quantified.body()), quantified.ctl()))
                    : some(quantified.body(), quantified.ctl());
        }
        if (formula instanceof Formula.Strategic strategic) {
            return strategic.dual() ? not(holds(strategic.negated())) : able(strategic);
        }
        List<Set<Integer>> operands =
                formula.operands().stream().map(this::holds).toList();
        if (formula instanceof Formula.Epistemic epistemic) {
            return where(s -> operands.get(0).containsAll(related(epistemic.modality(), s)));
        }
        if (formula instanceof Formula.Connected connected) {
            return where(s -> switch (connected.connective()) {
                case AND -> operands.stream().allMatch(set -> set.contains(s));
                case OR -> operands.stream().anyMatch(set -> set.contains(s));
                case IMPLIES -> !operands.get(0).contains(s) || operands.get(1).contains(s);
                case IFF -> operands.get(0).contains(s) == operands.get(1).contains(s);
            });
        }
        return not(operands.get(0));
    }

    private Set<Integer> not(Set<Integer> set) {
        return where(s -> !set.contains(s));
    }

    /** A state and those that one of the members confuses with it. */
    public Set<Integer> confusable(List<Integer> members, int state) {
        return where(s -> s == state
                || members.stream().anyMatch(agent -> table.observation[agent][s] == table.observation[agent][state]));
    }

    private Set<Integer> related(Formula.Modality modality, int state) {
        Set<Integer> chain = new TreeSet<>(List.of(state));
        IntStream.range(0, table.size)
                .forEach(round -> List.copyOf(chain).forEach(s -> chain.addAll(confusable(List.of(0, 1), s))));
        return switch (modality) {
            case K -> confusable(List.of(0), state);
            case GK -> confusable(List.of(0, 1), state);
            case DK ->
                where(s -> confusable(List.of(0), state).contains(s)
                        && confusable(List.of(1), state).contains(s));
            case GCK -> chain;
            case O -> states;
        };
    }

    /** In CTL a path may stop anywhere, going on in a sink where every leaf is false. */
    private Set<Integer> some(Formula path, boolean ctl) {
        if (path.isState()) {
            return holds(path);
        }
        NormalForm form = new NormalForm(path);
        List<Set<Integer>> leaves = form.leaves().stream().map(this::holds).toList();
        List<Set<Integer>> paths = new ArrayList<>();
        graph.forEach(targets -> paths.add(ctl && fair.isEmpty() ? union(targets, Set.of(table.size)) : targets));
        paths.add(Set.of(table.size));
        return where(PathOracle.exists(
                paths, form.ltl(), (leaf, s) -> leaves.get(leaf).contains(s), fair)::contains);
    }

    private static Set<Integer> union(Set<Integer> left, Set<Integer> right) {
        return Stream.concat(left.stream(), right.stream()).collect(Collectors.toSet());
    }

    /** The states after {@code state} if the members play their bits of {@code own}; the two sinks are size and size + 1. */
    public Set<Integer> after(int state, List<Integer> members, int own) {
        if (state >= table.size || table.joints(state).isEmpty()) {
            return Set.of(Math.max(state, table.size));
        }
        return table.joints(state).stream()
                .filter(joint -> members.stream().allMatch(agent -> (joint >> agent & 1) == (own >> agent & 1)))
                .map(table.successors.get(state)::get)
                .flatMap(targets -> targets.isEmpty() ? Stream.of(table.size + 1) : targets.stream())
                .collect(Collectors.toSet());
    }

    /** The action of an agent who wishes for {@code bit}. */
    public int playable(int agent, int state, int bit) {
        List<Integer> enabled = state < table.size ? table.enabled.get(agent).get(state) : List.of();
        return enabled.size() == 1 ? enabled.get(0) : bit;
    }

    private Set<Integer> able(Formula.Strategic formula) {
        List<Integer> members =
                formula.names().stream().map(Table.AGENTS::indexOf).toList();
        NormalForm form = new NormalForm(formula.body());
        List<Set<Integer>> leaves = form.leaves().stream().map(this::holds).toList();
        Ltl ltl = form.ltl();
        if (fair.isEmpty()
                && ltl.isSimple()
                && ltl.kind() == Ltl.Kind.UNTIL
                && leaves.get(ltl.last().leaf()).isEmpty()) {
            return Set.of();
        }
        Set<Integer> able = new TreeSet<>();
        Set<List<Set<Integer>>> seen = new HashSet<>();
        for (int strategy = 0; strategy < 1 << members.size() * table.size; strategy++) {
            List<Set<Integer>> outcomes = new ArrayList<>();
            for (int s = 0; s < table.size + 2; s++) {
                int own = 0;
                for (int agent : members) {
                    int observation = informed || s >= table.size ? s : table.observation[agent][s];
                    own |= playable(agent, s, strategy >> agent * table.size + observation & 1) << agent;
                }
                outcomes.add(after(s, members, own));
            }
            if (seen.add(outcomes)) {
                Set<Integer> lost = PathOracle.exists(
                        outcomes,
                        ltl.dual(),
                        (leaf, s) -> s != table.size + 1 && !leaves.get(leaf).contains(s),
                        fair);
                able.addAll(where(s -> Collections.disjoint(lost, confusable(subjective ? members : List.of(), s))));
            }
        }
        return able;
    }
}
