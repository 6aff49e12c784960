package org.blindfold.internal.synthesis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.blindfold.internal.sat.Cnf;

/**
 * Where the one play of a counterexample is after some steps, as SAT variables: its node, and for each member its history.
 * Keeping the members' histories apart makes a layer as large as their sum, not their product. Each variable is implied
 * by what leads to it, so the true play's variables all hold.
 */
final class Layer {
    private final PlayGraph graph;
    private final Cnf cnf;
    private final Map<PlayGraph.Node, Integer> nodes = new LinkedHashMap<>();

    /** For each member and present observation, the histories that end in it. */
    private final List<Map<PlayGraph.LocalObservation, Map<History, Integer>>> histories = new ArrayList<>();

    private final Map<List<Object>, Integer> plays = new HashMap<>();
    private boolean keptSafe;

    private Layer(PlayGraph graph, Cnf cnf) {
        this.graph = graph;
        this.cnf = cnf;
        graph.solved.members().forEach(member -> histories.add(new LinkedHashMap<>()));
    }

    /** The layer of a play that starts at {@code root}. */
    static Layer first(PlayGraph graph, Cnf cnf, PlayGraph.Node root, List<History> origins) {
        Layer layer = new Layer(graph, cnf);
        int always = layer.at(root);
        cnf.add(always);
        for (int member = 0; member < origins.size(); member++) {
            PlayGraph.LocalObservation sight = root.sights.get(member);
            layer.histories.get(member).put(sight, Map.of(origins.get(member).then(sight), always));
        }
        return layer;
    }

    /** The variables of the nodes at which the play may still be open. */
    Collection<Integer> open() {
        return nodes.values();
    }

    /** The number of different picks that the opponents have next; at least one, so that a last move is kept safe. */
    int picks() {
        return nodes.keySet().stream()
                .flatMap(node -> graph.moves(node).branches().stream())
                .mapToInt(branch -> branch.successors().size())
                .reduce(1, Math::max);
    }

    private int at(PlayGraph.Node node) {
        return nodes.computeIfAbsent(node, key -> cnf.newVariable());
    }

    /** The next layer, if the opponents pick the successor with this index whatever the coalition plays. */
    Layer next(int pick) {
        // Only this can run out of effort, so it comes before any clause.
        nodes.keySet().forEach(graph::moves);
        Layer next = new Layer(graph, cnf);
        List<Map<PlayGraph.LocalObservation, Set<PlayGraph.LocalObservation>>> before = histories.stream()
                .<Map<PlayGraph.LocalObservation, Set<PlayGraph.LocalObservation>>>map(member -> new LinkedHashMap<>())
                .toList();
        nodes.forEach((node, here) -> {
            Selection.Members members = (member, subset) -> plays(member, node.sights.get(member), subset);
            if (!keptSafe) {
                Selection.imply(cnf, here, members, graph.moves(node).unsafe(), Cnf.NONE);
            }
            for (PlayGraph.Branch branch : graph.moves(node).branches()) {
                if (!branch.successors().isEmpty()) {
                    PlayGraph.Node target =
                            branch.successors().get(pick % branch.successors().size());
                    Selection.imply(cnf, here, members, branch.actions(), next.at(target));
                    for (int member = 0; member < histories.size(); member++) {
                        before.get(member)
                                .computeIfAbsent(target.sights.get(member), key -> new LinkedHashSet<>())
                                .add(node.sights.get(member));
                    }
                }
            }
        });
        keptSafe = true;
        for (int member = 0; member < histories.size(); member++) {
            extendHistories(member, before.get(member), next);
        }
        return next;
    }

    /** {@code before} has, for each observation of the next layer, those of this layer that can precede it. */
    private void extendHistories(
            int member, Map<PlayGraph.LocalObservation, Set<PlayGraph.LocalObservation>> before, Layer next) {
        Map<PlayGraph.LocalObservation, Integer> sees = new HashMap<>();
        next.nodes.forEach((node, there) ->
                cnf.add(-there, sees.computeIfAbsent(node.sights.get(member), key -> cnf.newVariable())));
        before.forEach((sight, earlier) -> {
            int seen = Objects.requireNonNull(sees.get(sight));
            Map<History, Integer> longer = new LinkedHashMap<>();
            earlier.forEach(last -> ending(member, last).forEach((history, was) -> {
                int is = cnf.newVariable();
                cnf.add(-was, -seen, is);
                longer.put(history.then(sight), is);
            }));
            next.histories.get(member).put(sight, longer);
        });
    }

    private Map<History, Integer> ending(int member, PlayGraph.LocalObservation sight) {
        return Objects.requireNonNull(histories.get(member).get(sight));
    }

    /** A premise that holds if a member who sees {@code sight} here plays an action of {@code subset}. */
    private int plays(int member, PlayGraph.LocalObservation sight, BitSet subset) {
        if (sight.actions.stream().allMatch(subset::get)) {
            return Cnf.NONE;
        }
        Map<History, Integer> possible = ending(member, sight);
        if (possible.size() == 1) {
            return possible.keySet().iterator().next().action(cnf).among(subset);
        }
        return plays.computeIfAbsent(List.of(sight, subset), key -> {
            int played = cnf.newVariable();
            possible.forEach((history, is) -> cnf.add(-is, -history.action(cnf).among(subset), played));
            return played;
        });
    }
}
