package org.blindfold.internal.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.evidence.Names;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.View;
import org.blindfold.internal.model.Variable;
import org.blindfold.internal.strategy.Cube;
import org.blindfold.internal.strategy.Cubes;

/**
 * What an agent knows in each memory state of its controller: facts that hold whenever a play of the strategy has that
 * memory and the objective is still open. They are true, but need not be all that it knows.
 */
final class Knowledge {
    private static final int LONGEST_FACT = 40;
    private static final int MOST_LINES = 3;
    private static final int MOST_CASES = 16;

    private final Game game;
    private final StrategyPlays plays;
    private final Field memory;
    private final View view;
    private final List<Variable> seen;
    private final Cubes hidden;
    private final Names names;

    Knowledge(StrategyPlays plays, String agent) {
        this.game = plays.game();
        this.plays = plays;
        int index = game.model().agentIndex(agent);
        List<Variable> variables = game.model().variables();
        memory =
                Objects.requireNonNull(plays.controlled().machines().get(agent)).memory();
        view = game.view(index);
        seen = game.model().isExplicit()
                ? List.of()
                : game.model().agents().get(index).sight().variables();
        hidden = new Cubes(
                game, variables.stream().filter(each -> !seen.contains(each)).toList());
        names = new Names(game.model(), true).within(agent);
    }

    /** A few short lines that follow the word "knows". A member of a team gets only plain facts, and so perhaps none. */
    List<String> in(int state) {
        try (Scope scope = game.bdds().scope()) {
            Bdd states = scope.adopt(plays.statesOf(plays.open().and(memory.is(state))));
            if (states.isEmpty()) {
                return List.of();
            }
            List<String> facts = NodeText.wrap(facts(states, lookingLike(states).and(plays.statesOf(plays.open()))));
            Bdd excluded = lookingLike(states).minus(states);
            if (game.model().isExplicit() && !facts.isEmpty() && !excluded.isEmpty()) {
                return exclusions(excluded, states)
                        .filter(lines -> length(lines) < length(facts))
                        .orElse(facts);
            }
            if (!facts.isEmpty() || plays.controlled().machines().size() > 1) {
                return facts;
            }
            if (excluded.isEmpty()) {
                return List.of("only what it sees");
            }
            return cases(states)
                    .or(() -> exclusions(excluded, states))
                    .orElseGet(() -> List.of("enough to rule out " + game.count(excluded) + " states"));
        }
    }

    private Bdd lookingLike(Bdd states) {
        return view.blur(states).and(game.reachable());
    }

    /** The values to which {@code states} confine the hidden variables more than {@code wider} does. */
    private List<String> facts(Bdd states, Bdd wider) {
        return names.condition(hidden.bounds(states, wider)).stream()
                .filter(fact -> fact.length() <= LONGEST_FACT)
                .toList();
    }

    /** Facts that hold for some values of one variable that the agent sees. */
    private Optional<List<String>> cases(Bdd states) {
        return seen.stream()
                .filter(variable -> variable.size() <= MOST_CASES)
                .map(variable -> cases(states, variable))
                .filter(lines -> !lines.isEmpty() && fits(lines))
                .max(Comparator.comparingInt(List::size));
    }

    private List<String> cases(Bdd states, Variable variable) {
        Field field = game.field(variable);
        Map<List<String>, List<String>> byFacts = new LinkedHashMap<>();
        for (int code : field.listValues(states)) {
            Bdd part = states.and(field.is(code));
            byFacts.computeIfAbsent(facts(part, lookingLike(part)), key -> new ArrayList<>())
                    .add(variable.valueName(code));
        }
        byFacts.remove(List.of());
        List<String> lines = new ArrayList<>();
        byFacts.forEach((facts, values) ->
                lines.add(String.join(", ", facts) + " if " + words(new Cube(Map.of(variable.name(), values)))));
        return lines;
    }

    /** The states that look the same but are ruled out, if they take few words. */
    private Optional<List<String>> exclusions(Bdd excluded, Bdd states) {
        Bdd others = game.model().isExplicit() ? excluded.not() : states;
        List<String> lines = Cubes.ofStates(game).plainCover(excluded, others, MOST_LINES + 1).stream()
                .map(this::words)
                .map(words -> words.matches("\\w+") ? "not " + words : "not (" + words + ")")
                .toList();
        return fits(lines) ? Optional.of(lines) : Optional.empty();
    }

    private static boolean fits(List<String> lines) {
        return lines.size() <= MOST_LINES && lines.stream().allMatch(line -> line.length() <= LONGEST_FACT);
    }

    private static int length(List<String> lines) {
        return String.join("", lines).length();
    }

    private String words(Cube cube) {
        return names.inWords(cube, ", ", "");
    }
}
