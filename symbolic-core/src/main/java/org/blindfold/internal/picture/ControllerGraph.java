package org.blindfold.internal.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.evidence.Focus;
import org.blindfold.internal.evidence.Names;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.model.Agent;
import org.blindfold.internal.model.Variable;
import org.blindfold.internal.strategy.Certificate;
import org.blindfold.internal.strategy.Cube;
import org.blindfold.internal.strategy.Cubes;
import org.blindfold.internal.strategy.EncodedMachine;

/**
 * One controller as a graph of its memory states. It shows what happens in the strategy's plays: there, the lines
 * on the arrows from a memory state never disagree, so unlike rules they have no order.
 */
final class ControllerGraph {
    private static final int MOST_MEMORIES = 12;
    private static final int MOST_LINES = 32;
    private static final int LONGEST_LINE = 22;

    private final Game game;
    private final StrategyPlays plays;
    private final EncodedMachine encoded;
    private final int index;
    private final Agent agent;
    private final boolean informed;
    private final List<Variable> read;

    private final Names names;

    private final List<Chart.Cue> cues = new ArrayList<>();

    ControllerGraph(StrategyPlays plays, Certificate.Machine machine, boolean informed) {
        String name = machine.agent();
        this.game = plays.game();
        this.plays = plays;
        this.informed = informed;
        encoded = Objects.requireNonNull(plays.controlled().machines().get(name));
        index = game.model().agentIndex(name);
        agent = game.model().agents().get(index);
        Set<String> used = Focus.of(machine);
        read = game.model().variables().stream()
                .filter(variable -> game.model().isExplicit() || used.contains(variable.name()))
                .toList();

        names = new Names(game.model(), true).within(name);
    }

    private static String key(int memory, int next) {
        return Chart.key(memory) + "-" + next;
    }

    /** Empty if the graph would be too large to read. */
    Optional<Chart> draw() {
        Field memory = encoded.memory();
        Bdd moves = encoded.moves().and(plays.open());
        Set<Integer> used = new TreeSet<>(memory.listValues(plays.open()));
        used.addAll(memory.afterStep().listValues(moves));
        used.add(0);
        if (used.size() > MOST_MEMORIES) {
            return Optional.empty();
        }
        List<Integer> memories = List.copyOf(used);
        Knowledge knowledge = new Knowledge(plays, agent.name());
        List<Figure.Node> nodes = new ArrayList<>();
        List<Figure.Edge> edges = new ArrayList<>();
        for (int from : memories) {
            Bdd here = moves.and(memory.is(from));
            for (int to : memory.afterStep().listValues(here)) {
                List<Figure.Line> label = label(here, from, to);
                edges.add(new Figure.Edge(List.of(key(from, to)), nodes.size(), memories.indexOf(to), label));
                if (cues.size() > MOST_LINES) {
                    return Optional.empty();
                }
            }
            List<String> known = new ArrayList<>(memories.size() > 1 && !informed ? knowledge.in(from) : List.of());
            if (!known.isEmpty()) {
                known.set(0, "knows " + known.get(0));
            }
            String description = "memory " + from + (known.isEmpty() ? "" : ": " + String.join(" ", known));
            List<String> name = List.of(String.valueOf(from));
            nodes.add(new Figure.Node(Chart.key(from), Figure.Shape.MEMORY, from == 0, name, known, description));
        }
        Figure graph = new Figure.Graph("", nodes, edges, List.of(), List.of("An arrow reads: sees / does."));
        return Optional.of(new Chart(List.of(graph), cues));
    }

    private List<Figure.Line> label(Bdd here, int from, int to) {
        Field action = game.action(index);
        Bdd steps = here.and(encoded.memory().willBe(to));
        // A listed state is named even where there is no other to tell it from.
        Bdd possible = game.model().isExplicit() ? game.reachable() : sights(here);
        Cubes cubes = new Cubes(game, read);
        List<Certificate.Rule> rules = new ArrayList<>();
        for (int code : action.listValues(steps)) {
            Bdd sights = sights(steps.and(action.is(code))).and(possible);
            for (Cube cube : cubes.plainCover(sights, possible.minus(sights), MOST_LINES + 1)) {
                rules.add(new Certificate.Rule(from, cube, agent.action().valueName(code), to));
            }
        }
        if (!game.model().isExplicit()) {
            rules.sort(Comparator.comparing(rule -> names.inWords(rule.when(), ", ", "")));
        }
        List<Figure.Line> label = new ArrayList<>();
        for (Certificate.Rule rule : rules) {
            String key = "r" + cues.size();
            cues.add(new Chart.Cue(rule, List.of(key, key(from, to))));
            String sees = names.inWords(rule.when(), ", ", "anything");
            String line = sees + " / " + rule.action();
            boolean broken = rules.size() == 1 && line.length() > LONGEST_LINE;
            (broken ? List.of(sees, "/ " + rule.action()) : List.of(line))
                    .forEach(text -> label.add(new Figure.Line(key, text)));
        }
        return label;
    }

    /** What the controller reads in some moves. */
    private Bdd sights(Bdd moves) {
        Bdd states = moves.project(game.variablesOf(read));
        return game.model().isExplicit() && !informed ? game.view(index).blur(states) : states;
    }
}
