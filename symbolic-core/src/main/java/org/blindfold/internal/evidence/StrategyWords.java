package org.blindfold.internal.evidence;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.strategy.Certificate;
import org.blindfold.internal.strategy.Certificate.Machine;
import org.blindfold.internal.strategy.Certificate.MemoryVariable;
import org.blindfold.internal.strategy.Certificate.Rule;
import org.blindfold.internal.strategy.Certificate.Update;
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
        Map<String, Machine> machines = new LinkedHashMap<>();
        Map<String, Machine> shapes = new LinkedHashMap<>();
        boolean anyAction = terse && strategy.controllers().size() > FEW;
        for (Machine machine : strategy.controllers()) {
            machines.put(machine.agent(), shape(model, machine, false, false));
            shapes.put(machine.agent(), shape(model, machine, true, anyAction));
        }
        StrategyWords text = new StrategyWords(new Names(model, terse));
        for (Alike<Machine> group : Alike.among(shapes, 2, terse)) {
            List<Machine> members = group.members().stream().map(machines::get).toList();
            boolean numbered = !Focus.of(group.value()).equals(Focus.of(members.get(0)));
            String each = "each of " + group.name() + (numbered ? ", with its number for #," : "");
            boolean alone = members.size() == 1;
            text.describe(alone ? group.name() : each, alone ? members.get(0) : group.value(), members);
        }
        return text.words;
    }

    /** The rules that apply until the objective is met, in short names and without the agent's. */
    private static Machine shape(Model model, Machine machine, boolean anyNumber, boolean anyAction) {
        UnaryOperator<String> shorten = new Names(model, false)
                .within(machine.agent(), Focus.of(machine))
                .shortName();
        OptionalInt number = Alike.number(machine.agent());
        UnaryOperator<String> rename =
                anyNumber && number.isPresent() && machine.variables().isEmpty()
                        ? name -> shorten.apply(name).replace("[" + number.getAsInt() + "]", "[#]")
                        : shorten;
        List<MemoryVariable> variables = new ArrayList<>();
        for (MemoryVariable variable : machine.variables()) {
            List<Update> updates = variable.updates().stream()
                    .map(old -> new Update(
                            old.when().renamed(rename), old.played(), old.sees().renamed(rename), old.value()))
                    .toList();
            variables.add(new MemoryVariable(variable.name(), null, variable.values(), variable.initial(), updates));
        }
        List<Rule> rules = machine.rules().stream()
                .filter(rule -> rule.memory() != Certificate.ANY)
                .map(rule -> new Rule(
                        rule.memory(), rule.when().renamed(rename), anyAction ? "" : rule.action(), rule.next()))
                .toList();
        return new Machine("", machine.memory(), variables, rules);
    }

    private void describe(String who, Machine machine, List<Machine> members) {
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
        IntFunction<String> rest = more -> "  and " + more + " more " + what + "; --strategy writes them all";
        words.addAll(Names.first(lines, MOST_LINES, line -> "  " + line, rest));
    }

    private List<String> rules(Machine machine, List<Machine> members) {
        List<String> lines = new ArrayList<>();
        int memory = -1;
        for (Rule rule : machine.rules()) {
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

    private List<String> updates(List<MemoryVariable> variables) {
        List<String> lines = new ArrayList<>();
        for (MemoryVariable variable : variables) {
            lines.add(variable.name() + " starts as " + variable.initial());
            for (Update update : variable.updates()) {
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
