package org.blindfold.internal.json;

import com.fasterxml.jackson.core.JsonToken;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.FormulaPrinter;
import org.blindfold.internal.input.FormulaNames;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.Limits;
import org.blindfold.internal.input.Place;
import org.blindfold.internal.input.Suggestions;
import org.blindfold.internal.strategy.Certificate;
import org.blindfold.internal.strategy.Cube;
import org.jspecify.annotations.Nullable;

/** The strategy format. Every later release must go on reading each version that was ever written. */
public final class StrategyFile {
    /** Version 2 adds memory variables and constants. A file that needs nothing of it is written as version 1. */
    private static final int VERSION = 2;

    private static final String FORMAT = "blindfold-strategy";
    private static final int MOST_MEMORY = 1 << 24;
    private static final List<String> KEYS =
            List.of("version", "formulas", "strategies", "format", "semantics", "subjective", "constants");
    private static final List<String> STRATEGY_KEYS = List.of("formula", "controllers", "from");
    private static final List<String> MACHINE_KEYS = List.of("agent", "rules", "memory", "variables");
    private static final List<String> VARIABLE_KEYS = List.of("name", "values", "initial", "about", "updates");
    private static final List<String> UPDATE_KEYS = List.of("value", "when", "played", "sees");
    private static final List<String> RULE_KEYS = List.of("action", "memory", "when", "next");

    private final JsonCursor json;
    private final FormulaNames names;
    private final List<Formula> claims = new ArrayList<>();
    private final List<Certificate.Strategy> strategies = new ArrayList<>();
    private final IdentityHashMap<Cube, Place> places = new IdentityHashMap<>();
    private Settings.Semantics semantics = Settings.Semantics.PERFECT_RECALL;
    private boolean subjective;
    private int version;
    private @Nullable Place firstVariables;
    private @Nullable Place constantsPlace;

    private StrategyFile(String text, FormulaNames names) {
        this.json = new JsonCursor(text);
        this.names = names;
    }

    /** {@code constants} are those of the model. */
    public static String write(Certificate certificate, Map<String, Long> constants) {
        boolean hasVariables = certificate.strategies().stream()
                .flatMap(strategy -> strategy.controllers().stream())
                .anyMatch(machine -> !machine.variables().isEmpty());
        return new JsonObject()
                .with("format", FORMAT)
                .with("version", hasVariables || !constants.isEmpty() ? VERSION : 1)
                .withIf(!constants.isEmpty(), "constants", new JsonObject.Inline(constants))
                .with("semantics", certificate.semantics().code())
                .with("subjective", certificate.subjective())
                .with("formulas", certificate.claims(), FormulaPrinter::print)
                .with("strategies", certificate.strategies(), StrategyFile::written)
                .pretty();
    }

    private static Object written(Certificate.Strategy strategy) {
        JsonObject entry = new JsonObject().with("formula", FormulaPrinter.print(strategy.formula()));
        List<Cube> from = strategy.from();
        if (from != null) {
            entry.with("from", from, cube -> new JsonObject.Inline(cube.values()));
        }
        return entry.with("controllers", strategy.controllers(), StrategyFile::written);
    }

    private static Object written(Certificate.Machine machine) {
        List<Object> variables =
                machine.variables().stream().map(StrategyFile::written).toList();
        return new JsonObject()
                .with("agent", machine.agent())
                .with("memory", machine.memory())
                .withIf(!variables.isEmpty(), "variables", variables)
                .with(
                        "rules",
                        machine.rules(),
                        rule -> new JsonObject()
                                .withIf(rule.memory() != Certificate.ANY, "memory", rule.memory())
                                .with("when", rule.when().values())
                                .with("action", rule.action())
                                .withIf(rule.next() != Certificate.ANY, "next", rule.next())
                                .inline());
    }

    private static Object written(Certificate.MemoryVariable variable) {
        return new JsonObject()
                .with("name", variable.name())
                .with("about", variable.about())
                .with("values", new JsonObject.Inline(variable.values()))
                .with("initial", variable.initial())
                .with(
                        "updates",
                        variable.updates(),
                        update -> new JsonObject()
                                .withIf(
                                        !update.when().values().isEmpty(),
                                        "when",
                                        update.when().values())
                                .withIf(!update.played().isEmpty(), "played", update.played())
                                .withIf(
                                        !update.sees().values().isEmpty(),
                                        "sees",
                                        update.sees().values())
                                .with("value", update.value())
                                .inline());
    }

