package org.blindfold.internal.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.evidence.Alike;
import org.blindfold.internal.evidence.Focus;
import org.blindfold.internal.evidence.Listing;
import org.blindfold.internal.evidence.Names;
import org.blindfold.internal.evidence.PlayWords;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.TooLarge;
import org.blindfold.internal.game.Trace;
import org.blindfold.internal.model.Agent;
import org.blindfold.internal.model.Variable;
import org.blindfold.internal.strategy.Cube;
import org.blindfold.internal.strategy.Cubes;
import org.jspecify.annotations.Nullable;

/**
 * Some states of a model as a graph. Nodes and labels are chosen by the declared order of variables and values, so the
 * figure does not depend on the order of the diagrams.
 */
public final class ModelFigure {
    private static final int MOST_ALTERNATIVES = 3;
    private static final int MOST_TERMS = 6;
    private static final int LONGEST_OPTIONS = 26;

    private final Game game;
    private final Names names;
    private final List<Formula> formulas;
    private final Bdd shown;
    private final List<Bdd> states;
    private final Map<Bdd, Integer> numbers = new HashMap<>();
    private final Map<List<Bdd>, List<Figure.Line>> labels = new HashMap<>();
    private final Cubes actions;

    /** Lists {@code shown}, or throws {@link TooLarge} if it has more than {@code limit} states. */
    public ModelFigure(Game game, Bdd shown, List<Formula> formulas, int limit) {
        this.game = game;
        this.names = new Names(game.model(), true);
        this.formulas = formulas;
        this.shown = shown;
        actions = new Cubes(
                game, game.model().agents().stream().map(Agent::action).toList());
        states = breadthFirst(new Listing(game, shown, limit).states());
        states.forEach(state -> numbers.put(state, numbers.size()));
    }

    /** The initial states come first, so that most arrows point away from them. */
    private List<Bdd> breadthFirst(List<Bdd> listed) {
        Map<Bdd, long[]> codes = new HashMap<>();
        for (Bdd state : listed) {
            BitSet ones = state.graph().firstAssignment();
            codes.put(
                    state,
                    game.model().variables().stream()
                            .mapToLong(variable -> game.field(variable).read(ones))
                            .toArray());
        }
        Comparator<Bdd> byValue = Comparator.comparing(codes::get, Arrays::compare);
        List<Bdd> order = new ArrayList<>();
        Bdd rest = shown;
        Bdd fresh = shown.and(game.encoding().initial());
        for (int expanded = 0; !rest.isEmpty(); ) {
            game.names().list(fresh, listed.size()).stream().sorted(byValue).forEach(order::add);
            rest = rest.minus(fresh);
            fresh = expanded < order.size()
                    ? game.arena().post(order.get(expanded++)).and(rest)
                    : rest;
        }
        return order;
    }

    /** The index of a state's node, or -1. */
    int number(Bdd state) {
        return numbers.getOrDefault(state, -1);
    }

    List<Bdd> states() {
        return states;
    }

    List<Map<String, String>> values() {
        return states.stream()
                .map(state -> game.names().describe(state, game.model().variables()))
                .toList();
    }

    /** Every step between the states. */
    public Figure.Graph whole() {
        return graph("Model", Set.of(), true, null, null);
    }

    /** The states as a sub-model, whose other steps go to a sink. */
    public Figure.Graph withSink(boolean positive) {
        Figure.Graph inner = whole();
        List<Figure.Node> nodes = new ArrayList<>(inner.nodes());
        List<Figure.Edge> edges = new ArrayList<>(inner.edges());
        String remark = "every literal is " + positive;
        int sink = nodes.size();
        nodes.add(new Figure.Node(
                "sink",
                Figure.Shape.OUTSIDE,
                !shown.contains(game.initial()),
                List.of("sink"),
                List.of(remark),
                "sink: " + remark));
        for (int from = 0; from < sink; from++) {
            Bdd outside = game.arena().post(states.get(from)).minus(shown);
            if (!outside.isEmpty()) {
                edges.add(edge(from, sink, outside, null));
            }
        }
        edges.add(new Figure.Edge(List.of(), sink, sink, List.of()));
        return new Figure.Graph(
                positive ? "Positive sub-model" : "Negative sub-model",
                nodes,
                edges,
                inner.confusions(),
                inner.notes());
    }

    /**
     * The graph.
     *
     * @param variables those to show beside the formulas' own, where they vary
     * @param confusing whether agents confuse states at all
     * @param candidate the states that the deciding sub-model keeps
     * @param plays those whose steps are the only edges to draw
     */
    Figure.Graph graph(
            String title,
            Set<String> variables,
            boolean confusing,
            @Nullable Bdd candidate,
            @Nullable List<Trace> plays) {
        Map<String, Bdd> steps = plays == null ? null : played(plays);
        List<Map<String, String>> values = values();
        Set<String> wanted = new HashSet<>(variables);
        formulas.forEach(formula -> wanted.addAll(Focus.of(game.model(), formula)));
        List<List<String>> texts = NodeText.of(names, values, wanted);
        List<String> atoms = atoms();
        List<Figure.Node> nodes = new ArrayList<>();
        List<Figure.Edge> edges = new ArrayList<>();
        for (Bdd state : states) {
            int from = nodes.size();
            List<String> holding = atoms.stream()
                    .filter(atom -> game.label(atom).intersects(state))
                    .toList();
            nodes.add(new Figure.Node(
                    key(from),
                    candidate == null || candidate.intersects(state) ? Figure.Shape.STATE : Figure.Shape.OUTSIDE,
                    state.intersects(game.encoding().initial()),
                    texts.get(from),
                    NodeText.wrap(holding),
                    String.join(", ", new Names(game.model(), false).values(values.get(from)))));
            for (int to : successors(game.arena().post(state))) {
                if (steps == null || steps.containsKey(key(from, to))) {
                    edges.add(edge(from, to, states.get(to), steps == null ? null : steps.get(key(from, to))));
                }
            }
        }
        List<String> notes = new ArrayList<>(List.of("An arrow names only the actions that decide it."));
        if (steps != null) {
            notes.add(0, "Only the states and steps of the plays are drawn.");
        }
        if (nodes.stream().anyMatch(node -> node.shape() == Figure.Shape.OUTSIDE)) {
            notes.add("The deciding sub-model leaves out the dashed states.");
        }
        return new Figure.Graph(title, nodes, edges, confusing ? confusions() : List.of(), notes);
    }

