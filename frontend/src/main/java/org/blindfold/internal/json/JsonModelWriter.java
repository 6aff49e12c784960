package org.blindfold.internal.json;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.FormulaPrinter;
import org.blindfold.internal.model.ExplicitModel;

/** Writes an explicit model in the format that {@link JsonModelReader} reads. */
public final class JsonModelWriter {
    private JsonModelWriter() {}

    public static String write(ExplicitModel model, List<Formula> formulas) {
        List<Object> states = new ArrayList<>();
        for (ExplicitModel.State state : model.states()) {
            Map<String, Object> entry = JsonOutput.object("name", state.name());
            if (state.initial()) {
                entry.put("initial", true);
            }
            entry.put("labels", state.labels());
            states.add(new JsonOutput.Inline(entry));
        }
        List<Object> agents = new ArrayList<>();
        for (ExplicitModel.Actor agent : model.agents()) {
            List<List<String>> classes = agent.confused().stream()
                    .map(list -> list.stream()
                            .map(state -> model.states().get(state).name())
                            .toList())
                    .toList();
            agents.add(new JsonOutput.Inline(JsonOutput.object(
                    "name", agent.name(), "actions", agent.actions(), "indistinguishableStates", classes)));
        }
        List<Object> transitions = new ArrayList<>();
        for (ExplicitModel.Transition transition : model.transitions()) {
            transition
                    .products()
                    .forEach(product -> transitions.add(new JsonOutput.Inline(transition(model, transition, product))));
        }
        List<Object> groups = new ArrayList<>();
        model.groups()
                .forEach((name, members) ->
                        groups.add(new JsonOutput.Inline(JsonOutput.object("name", name, "agents", members))));
        Map<String, Object> file =
                JsonOutput.object("states", states, "agents", agents, "transitions", transitions, "groups", groups);
        if (!model.atoms().isEmpty()) {
            file.put("atoms", new JsonOutput.Inline(model.atoms()));
        }
        if (!model.fairness().isEmpty()) {
            file.put(
                    "fairness",
                    model.fairness().stream().map(FormulaPrinter::print).toList());
        }
        file.put("formulas", formulas.stream().map(FormulaPrinter::print).toList());
        return JsonOutput.pretty(file);
    }

    private static Object transition(
            ExplicitModel model, ExplicitModel.Transition transition, ExplicitModel.Product product) {
        List<Object> parts = new ArrayList<>();
        for (int i = 0; i < model.agents().size(); i++) {
            ExplicitModel.Actor agent = model.agents().get(i);
            if (!product.actions().get(i).isEmpty()) {
                parts.add(JsonOutput.object(
                        "agent",
                        agent.name(),
                        "actions",
                        product.actions().get(i).stream()
                                .map(agent.actions()::get)
                                .toList()));
            }
        }
        Map<String, Object> entry = JsonOutput.object(
                "fromState", model.states().get(transition.from()).name(),
                "toState", model.states().get(transition.to()).name(),
                "multipleAgentActions", parts);
        if (transition.fallback()) {
            entry.put("defaultTransition", true);
        }
        return entry;
    }
}
