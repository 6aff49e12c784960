package org.blindfold.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.blindfold.internal.formula.Formula;

/**
 * A model with listed states, as in the JSON format. States and actions are referred to by index.
 *
 * @param atoms further atoms, which may label no state
 */
public record ExplicitModel(
        List<State> states,
        List<Actor> agents,
        List<Transition> transitions,
        Map<String, List<String>> groups,
        List<String> atoms,
        List<Formula> fairness) {

    /** A state; its name is an atom too. */
    public record State(String name, boolean initial, List<String> labels) {}

    /** An agent, with lists of states that it confuses. The lists may overlap. */
    public record Actor(String name, List<String> actions, List<List<Integer>> confused) {}

    /** A product of sets of actions, one for each agent. An empty set stands for any action. */
    public record Product(List<List<Integer>> actions) {}

    /**
     * The joint actions that lead from one state to another.
     *
     * @param fallback whether to leave out those that an ordinary transition from the same state lists
     */
    public record Transition(int from, int to, List<Product> products, boolean fallback) {}

    /** The classes of two or more states that an agent's lists close into. */
    public List<List<Integer>> classes(Actor agent) {
        Map<Integer, Set<Integer>> classOf = new TreeMap<>();
        for (List<Integer> list : agent.confused()) {
            Set<Integer> merged = new TreeSet<>();
            for (int state : list) {
                if (!merged.contains(state)) {
                    merged.addAll(classOf.getOrDefault(state, Set.of(state)));
                }
            }
            merged.forEach(state -> classOf.put(state, merged));
        }
        List<List<Integer>> classes = new ArrayList<>();
        classOf.forEach((state, members) -> {
            if (members.size() > 1 && members.iterator().next().equals(state)) {
                classes.add(List.copyOf(members));
            }
        });
        return classes;
    }
}
