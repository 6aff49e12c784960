package org.blindfold.internal.evidence;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.strategy.Certificate;
import org.blindfold.internal.strategy.Cube;

/** A strategy in words. What holds for several agents alike is said once. */
final class StrategyWords {
    private static final int MOST_LINES = 200;
    private static final int FEW = 4;

    private final Names names;
    private final List<String> words = new ArrayList<>();

    private StrategyWords(Names names) {
        this.names = names;
    }

    /** If {@code terse}, many agents count as alike even if they play different actions under the same conditions. */
    static List<String> of(Model model, Certificate.Strategy strategy, boolean terse) {
        Map<String, Certificate.Machine> machines = new LinkedHashMap<>();
        Map<String, Certificate.Machine> shapes = new LinkedHashMap<>();
        for (Certificate.Machine machine : strategy.controllers()) {
            machines.put(machine.agent(), shape(machine, false, false));
            shapes.put(
                    machine.agent(),
                    shape(machine, true, terse && strategy.controllers().size() > FEW));
        }
        StrategyWords text = new StrategyWords(new Names(model, terse));
        for (Alike<Certificate.Machine> group : Alike.among(shapes, 2, terse)) {
            List<Certificate.Machine> members =
                    group.members().stream().map(machines::get).toList();
            boolean numbered = !Focus.of(group.value()).equals(Focus.of(members.get(0)));
            if (members.size() == 1) {
                text.describe(group.name(), members.get(0), members);
            } else {
                text.describe(
                        "each of " + group.name() + (numbered ? ", with its number for #," : ""),
                        group.value(),
                        members);
            }
        }
        return text.words;
    }

    /** The rules that apply until the objective is met, in short names and without the agent's. */
    private static Certificate.Machine shape(Certificate.Machine machine, boolean anyNumber, boolean anyAction) {
        UnaryOperator<Cube> shorten = Names.within(machine.agent(), Focus.of(machine));
        OptionalInt number = Alike.number(machine.agent());
        UnaryOperator<Cube> rename = cube -> {
            Map<String, List<String>> renamed = new LinkedHashMap<>();
            shorten.apply(cube)
                    .values()
                    .forEach((name, values) -> renamed.put(
                            anyNumber
                                            && number.isPresent()
                                            && machine.variables().isEmpty()
                                    ? name.replace("[" + number.getAsInt() + "]", "[#]")
                                    : name,
                            values));
            return new Cube(renamed);
        };
        List<Certificate.MemoryVariable> variables = machine.variables().stream()
                .map(variable -> new Certificate.MemoryVariable(
                        variable.name(),
                        null,
                        variable.values(),
                        variable.initial(),
                        variable.updates().stream()
                                .map(update -> new Certificate.Update(
                                        rename.apply(update.when()),
                                        update.played(),
                                        rename.apply(update.sees()),
                                        update.value()))
                                .toList()))
                .toList();
        List<Certificate.Rule> rules = machine.rules().stream()
                .filter(rule -> rule.memory() != Certificate.ANY)
                .map(rule -> new Certificate.Rule(
                        rule.memory(), rename.apply(rule.when()), anyAction ? "" : rule.action(), rule.next()))
                .toList();
        return new Certificate.Machine("", machine.memory(), variables, rules);
    }

    private void describe(String who, Certificate.Machine machine, List<Certificate.Machine> members) {
        if (machine.rules().isEmpty()) {
            words.add(who + " may play anything");
            return;
        }
        List<String> kinds = new ArrayList<>();
        if (machine.memory() > 1) {
            kinds.add(machine.memory() + " states, starting in 0");
        }
        if (!machine.variables().isEmpty()) {
            kinds.add(machine.variables().size() + (machine.variables().size() == 1 ? " variable" : " variables"));
        }
        words.add(who + (kinds.isEmpty() ? " needs no memory:" : " uses memory (" + String.join("; ", kinds) + "):"));
        add(rules(machine, members), "rules");
        add(updates(machine.variables()), "lines on what to remember");
    }

    private void add(List<String> lines, String what) {
        lines.stream().limit(MOST_LINES).forEach(line -> words.add("  " + line));
        if (lines.size() > MOST_LINES) {
            words.add("  and " + (lines.size() - MOST_LINES) + " more " + what + "; --strategy writes them all");
        }
    }

    private List<String> rules(Certificate.Machine machine, List<Certificate.Machine> members) {
        List<String> lines = new ArrayList<>();
        int memory = -1;
        for (Certificate.Rule rule : machine.rules()) {
            List<String> actions = members.stream()
                    .map(member -> member.rules().get(lines.size()).action())
                    .distinct()
                    .toList();
            String otherwise = rule.memory() == memory ? "otherwise" : "always";
            lines.add((machine.memory() > 1 ? "in memory " + rule.memory() + ", " : "")
                    + (rule.when().values().isEmpty() ? otherwise : "if " + inWords(rule.when()))
                    + ": play "
                    + (actions.size() == 1 ? actions.get(0) : "its own one of " + Names.list(actions, 30))
                    + (rule.next() == rule.memory() ? "" : " and remember " + rule.next()));
            memory = rule.memory();
        }
        return lines;
    }

    private List<String> updates(List<Certificate.MemoryVariable> variables) {
        List<String> lines = new ArrayList<>();
        for (Certificate.MemoryVariable variable : variables) {
            lines.add(variable.name() + " starts as " + variable.initial());
            for (Certificate.Update update : variable.updates()) {
                lines.add("remember " + variable.name() + " as " + update.value()
                        + (update.played().isEmpty() ? "" : " after playing " + String.join("|", update.played()))
                        + (update.sees().values().isEmpty()
                                ? " after the step"
                                : " on seeing " + inWords(update.sees()))
                        + (update.when().values().isEmpty() ? "" : ", if before it " + inWords(update.when())));
            }
        }
        return lines;
    }

    private String inWords(Cube cube) {
        boolean listed = cube.values().size() == 1 && cube.values().containsKey("state");
        String condition = String.join(" and ", names.condition(cube));
        return listed && !condition.startsWith("state=") ? "in " + condition : condition;
    }
}
