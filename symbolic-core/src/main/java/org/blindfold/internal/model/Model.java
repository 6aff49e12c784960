package org.blindfold.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.blindfold.internal.formula.Formula;

/**
 * A concurrent game structure with imperfect information. All agents choose at once; then all updates apply at once.
 *
 * @param updates each variable belongs to exactly one
 * @param fairness state formulas that a fair path satisfies infinitely often
 */
public record Model(
        List<Variable> variables,
        List<Agent> agents,
        List<Update> updates,
        Condition initial,
        Map<String, Condition> labels,
        Map<String, List<String>> groups,
        List<Formula> fairness,
        Provenance provenance) {

    private static final int SMALL_EXPLICIT_BITS = 9;
    private static final int SMALL_BITS = 20;
    private static final int SMALL_ACTION_BITS = 64;

    /** A model without a text. */
    public Model(
            List<Variable> variables,
            List<Agent> agents,
            List<Update> updates,
            Condition initial,
            Map<String, Condition> labels,
            Map<String, List<String>> groups,
            List<Formula> fairness) {
        this(variables, agents, updates, initial, labels, groups, fairness, Provenance.NONE);
    }

    /** The label of the states that are red for an agent. Without it, all states are green. */
    public static String redLabel(String agent) {
        return agent + ".RedStates";
    }

    /** The same model under other fairness constraints. */
    public Model withFairness(List<Formula> constraints) {
        return new Model(variables, agents, updates, initial, labels, groups, constraints, provenance);
    }

    public Model withAgents(List<Agent> others) {
        return new Model(variables, others, updates, initial, labels, groups, fairness, provenance);
    }

    /** The same structure with other labels and groups. */
    public Model withNames(Map<String, Condition> atoms, Map<String, List<String>> teams, Provenance text) {
        return new Model(variables, agents, updates, initial, atoms, teams, fairness, text);
    }

    public List<String> agentNames() {
        return agents.stream().map(Agent::name).toList();
    }

    /** The index of the agent with this name, or -1. */
    public int agentIndex(String name) {
        for (int i = 0; i < agents.size(); i++) {
            if (agents.get(i).name().equals(name)) {
                return i;
            }
        }
        return -1;
    }

    /** The agents that the given groups and agents stand for, ascending. A group hides an agent of its name. */
    public List<Integer> coalition(List<String> names) {
        Set<Integer> members = new TreeSet<>();
        for (String name : names) {
            for (String member : groups.getOrDefault(name, List.of(name))) {
                members.add(agentIndex(member));
            }
        }
        return List.copyOf(members);
    }

    /** The names of the agents of that {@link #coalition}. */
    public List<String> members(List<String> names) {
        return coalition(names).stream()
                .map(member -> agents.get(member).name())
                .toList();
    }

    /** The labels that the modeller defined: not those that merely name a state. */
    public List<String> atoms() {
        List<String> atoms = new ArrayList<>();
        labels.forEach((name, condition) -> {
            boolean namesState = isExplicit()
                    && condition instanceof Condition.Is is
                    && is.code() == is.variable().code(name);
            if (!namesState) {
                atoms.add(name);
            }
        });
        return atoms;
    }

    /** Whether the model is so small that start-up costs more than checking it. This affects speed only. */
    public boolean isSmall() {
        return bits(variables) <= (isExplicit() ? SMALL_EXPLICIT_BITS : SMALL_BITS)
                && bits(agents.stream().map(Agent::action).toList()) <= SMALL_ACTION_BITS;
    }

    private static double bits(List<Variable> variables) {
        double bits = 0;
        for (Variable variable : variables) {
            bits += Math.log((double) variable.size()) / Math.log(2);
        }
        return bits;
    }

    /** Whether the states are the values of a single enumeration, as in a JSON model. */
    public boolean isExplicit() {
        return agents.get(0).sight() instanceof Agent.Classes;
    }
}