    /** The constants that a file records. They are needed first, since its formulas are read against the model. */
    public static Map<String, Long> constants(String text) {
        Map<String, Long> constants = new LinkedHashMap<>();
        try {
            JsonCursor json = new JsonCursor(text);
            json.map("the strategy file", key -> {
                if (key.equals("constants")) {
                    json.map("the constants", name -> constants.put(name, constant(json)));
                } else {
                    json.skip();
                }
            });
        } catch (InputError e) {
            throw e.quoting(text);
        }
        return constants;
    }

    private static long constant(JsonCursor json) {
        Place place = json.place();
        String value = json.isAt(JsonToken.VALUE_NUMBER_INT) ? json.string("a constant") : "";
        if (!value.matches("-?\\d{1,10}") || Math.abs(Long.parseLong(value)) > Limits.INTEGER) {
            throw new InputError(place, "a constant must be an integer of at most 32 bits");
        }
        return Long.parseLong(value);
    }

    /** Formulas and agents are read against {@code names}; whether the controllers fit the model is for the certifier to say. */
    public static Certificate read(String text, FormulaNames names) {
        try {
            return new StrategyFile(text, names).read();
        } catch (InputError e) {
            throw e.quoting(text);
        }
    }

    private Certificate read() {
        json.object("the strategy file", KEYS, KEYS.subList(0, 3), this::member);
        json.end();
        if (firstVariables != null && version < 2) {
            throw new InputError(firstVariables, "memory variables need \"version\": 2");
        }
        if (constantsPlace != null && version < 2) {
            throw new InputError(constantsPlace, "constants need \"version\": 2");
        }
        if (claims.isEmpty()) {
            throw new InputError(Place.START, "'formulas' is empty, so there is nothing to certify");
        }
        boolean informed = semantics == Settings.Semantics.PERFECT_INFORMATION;
        if (subjective && informed) {
            throw new InputError(Place.START, "'subjective' needs semantics iR or ir");
        }
        ShortNames shortNames = new ShortNames(names.model(), informed, cube -> places.getOrDefault(cube, Place.START));
        strategies.replaceAll(shortNames::complete);
        return new Certificate(semantics, subjective, claims, List.copyOf(strategies));
    }

    private void member(String key) {
        switch (key) {
            case "format" -> {
                if (!json.string(key).equals(FORMAT)) {
                    throw json.error("the format must be '" + FORMAT + "'");
                }
            }
            case "version" -> {
                version = json.integer("the version", 1, Integer.MAX_VALUE);
                if (version > VERSION) {
                    throw json.error("this release reads strategy files up to version " + VERSION);
                }
            }
            case "semantics" ->
                semantics = Settings.Semantics.of(json.string(key))
                        .orElseThrow(() -> json.error("the semantics must be iR, IR or ir"));
            case "constants" -> {
                constantsPlace = json.place();
                json.skip();
            }
            case "subjective" -> subjective = json.bool(key);
            case "formulas" -> claims.addAll(json.list("the formulas", this::formula));
            default -> strategies.addAll(json.list("the strategies", this::strategy));
        }
    }

    private Formula formula() {
        return JsonModelReader.formula(json.placed("a formula"), names).formula();
    }

    private Certificate.Strategy strategy() {
        List<Formula.Strategic> formula = new ArrayList<>();
        List<List<Cube>> from = new ArrayList<>();
        List<Certificate.Machine> machines = new ArrayList<>();
        json.object("a strategy", STRATEGY_KEYS, STRATEGY_KEYS.subList(0, 2), key -> {
            if (key.equals("from")) {
                from.add(json.list("the starting states", this::cube));
            } else if (key.equals("controllers")) {
                machines.addAll(json.list("the controllers", this::machine));
            } else if (formula() instanceof Formula.Strategic strategic && !strategic.dual()) {
                formula.add(strategic);
            } else {
                throw json.error("a strategy's formula must have the form <<agents>> path");
            }
        });
        return new Certificate.Strategy(formula.get(0), from.isEmpty() ? null : from.get(0), machines);
    }

