package org.blindfold.internal.json;

import com.fasterxml.jackson.core.JsonToken;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.Query;
import org.blindfold.internal.input.FormulaNames;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.Limits;
import org.blindfold.internal.input.ModelFile;
import org.blindfold.internal.input.Place;
import org.blindfold.internal.json.JsonCursor.Text;
import org.blindfold.internal.logic.FormulaReader;
import org.blindfold.internal.model.ExplicitModel;
import org.blindfold.internal.model.ExplicitTranslation;
import org.blindfold.internal.model.Model;

/** Reads the JSON format of Ferrando and Malvone's tool. */
public final class JsonModelReader {
    private static final List<String> KEYS = List.of(
            "states", "agents", "transitions", "groups", "group", "formula", "formulas", "atoms", "fairness", "name");
    private static final List<String> STATE_KEYS = List.of("name", "initial", "labels", "falseLabels");
    private static final List<String> AGENT_KEYS = List.of("name", "actions", "indistinguishableStates");
    private static final List<String> GROUP_KEYS = List.of("name", "agents");
    private static final int MOST_EXAMPLES = 3;

    private final String text;
    private final JsonCursor json;
    private final Names stateNames = new Names("state");
    private final Names agentNames = new Names("agent");
    private final Names groupNames = new Names("group");
    private final List<Names> actionNames = new ArrayList<>();
    private final List<ExplicitModel.State> states = new ArrayList<>();
    private final List<List<List<Text>>> confusions = new ArrayList<>();
    private final List<List<Text>> groupMembers = new ArrayList<>();
    private final List<ExplicitModel.Transition> transitions = new ArrayList<>();
    private final List<String> atoms = new ArrayList<>();
    private final List<Text> formulas = new ArrayList<>();
    private final List<Text> fairness = new ArrayList<>();
    private final List<String> looseness = new ArrayList<>();
    private Place statesPlace = Place.START;
    private boolean transitionsSkipped;
    private boolean oldFormula;

    private JsonModelReader(String text) {
        this.text = text;
        this.json = new JsonCursor(text);
    }

    public static ModelFile read(String text) {
        return new JsonModelReader(text).read();
    }

    private ModelFile read() {
        json.object("the model", KEYS, KEYS.subList(0, 3), this::member);
        json.end();
        if (states.stream().noneMatch(ExplicitModel.State::initial)) {
            throw new InputError(statesPlace, "no initial state; mark one with \"initial\": true");
        }
        if (transitionsSkipped) {
            JsonCursor again = new JsonCursor(text);
            again.object("the model", KEYS, List.of(), key -> {
                if (key.equals("transitions")) {
                    readTransitions(again);
                } else {
                    again.skip();
                }
            });
        }
        ExplicitTranslation translation =
                new ExplicitTranslation(new ExplicitModel(states, actors(), transitions, groups(), atoms, List.of()));
        summarise("agents gain the actions that they take elsewhere in a class", translation.borrowedActions());
        FormulaNames names = new FormulaNames(translation.model());
        List<Formula> constraints = new ArrayList<>();
        for (Text constraint : fairness) {
            constraints.add(formula(constraint, names).formula());
            if (constraints.get(constraints.size() - 1).contains(part -> part instanceof Formula.Strategic)) {
                throw new InputError(constraint.place(), "a fairness constraint cannot have a coalition");
            }
        }
        Model model = names.define(constraints).withFairness(constraints);
        ModelFile.Formulas own = warn -> {
            if (oldFormula) {
                warn.accept(
                        "'formula' is an object, an older dialect that is not read; give the formula with --formula");
            }
            return formulas.stream()
                    .map(formula -> formula(formula, new FormulaNames(model)))
                    .toList();
        };
        return new ModelFile(model, own, () -> new FormulaNames(model), Map.of(), List.of(), looseness, Set.of());
    }

