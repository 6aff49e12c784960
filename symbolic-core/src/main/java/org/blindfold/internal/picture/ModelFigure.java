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
import java.util.function.Function;
import java.util.stream.Stream;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.evidence.Alike;
import org.blindfold.internal.evidence.Focus;
import org.blindfold.internal.evidence.Listing;
import org.blindfold.internal.evidence.Names;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.TooLarge;
import org.blindfold.internal.game.Trace;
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
    private final Listing listing;
    private final Map<List<Bdd>, List<Figure.Line>> labels = new HashMap<>();
    private final Cubes actions;

    /** Lists {@code shown}, or throws {@link TooLarge} if it has more than {@code limit} states. */
    public ModelFigure(Game game, Bdd shown, List<Formula> formulas, int limit) {
        this.game = game;
        this.names = new Names(game.model(), true);
        this.formulas = formulas;
        this.shown = shown;
        actions = Cubes.ofActions(game);
        listing = new Listing(game, shown, breadthFirst(Listing.list(game, shown, limit)));
    }

    /** The initial states come first, so that most arrows point away from them. */
    private List<Bdd> breadthFirst(List<Bdd> listed) {
        Map<Bdd, long[]> codes = new HashMap<>();
        for (Bdd state : listed) {
            BitSet ones = state.graph().firstAssignment();
            Stream<Field> fields = game.model().variables().stream().map(game::field);
            codes.put(state, fields.mapToLong(field -> field.read(ones)).toArray());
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

    /** The states, in the order of their nodes. */
    Listing listing() {
        return listing;
    }

    List<Map<String, String>> values() {
        return listing.states().stream()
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
        boolean initial = !shown.contains(game.initial());
        nodes.add(new Figure.Node(
                "sink", Figure.Shape.OUTSIDE, initial, List.of("sink"), List.of(remark), "sink: " + remark));
        for (int from = 0; from < sink; from++) {
            Bdd outside = game.arena().post(listing.states().get(from)).minus(shown);
            if (!outside.isEmpty()) {
                edges.add(edge(from, sink, outside, null));
            }
        }
        edges.add(new Figure.Edge(List.of(), sink, sink, List.of()));
        String title = positive ? "Positive sub-model" : "Negative sub-model";
        return new Figure.Graph(title, nodes, edges, inner.confusions(), inner.notes());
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
        List<Bdd> states = listing.states();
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
            for (int to : listing.numbers(game.arena().post(state))) {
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

        Map<String, Bdd> played = new HashMap<>();
        for (Trace play : plays) {
            for (int i = 0; i < play.steps().size(); i++) {
                List<String> keys = keys(play, i);
                if (keys.size() == 1 || keys.get(0).equals(key(-1))) {
                    break;
                }
                played.merge(keys.get(1), actions.encode(play.steps().get(i).actions()), Bdd::or);
            }
        }
        return played;
    }

    /** The key of the state at one step of a play, and if a move is made there, that of its edge. */
    List<String> keys(Trace play, int index) {
        List<Trace.Step> steps = play.steps();
        Cubes cubes = Cubes.ofStates(game);
        int from = listing.number(cubes.encode(steps.get(index).state()));
        if (steps.get(index).actions().isEmpty()) {
            return List.of(key(from));
        }
        Trace.Step next = steps.get(index + 1 < steps.size() ? index + 1 : Math.max(0, play.loopTo()));
        return List.of(key(from), key(from, listing.number(cubes.encode(next.state()))));
    }

    private static String key(int state) {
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
            Bdd state = scope.adopt(listing.states().get(from));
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
        Function<Cube, List<String>> terms = cube -> names.actions(abridged(cube));
        List<String> lines = cubes.size() == 1
                ? NodeText.cut(terms.apply(cubes.get(0)), MOST_TERMS)
                : Names.first(cubes, MOST_ALTERNATIVES, cube -> Names.list(terms.apply(cube), 40), more -> "others");
        for (int i = 1; cubes.size() > 1 && i < lines.size(); i++) {
            lines.set(i, "or " + lines.get(i));
        }
        return lines.stream().map(line -> new Figure.Line("", line)).toList();
    }

    private static Map<String, String> abridged(Cube cube) {
        Map<String, String> actions = Names.options(cube);
        cube.values().forEach((agent, options) -> {
            if (options.size() > 2 && String.join("|", options).length() > LONGEST_OPTIONS) {
                actions.put(agent, options.get(0) + "|... (" + options.size() + " in all)");
            }
        });
        return actions;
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
            List<List<Integer>> classes = listing.classes(agent);
            if (!classes.isEmpty()) {
                byAgent.put(game.model().agents().get(agent).name(), classes);
            }
        }
        return Alike.among(byAgent, 2, true).stream()
                .map(group -> new Figure.Confusion(group.name(), group.value()))
                .toList();
    }
}