    private Certificate.Machine machine() {
        String[] agent = new String[1];
        int[] memory = {1};
        Map<Place, Certificate.Rule> rules = new LinkedHashMap<>();
        Map<String, Certificate.MemoryVariable> variables = new LinkedHashMap<>();
        json.object("a controller", MACHINE_KEYS, MACHINE_KEYS.subList(0, 2), key -> {
            switch (key) {
                case "agent" -> agent[0] = agent();
                case "memory" -> memory[0] = json.integer("the number of memory states", 1, MOST_MEMORY);
                case "variables" -> json.array("the variables", () -> addVariable(variables));
                default -> json.array("the rules", () -> rules.put(json.place(), rule()));
            }
        });
        rules.forEach((place, rule) -> {
            if (Math.max(rule.memory(), rule.next()) >= memory[0]) {
                throw new InputError(place, "this controller's memory states are 0 to " + (memory[0] - 1));
            }
        });
        return new Certificate.Machine(
                agent[0], memory[0], List.copyOf(variables.values()), List.copyOf(rules.values()));
    }

    private String agent() {
        String name = json.string("the agent");
        if (names.model().agentIndex(name) < 0) {
            throw json.error(Suggestions.unknown("agent", name, names.model().agentNames()));
        }
        return name;
    }

    private void addVariable(Map<String, Certificate.MemoryVariable> variables) {
        Place place = json.place();
        firstVariables = firstVariables == null ? place : firstVariables;
        Map<String, String> words = new HashMap<>();
        List<String> values = new ArrayList<>();
        Map<Place, String> assigned = new LinkedHashMap<>();
        List<Certificate.Update> updates = new ArrayList<>();
        json.object("a memory variable", VARIABLE_KEYS, VARIABLE_KEYS.subList(0, 3), key -> {
            switch (key) {
                case "values" -> values.addAll(json.list("the values", this::value));
                case "updates" -> updates.addAll(json.list("the updates", () -> update(assigned)));
                case "initial" -> words.put(key, assignedValue(assigned));
                default -> words.put(key, json.string("'" + key + "'"));
            }
        });
        String name = Objects.requireNonNull(words.get("name"));
        Set<String> distinct = new HashSet<>(values);
        if (variables.containsKey(name)) {
            throw new InputError(place, "a second memory variable is named " + name);
        }
        if (distinct.size() < values.size()) {
            throw new InputError(place, name + " has the same value twice");
        }
        assigned.forEach((at, value) -> {
            if (!distinct.contains(value)) {
                throw new InputError(at, Suggestions.unknown("value", value, values));
            }
        });
        String initial = Objects.requireNonNull(words.get("initial"));
        variables.put(name, new Certificate.MemoryVariable(name, words.get("about"), values, initial, updates));
    }

    private String assignedValue(Map<Place, String> assigned) {
        assigned.put(json.place(), value());
        return value();
    }

    private Certificate.Update update(Map<Place, String> assigned) {
        Cube[] conditions = {new Cube(Map.of()), new Cube(Map.of())};
        List<String> played = new ArrayList<>();
        String[] value = new String[1];
        json.object("an update", UPDATE_KEYS, UPDATE_KEYS.subList(0, 1), key -> {
            switch (key) {
                case "value" -> value[0] = assignedValue(assigned);
                case "played" -> {
                    played.addAll(values());
                    if (played.isEmpty()) {
                        throw json.error("'played' lists no action; leave it out to allow any");
                    }
                }
                default -> conditions[key.equals("sees") ? 1 : 0] = cube();
            }
        });
        return new Certificate.Update(conditions[0], played, conditions[1], value[0]);
    }

    private Certificate.Rule rule() {
        int[] memories = {Certificate.ANY, Certificate.ANY};
        String[] action = new String[1];
        Cube[] when = {new Cube(Map.of())};
        json.object("a rule", RULE_KEYS, RULE_KEYS.subList(0, 1), key -> {
            switch (key) {
                case "action" -> action[0] = json.string("the action");
                case "when" -> when[0] = cube();
                default -> memories[key.equals("next") ? 1 : 0] = json.integer("a memory state", 0, MOST_MEMORY);
            }
        });
        return new Certificate.Rule(memories[0], when[0], action[0], memories[1]);
    }

    private Cube cube() {
        Map<String, List<String>> values = new LinkedHashMap<>();
        Place place = json.place();
        json.map("a condition", variable -> values.put(variable, values()));
        Cube cube = new Cube(values);
        places.put(cube, place);
        return cube;
    }

    private List<String> values() {
        return json.isAt(JsonToken.START_ARRAY) ? json.list("the values", this::value) : List.of(value());
    }

    private String value() {
        boolean bool = json.isAt(JsonToken.VALUE_TRUE) || json.isAt(JsonToken.VALUE_FALSE);
        return bool ? String.valueOf(json.bool("a value")) : json.string("a value");
    }
}
