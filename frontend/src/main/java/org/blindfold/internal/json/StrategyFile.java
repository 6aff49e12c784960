package org.blindfold.internal.json;

import com.fasterxml.jackson.core.JsonToken;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.FormulaPrinter;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.Place;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.strategy.Certificate;
import org.blindfold.internal.strategy.Cube;

/** The strategy format. Every later release must go on reading each version that was ever written. */
public final class StrategyFile {
    private static final int VERSION = 1;
    private static final String FORMAT = "blindfold-strategy";
    private static final int MOST_MEMORY = 1 << 24;
    private static final List<String> KEYS =
            List.of("version", "formulas", "strategies", "format", "semantics", "subjective");
    private static final List<String> STRATEGY_KEYS = List.of("formula", "controllers", "from");
    private static final List<String> MACHINE_KEYS = List.of("agent", "rules", "memory");
    private static final List<String> RULE_KEYS = List.of("action", "memory", "when", "next");

    private final JsonCursor json;
    private final Model model;
    private final List<Formula> claims = new ArrayList<>();
    private final List<Certificate.Strategy> strategies = new ArrayList<>();
    private Settings.Semantics semantics = Settings.Semantics.PERFECT_RECALL;
    private boolean subjective;

    private StrategyFile(String text, Model model) {
        this.json = new JsonCursor(text);
        this.model = model;
    }

    public static String write(Certificate certificate) {
        List<Object> strategies = new ArrayList<>();
        for (Certificate.Strategy strategy : certificate.strategies()) {
            Map<String, Object> entry = JsonOutput.object("formula", FormulaPrinter.print(strategy.formula()));
            List<Cube> from = strategy.from();
            if (from != null) {
                entry.put(
                        "from",
                        from.stream()
                                .map(cube -> new JsonOutput.Inline(cube.values()))
                                .toList());
            }
            entry.put(
                    "controllers",
                    strategy.controllers().stream().map(StrategyFile::machine).toList());
            strategies.add(entry);
        }
        return JsonOutput.pretty(JsonOutput.object(
                "format",
                FORMAT,
                "version",
                VERSION,
                "semantics",
                certificate.semantics().code(),
                "subjective",
                certificate.subjective(),
                "formulas",
                certificate.claims().stream().map(FormulaPrinter::print).toList(),
                "strategies",
                strategies));
    }

    private static Object machine(Certificate.Machine machine) {
        List<Object> rules = new ArrayList<>();
        for (Certificate.Rule rule : machine.rules()) {
            Map<String, Object> entry = JsonOutput.object(
                    "memory",
                    rule.memory(),
                    "when",
                    rule.when().values(),
                    "action",
                    rule.action(),
                    "next",
                    rule.next());
            entry.values().removeIf(value -> value.equals(Certificate.ANY));
            rules.add(new JsonOutput.Inline(entry));
        }
        return JsonOutput.object("agent", machine.agent(), "memory", machine.memory(), "rules", rules);
    }

    /** Formulas are read against {@code model}; whether the controllers fit it is for the certifier to say. */
    public static Certificate read(String text, Model model) {
        try {
            return new StrategyFile(text, model).read();
        } catch (InputError e) {
            throw e.quoting(text);
        }
    }

    private Certificate read() {
        json.object("the strategy file", KEYS, KEYS.subList(0, 3), this::member);
        json.end();
        if (claims.isEmpty()) {
            throw new InputError(Place.START, "'formulas' is empty, so there is nothing to certify");
        }
        if (subjective && semantics == Settings.Semantics.PERFECT_INFORMATION) {
            throw new InputError(Place.START, "'subjective' needs semantics iR or ir");
        }
        return new Certificate(semantics, subjective, claims, strategies);
    }

    private void member(String key) {
        switch (key) {
            case "format" -> {
                if (!json.string(key).equals(FORMAT)) {
                    throw json.error("the format must be '" + FORMAT + "'");
                }
            }
            case "version" -> {
                if (json.integer("the version", 1, Integer.MAX_VALUE) > VERSION) {
                    throw json.error("this release reads strategy files up to version " + VERSION);
                }
            }
            case "semantics" ->
                semantics = Settings.Semantics.of(json.string(key))
                        .orElseThrow(() -> json.error("the semantics must be iR, IR or ir"));
            case "subjective" -> subjective = json.bool(key);
            case "formulas" -> claims.addAll(json.list("the formulas", this::formula));
            default -> strategies.addAll(json.list("the strategies", this::strategy));
        }
    }

    private Formula formula() {
        return JsonModelReader.formula(json.placed("a formula"), model).formula();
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
        json.object("a controller", MACHINE_KEYS, MACHINE_KEYS.subList(0, 2), key -> {
            switch (key) {
                case "agent" -> agent[0] = json.string("the agent");
                case "memory" -> memory[0] = json.integer("the number of memory states", 1, MOST_MEMORY);
                default -> json.array("the rules", () -> rules.put(json.place(), rule()));
            }
        });
        rules.forEach((place, rule) -> {
            if (Math.max(rule.memory(), rule.next()) >= memory[0]) {
                throw new InputError(place, "this controller's memory states are 0 to " + (memory[0] - 1));
            }
        });
        return new Certificate.Machine(agent[0], memory[0], List.copyOf(rules.values()));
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
        json.map(
                "a condition",
                variable -> values.put(
                        variable,
                        json.isAt(JsonToken.START_ARRAY) ? json.list("the values", this::value) : List.of(value())));
        return new Cube(values);
    }

    private String value() {
        boolean bool = json.isAt(JsonToken.VALUE_TRUE) || json.isAt(JsonToken.VALUE_FALSE);
        return bool ? String.valueOf(json.bool("a value")) : json.string("a value");
    }
}
