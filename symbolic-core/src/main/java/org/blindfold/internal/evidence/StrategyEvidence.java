package org.blindfold.internal.evidence;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.blindfold.internal.automata.Objective;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.Paths;
import org.blindfold.internal.strategy.Certificate;
import org.blindfold.internal.strategy.ControlledGame;

/** A strategy in words, with one of its plays. */
final class StrategyEvidence {
    private static final int MOST_RULES = 12;
    private static final int MOST_AGENTS = 6;
    private static final int MOST_POSITIONS = 80;

    private final Game game;
    private final Certificate.Strategy strategy;
    private final ControlledGame controlled;

    StrategyEvidence(Game game, Certificate.Strategy strategy, Settings.Semantics semantics) {
        this.game = game;
        this.strategy = strategy;
        controlled = new ControlledGame(game, strategy, semantics);
    }

    List<String> words() {
        List<String> words = new ArrayList<>();
        List<Certificate.Machine> machines = strategy.controllers();
        machines.stream().limit(MOST_AGENTS).forEach(machine -> describe(machine, words));
        if (machines.size() > MOST_AGENTS) {
            words.add("and " + (machines.size() - MOST_AGENTS) + " more agents; --strategy writes them all");
        }
        return words;
    }

    private static void describe(Certificate.Machine machine, List<String> words) {
        List<Certificate.Rule> rules = machine.rules().stream()
                .filter(rule -> rule.memory() != Certificate.ANY)
                .toList();
        boolean remembers = machine.memory() > 1;
        if (rules.isEmpty()) {
            words.add(machine.agent() + " may play anything");
            return;
        }
        List<String> kinds = new ArrayList<>();
        if (remembers) {
            kinds.add(machine.memory() + " states, starting in 0");
        }
        if (!machine.variables().isEmpty()) {
            kinds.add(machine.variables().size() + (machine.variables().size() == 1 ? " variable" : " variables"));
        }
        words.add(machine.agent()
                + (kinds.isEmpty() ? " needs no memory:" : " uses memory (" + String.join("; ", kinds) + "):"));
        describeVariables(machine.variables(), words);
        int memory = -1;
        for (Certificate.Rule rule : rules.subList(0, Math.min(rules.size(), MOST_RULES))) {
            String condition = rule.when().values().isEmpty() ? "" : "if ";
            words.add("  " + (remembers ? "in memory " + rule.memory() + ", " : "")
                    + condition + rule.when().inWords(rule.memory() == memory ? "otherwise" : "always")
                    + ": play " + rule.action()
                    + (rule.next() == rule.memory() ? "" : " and remember " + rule.next()));
            memory = rule.memory();
        }
        if (rules.size() > MOST_RULES) {
            words.add("  and " + (rules.size() - MOST_RULES) + " more rules; --strategy writes them all");
        }
    }

    private static void describeVariables(List<Certificate.MemoryVariable> variables, List<String> words) {
        List<String> lines = new ArrayList<>();
        for (Certificate.MemoryVariable variable : variables) {
            lines.add("  " + variable.name() + " starts as " + variable.initial());
            for (Certificate.Update update : variable.updates()) {
                StringJoiner line =
                        new StringJoiner(" ").add("  remember " + variable.name() + " as " + update.value());
                if (!update.played().isEmpty()) {
                    line.add("after playing " + String.join(" or ", update.played()));
                }
                line.add(
                        update.sees().values().isEmpty()
                                ? "after the step"
                                : "on seeing that " + update.sees().inWords(""));
                lines.add(line
                        + (update.when().values().isEmpty()
                                ? ""
                                : ", if before it " + update.when().inWords("")));
            }
        }
        words.addAll(lines.subList(0, Math.min(lines.size(), MOST_RULES)));
        if (lines.size() > MOST_RULES) {
            words.add("  and " + (lines.size() - MOST_RULES)
                    + " more lines on what to remember; --strategy writes them all");
        }
    }

    /** A play from {@code state}; none if the strategy wins by leaving no fair or complete play. */
    Optional<Paths.Lasso> play(Objective objective, Bdd state) {
        return Witness.find(game, controlled.arena(), objective, controlled.start(state), true);
    }

    ControlledGame controlled() {
        return controlled;
    }

    /** The first steps that plays from {@code state} can take inside {@code visited}, by state names. */
    List<List<String>> steps(Bdd state, Bdd visited) {
        Arena arena = controlled.arena();
        Set<List<String>> steps = new LinkedHashSet<>();
        List<Bdd> positions = new ArrayList<>(List.of(controlled.start(state)));
        for (int i = 0; i < positions.size() && steps.size() < MOST_POSITIONS; i++) {
            Bdd successors = arena.post(positions.get(i)).and(visited);
            while (!successors.isEmpty() && positions.size() < MOST_POSITIONS) {
                Bdd next = arena.pick(successors);
                steps.add(List.of(game.name(positions.get(i)), game.name(next)));
                if (!positions.contains(next)) {
                    positions.add(next);
                }
                successors = successors.minus(next);
            }
        }
        return List.copyOf(steps);
    }
}