    private void member(String key) {
        switch (key) {
            case "states" -> {
                statesPlace = json.place();
                json.array("the states", this::state);
            }
            case "agents" -> {
                json.array("the agents", this::agent);
                if (agentNames.size() == 0) {
                    throw json.error("the model has no agents");
                }
            }
            case "transitions" -> {
                transitionsSkipped = states.isEmpty() || agentNames.size() == 0;
                if (transitionsSkipped) {
                    json.skip();
                } else {
                    readTransitions(json);
                }
            }
            case "groups" -> json.array("the groups", this::group);
            case "group" -> group();
            case "formula" -> {
                oldFormula = json.isAt(JsonToken.START_OBJECT);
                if (oldFormula) {
                    json.skip();
                } else {
                    formulas.add(json.placed("a formula"));
                }
            }
            case "formulas" -> formulas.addAll(texts("the formulas", "a formula"));
            case "fairness" -> fairness.addAll(texts("the fairness constraints", "a formula"));
            case "atoms" -> json.array("the atoms", () -> atoms.add(json.string("an atom")));
            default -> json.skip();
        }
    }

    private List<Text> texts(String list, String element) {
        return json.list(list, () -> json.placed(element));
    }

    private void readTransitions(JsonCursor cursor) {
        JsonTransitions reader = new JsonTransitions(cursor, stateNames, agentNames, actionNames);
        transitions.addAll(reader.read());
        summarise("an agent left out of a joint action may play anything", reader.incomplete());
    }

    private void summarise(String rule, List<String> cases) {
        if (!cases.isEmpty()) {
            String more = cases.size() > MOST_EXAMPLES ? " and " + (cases.size() - MOST_EXAMPLES) + " more" : "";
            looseness.add(rule + ": " + String.join(", ", cases.subList(0, Math.min(MOST_EXAMPLES, cases.size())))
                    + more);
        }
    }

    private void state() {
        Text[] name = new Text[1];
        boolean[] initial = new boolean[1];
        List<String> labels = new ArrayList<>();
        json.object("a state", STATE_KEYS, List.of("name"), key -> {
            switch (key) {
                case "name" -> name[0] = json.placed("the name");
                case "initial" -> initial[0] = json.bool(key);
                case "labels" -> json.array("the labels", () -> labels.add(json.string("a label")));
                default -> json.skip();
            }
        });
        stateNames.declare(name[0]);
        states.add(new ExplicitModel.State(name[0].value(), initial[0], labels));
    }

    private void agent() {
        Names actions = new Names("action");
        List<List<Text>> confused = new ArrayList<>();
        json.object("an agent", AGENT_KEYS, AGENT_KEYS.subList(0, 2), key -> {
            switch (key) {
                case "name" -> agentNames.declare(json.placed("the name"));
                case "actions" -> texts("the actions", "an action").forEach(actions::declare);
                default ->
                    json.array("the lists of states", () -> confused.add(texts("indistinguishable states", "a state")));
            }
        });
        if (actions.size() == 0) {
            throw json.error("this agent has no actions");
        }
        if (agentNames.size() > Limits.VARIABLES) {
            throw json.error("more agents than the limit of " + Limits.VARIABLES);
        }
        actionNames.add(actions);
        confusions.add(confused);
    }

    private void group() {
        json.object("a group", GROUP_KEYS, GROUP_KEYS, key -> {
            if (key.equals("name")) {
                groupNames.declare(json.placed("the name"));
            } else {
                groupMembers.add(texts("the group's agents", "an agent"));
            }
        });
    }

    private List<ExplicitModel.Actor> actors() {
        List<ExplicitModel.Actor> actors = new ArrayList<>();
        for (String name : agentNames.all()) {
            List<List<Integer>> confused = new ArrayList<>();
            for (List<Text> list : confusions.get(actors.size())) {
                confused.add(list.stream().map(stateNames::number).toList());
            }
            actors.add(
                    new ExplicitModel.Actor(name, actionNames.get(actors.size()).all(), confused));
        }
        return actors;
    }

    private Map<String, List<String>> groups() {
        Map<String, List<String>> groups = new LinkedHashMap<>();
        for (String name : groupNames.all()) {
            List<Text> members = groupMembers.get(groups.size());
            members.forEach(agentNames::number);
            groups.put(name, members.stream().map(Text::value).toList());
        }
        return groups;
    }

    static Query formula(Text formula, FormulaNames names) {
        try {
            return FormulaReader.read(formula.value().replace('\n', ' '), names);
        } catch (InputError e) {
            throw e.from(new Place(formula.place().line(), formula.place().column() + 1));
        }
    }
}
