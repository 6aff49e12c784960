package org.blindfold.internal.json;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.Place;
import org.blindfold.internal.model.ExplicitModel;

/** Reads the transitions of a JSON model whose states and agents are known. */
final class JsonTransitions {
    private static final List<String> KEYS =
            List.of("fromState", "toState", "agentActions", "multipleAgentActions", "defaultTransition");
    private static final List<String> SINGLE = List.of("agent", "action");
    private static final List<String> MULTIPLE = List.of("agent", "actions");

    private final JsonCursor json;
    private final Names states;
    private final Names agents;
    private final List<Names> actions;
    private final List<List<Integer>> singletons = new ArrayList<>();
    private final List<String> incomplete = new ArrayList<>();

    JsonTransitions(JsonCursor json, Names states, Names agents, List<Names> actions) {
        this.json = json;
        this.states = states;
        this.agents = agents;
        this.actions = actions;
    }

    List<ExplicitModel.Transition> read() {
        return json.list("the transitions", this::transition);
    }

    /** The places of the joint actions that leave out an agent. */
    List<String> incomplete() {
        return incomplete;
    }

    private ExplicitModel.Transition transition() {
        Place place = json.place();
        int[] ends = new int[2];
        boolean[] fallback = new boolean[1];
        List<ExplicitModel.Product> products = new ArrayList<>();
        json.object("a transition", KEYS, KEYS.subList(0, 2), key -> {
            switch (key) {
                case "agentActions" ->
                    json.array("the joint actions", () -> product(SINGLE).ifPresent(products::add));
                case "multipleAgentActions" -> product(MULTIPLE).ifPresent(products::add);
                case "defaultTransition" -> fallback[0] = json.bool(key);
                default -> ends[KEYS.indexOf(key)] = states.number(json.placed("a state"));
            }
        });
        if (products.isEmpty() && !fallback[0]) {
            throw new InputError(
                    place, "this transition has no joint action; give agentActions or multipleAgentActions");
        }
        if (products.isEmpty()) {
            products.add(new ExplicitModel.Product(Collections.nCopies(agents.size(), List.of())));
        }
        return new ExplicitModel.Transition(ends[0], ends[1], products, fallback[0]);
    }

    /** Empty for an empty list, which real files write for the key that they do not use. */
    private Optional<ExplicitModel.Product> product(List<String> keys) {
        Place place = json.place();
        List<List<Integer>> chosen = new ArrayList<>(Collections.nCopies(agents.size(), List.of()));
        int[] count = new int[1];
        JsonCursor.Text[] agent = new JsonCursor.Text[1];
        List<JsonCursor.Text> named = new ArrayList<>();
        Consumer<String> member = key -> {
            switch (key) {
                case "agent" -> agent[0] = json.placed("an agent");
                case "action" -> named.add(json.placed("an action"));
                default -> json.array("the actions", () -> named.add(json.placed("an action")));
            }
        };
        json.array("a joint action", () -> {
            named.clear();
            json.object("an agent's part of a joint action", keys, keys, member);
            int index = agents.number(agent[0]);
            if (!chosen.get(index).isEmpty() || named.isEmpty()) {
                String fault = named.isEmpty() ? "has no action here" : "acts twice in one joint action";
                throw new InputError(agent[0].place(), "'" + agent[0].value() + "' " + fault);
            }
            chosen.set(index, codes(actions.get(index), named));
            count[0]++;
        });
        if (count[0] > 0 && count[0] < agents.size()) {
            incomplete.add("line " + place.line());
        }
        return count[0] == 0 ? Optional.empty() : Optional.of(new ExplicitModel.Product(chosen));
    }

    /** Single actions share their lists, since a large file is mostly made of them. */
    private List<Integer> codes(Names declared, List<JsonCursor.Text> named) {
        if (named.size() > 1) {
            return named.stream().map(declared::number).toList();
        }
        int code = declared.number(named.get(0));
        while (singletons.size() <= code) {
            singletons.add(List.of(singletons.size()));
        }
        return singletons.get(code);
    }
}
