package org.blindfold.internal.draw;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blindfold.internal.picture.Figure;

/**
 * Thins out a dense graph. States with the same arrows, as when they differ only in what the last step left behind,
 * lead to one bar, and those arrows leave from there.
 */
final class Junctions {
    private static final int FEWEST_EDGES = 30;

    private Junctions() {}

    static Figure.Graph of(Figure.Graph graph) {
        if (graph.edges().size() < FEWEST_EDGES) {
            return graph;
        }
        Map<Integer, List<Figure.Edge>> leaving = graph.edges().stream()
                .collect(Collectors.groupingBy(Figure.Edge::from, LinkedHashMap::new, Collectors.toList()));
        Map<List<Figure.Edge>, List<List<Figure.Edge>>> alike = new LinkedHashMap<>();
        for (List<Figure.Edge> own : leaving.values()) {
            List<Figure.Edge> arrows = own.stream()
                    .map(edge -> new Figure.Edge(List.of(), 0, edge.to(), edge.label()))
                    .toList();
            alike.computeIfAbsent(arrows, key -> new ArrayList<>()).add(own);
        }
        List<Figure.Node> nodes = new ArrayList<>(graph.nodes());
        List<Figure.Edge> edges = new ArrayList<>();
        alike.forEach((shared, members) -> {
            if (members.size() * shared.size() <= members.size() + shared.size()) {
                members.forEach(edges::addAll);
                return;
            }
            int bar = nodes.size();
            nodes.add(new Figure.Node("", Figure.Shape.JUNCTION, false, List.of(), List.of(), ""));
            members.forEach(own ->
                    edges.add(new Figure.Edge(keys(own.stream()), own.get(0).from(), bar, List.of())));
            for (int i = 0; i < shared.size(); i++) {
                int index = i;
                List<String> keys = keys(members.stream().map(own -> own.get(index)));
                edges.add(new Figure.Edge(
                        keys, bar, shared.get(i).to(), shared.get(i).label()));
            }
        });
        List<String> notes = new ArrayList<>(graph.notes());
        if (nodes.size() > graph.nodes().size()) {
            notes.add("The states that lead to a bar share its arrows.");
        }
        return new Figure.Graph(graph.title(), nodes, edges, graph.confusions(), notes);
    }

    private static List<String> keys(Stream<Figure.Edge> edges) {
        return edges.flatMap(edge -> edge.keys().stream()).toList();
    }
}
