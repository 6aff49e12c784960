package org.blindfold.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Turns an {@link ExplicitModel} into a {@link Model} with one variable. An agent's enabled actions in a state are
 * those it takes in any transition from that state's class, or all if it takes none.
 */
public final class ExplicitTranslation {
    private final ExplicitModel source;
    private final Variable state;
    private final List<Agent> agents = new ArrayList<>();
    private final List<Map<List<Integer>, Condition>> choices = new ArrayList<>();
    private final List<String> borrowed = new ArrayList<>();
    private final Model model;

    public ExplicitTranslation(ExplicitModel source) {
        this.source = source;
        state = Variable.enumeration(
                "state", source.states().stream().map(ExplicitModel.State::name).toList());
        for (ExplicitModel.Actor actor : source.agents()) {
            agents.add(agent(actor, agents.size()));
            choices.add(new HashMap<>());
        }
        Map<String, Set<Integer>> labelled = new LinkedHashMap<>();
        source.atoms().forEach(atom -> labelled.put(atom, new TreeSet<>()));
        List<Integer> initial = new ArrayList<>();
        for (int s = 0; s < source.states().size(); s++) {
            for (String label : source.states().get(s).labels()) {
                labelled.computeIfAbsent(label, key -> new TreeSet<>()).add(s);
            }
            if (source.states().get(s).initial()) {
                initial.add(s);
            }
        }
        for (int s = 0; s < source.states().size(); s++) {
            labelled.computeIfAbsent(state.valueName(s), key -> new TreeSet<>()).add(s);
        }
        Map<String, Condition> labels = new LinkedHashMap<>();
        labelled.forEach((label, states) -> labels.put(label, Condition.among(state, states)));
        List<Update> updates = List.of(new Update(List.of(state), lines()));
        Condition start = Condition.among(state, initial);
        model = new Model(List.of(state), agents, updates, start, labels, source.groups(), source.fairness());
    }

    public Model model() {
        return model;
    }

    /** Each case, in words, of an agent gaining actions in a state from the rest of its class. */
    public List<String> borrowedActions() {
        return borrowed;
    }

    private Agent agent(ExplicitModel.Actor actor, int index) {
        BitSet[] enabled = new BitSet[source.states().size()];
        Arrays.setAll(enabled, s -> new BitSet());
        for (ExplicitModel.Transition transition : source.transitions()) {
            for (ExplicitModel.Product product : transition.products()) {
                for (int action : product.actions().get(index)) {
                    enabled[transition.from()].set(action);
                }
            }
        }
        List<List<Integer>> classes = source.classes(actor);
        for (List<Integer> members : classes) {
            BitSet union = new BitSet();
            members.forEach(member -> union.or(enabled[member]));
            for (int member : members) {
                if (!enabled[member].equals(union)) {
                    borrowed.add(actor.name() + " in " + state.valueName(member));
                }
                enabled[member] = union;
            }
        }
        Map<BitSet, List<Integer>> statesByActions = new LinkedHashMap<>();
        for (int s = 0; s < enabled.length; s++) {
            if (enabled[s].isEmpty()) {
                enabled[s].set(0, actor.actions().size());
            }
            statesByActions
                    .computeIfAbsent(enabled[s], key -> new ArrayList<>())
                    .add(s);
        }
        // The commonest set of actions needs no line.
        BitSet usual = Collections.max(
                        statesByActions.entrySet(),
                        Comparator.comparingInt(entry -> entry.getValue().size()))
                .getKey();
        statesByActions.remove(usual);
        List<Agent.Permission> protocol = new ArrayList<>();
        statesByActions.forEach((actions, states) -> protocol.add(new Agent.Permission(
                Condition.among(state, states), actions.stream().boxed().toList())));
        Variable action = Variable.enumeration(actor.name(), actor.actions());
        List<Integer> otherwise = usual.stream().boxed().toList();
        return new Agent(actor.name(), action, new Agent.Classes(state, classes), protocol, otherwise);
    }

    private List<Update.Line> lines() {
        Map<Integer, List<Condition>> ordinary = new HashMap<>();
        List<Condition> jointActions = new ArrayList<>();
        for (ExplicitModel.Transition transition : source.transitions()) {
            jointActions.add(Condition.any(
                    transition.products().stream().map(this::condition).toList()));
            if (!transition.fallback()) {
                ordinary.computeIfAbsent(transition.from(), key -> new ArrayList<>())
                        .add(jointActions.get(jointActions.size() - 1));
            }
        }
        List<Update.Line> lines = new ArrayList<>();
        for (ExplicitModel.Transition transition : source.transitions()) {
            List<Condition> guard = new ArrayList<>(
                    List.of(new Condition.Is(state, transition.from()), jointActions.get(lines.size())));
            if (transition.fallback() && ordinary.containsKey(transition.from())) {
                guard.add(new Condition.Not(Condition.any(ordinary.get(transition.from()))));
            }
            lines.add(new Update.Line(Condition.all(guard), List.of(new Assignment.Fixed(state, transition.to())), 0));
        }
        return lines;
    }

    private Condition condition(ExplicitModel.Product product) {
        List<Condition> parts = new ArrayList<>(agents.size());
        for (int agent = 0; agent < agents.size(); agent++) {
            List<Integer> actions = product.actions().get(agent);
            if (!actions.isEmpty()) {
                Variable action = agents.get(agent).action();
                parts.add(choices.get(agent).computeIfAbsent(actions, codes -> Condition.among(action, codes)));
            }
        }
        return Condition.all(parts);
    }
}
