package org.blindfold.internal.json;

import java.util.ArrayList;
import java.util.List;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.FormulaPrinter;
import org.blindfold.internal.model.ExplicitModel;

/** Writes an explicit model in the format that {@link JsonModelReader} reads. */
public final class JsonModelWriter {
    private JsonModelWriter() {}

    public static String write(ExplicitModel model, List<Formula> formulas) {
        List<Object> transitions = new ArrayList<>();
        for (ExplicitModel.Transition transition : model.transitions()) {
            transition.products().forEach(product -> transitions.add(transition(model, transition, product)));
        }
        List<Object> groups = new ArrayList<>();
        model.groups()
                .forEach((name, members) -> groups.add(new JsonObject()
                        .with("name", name)
                        .with("agents", members)
                        .inline()));
        List<String> fairness =
                model.fairness().stream().map(FormulaPrinter::print).toList();
        return new JsonObject()
                .with("states", model.states(), JsonModelWriter::state)
                .with("agents", model.agents(), agent -> agent(model, agent))
                .with("transitions", transitions)
                .with("groups", groups)
                .withIf(!model.atoms().isEmpty(), "atoms", new JsonObject.Inline(model.atoms()))
                .withIf(!fairness.isEmpty(), "fairness", fairness)
                .with("formulas", formulas, FormulaPrinter::print)
                .pretty();
    }

    private static Object state(ExplicitModel.State state) {
        return new JsonObject()
                .with("name", state.name())
                .withIf(state.initial(), "initial", true)
                .with("labels", state.labels())
                .inline();
    }

    private static Object agent(ExplicitModel model, ExplicitModel.Actor agent) {
        return new JsonObject()
                .with("name", agent.name())
                .with("actions", agent.actions())
                .with(
                        "indistinguishableStates",
                        agent.confused(),
                        list -> list.stream()
                                .map(state -> model.states().get(state).name())
                                .toList())
                .inline();
    }

    private static Object transition(
            ExplicitModel model, ExplicitModel.Transition transition, ExplicitModel.Product product) {
        List<Object> parts = new ArrayList<>();
        for (int i = 0; i < model.agents().size(); i++) {
            ExplicitModel.Actor agent = model.agents().get(i);
            List<Integer> actions = product.actions().get(i);
            if (!actions.isEmpty()) {
                parts.add(new JsonObject().with("agent", agent.name()).with("actions", actions, agent.actions()::get));
            }
        }
        return new JsonObject()
                .with("fromState", model.states().get(transition.from()).name())
                .with("toState", model.states().get(transition.to()).name())
                .with("multipleAgentActions", parts)
                .withIf(transition.fallback(), "defaultTransition", true)
                .inline();
    }
}