    /** The joint actions of the plays, by the key of their edge. */
    private Map<String, Bdd> played(List<Trace> plays) {
        PlayWords words = new PlayWords(game);
        Map<String, Bdd> played = new HashMap<>();
        for (Trace play : plays) {
            List<Trace.Step> steps = play.steps();
            for (int i = 0; i < steps.size(); i++) {
                Trace.Step step = steps.get(i);
                int from = number(words.states(step.state()));
                if (from < 0 || step.actions().isEmpty()) {
                    break;
                }
                Trace.Step next = steps.get(i + 1 < steps.size() ? i + 1 : Math.max(0, play.loopTo()));
                played.merge(
                        key(from, number(words.states(next.state()))),
                        actions.encode(Cube.of(step.actions()), misfit -> {}),
                        Bdd::or);
            }
        }
        return played;
    }

    /** The indices of those of {@code set} that are drawn. */
    List<Integer> successors(Bdd set) {
        try (Scope scope = game.bdds().scope()) {
            return game.names().list(scope.adopt(set.and(shown)), states.size()).stream()
                    .map(this::number)
                    .sorted()
                    .toList();
        }
    }

    static String key(int state) {
        return "s" + state;
    }

    static String key(int from, int to) {
        return "s" + from + "-" + to;
    }

    /** All labels of listed states; else the formulas' atoms that have a name, since the values say the rest. */
    private List<String> atoms() {
        Set<String> used = new HashSet<>();
        formulas.forEach(formula -> used.addAll(Focus.atoms(formula)));
        game.model().variables().stream()
                .filter(variable -> variable.type() == Variable.Type.BOOLEAN)
                .forEach(variable -> used.removeAll(names.values(Map.of(variable.name(), "true"))));
        return game.model().atoms().stream()
                .filter(atom -> game.model().isExplicit() || (used.contains(atom) && atom.matches("[\\w\\[\\]]+")))
                .toList();
    }

    /** The label is about the joint actions that are {@code played}, or else about all that lead to {@code target}. */
    private Figure.Edge edge(int from, int to, Bdd target, @Nullable Bdd played) {
        Arena all = game.arena(game.everyone());
        Scope keeper = game.bdds().innermost();
        try (Scope scope = game.bdds().scope()) {
            Bdd state = scope.adopt(states.get(from));
            Bdd legal = all.actions(all.legalMoves().and(state));
            Bdd leading = all.actions(all.into(state, target)).and(legal);
            Bdd told = played == null ? leading : leading.and(played);
            Bdd others = legal.minus(leading);
            List<Figure.Line> label = labels.get(List.of(told, others));
            if (label == null) {
                label = label(told, others);
                labels.put(List.of(keeper.adopt(told), keeper.adopt(others)), label);
            }
            return new Figure.Edge(List.of(key(from, to)), from, to, label);
        }
    }

    /** A line for each agent, or where there are alternatives, for each of those. */
    private List<Figure.Line> label(Bdd leading, Bdd others) {
        List<Cube> cubes = actions.plainCover(leading, others, MOST_ALTERNATIVES + 1);
        List<String> lines = new ArrayList<>();
        for (Cube cube : cubes.subList(0, Math.min(cubes.size(), MOST_ALTERNATIVES))) {
            List<String> terms = names.actions(Names.options(abridged(cube)));
            if (cubes.size() == 1) {
                lines.addAll(NodeText.cut(terms, MOST_TERMS));
            } else {
                lines.add((lines.isEmpty() ? "" : "or ") + Names.list(terms, 40));
            }
        }
        if (cubes.size() > MOST_ALTERNATIVES) {
            lines.add("or others");
        }
        return lines.stream().map(line -> new Figure.Line("", line)).toList();
    }

    private static Cube abridged(Cube cube) {
        Map<String, List<String>> values = new LinkedHashMap<>();
        cube.values()
                .forEach((agent, options) -> values.put(
                        agent,
                        options.size() <= 2 || String.join("|", options).length() <= LONGEST_OPTIONS
                                ? options
                                : List.of(options.get(0), "... (" + options.size() + " in all)")));
        return new Cube(values);
    }

    /** The agents that the formulas name, or if there is no formula, all. */
    static List<Integer> agents(Game game, List<Formula> formulas) {
        List<String> named = formulas.stream()
                .flatMap(formula -> Focus.agents(formula, true).stream())
                .toList();
        return formulas.isEmpty() ? game.everyone() : game.model().coalition(named);
    }

    private List<Figure.Confusion> confusions() {
        Map<String, List<List<Integer>>> byAgent = new LinkedHashMap<>();
        for (int agent : agents(game, formulas)) {
            List<List<Integer>> classes = Listing.classes(game, agent, shown, this::successors).stream()
                    .sorted(Comparator.comparing(members -> members.get(0)))
                    .toList();
            if (!classes.isEmpty()) {
                byAgent.put(game.model().agents().get(agent).name(), classes);
            }
        }
        return Alike.among(byAgent, 2, true).stream()
                .map(group -> new Figure.Confusion(group.name(), group.value()))
                .toList();
    }
}
