package org.blindfold.internal.order;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.blindfold.internal.model.Model;
import java.util.Set;
import org.blindfold.internal.model.Variable;

/**
 * A static order. Hubs, which many lines read, go to the top, where they split the diagram into cases once. The other
 * variables stand beside those that they are used with. The order affects speed only.
 */
public final class VariableOrder {
    private static final int LARGEST_CLIQUE = 24;
    private static final int LARGEST_LOCAL_EDGE = 8;
    private static final int FEWEST_HUB_NEIGHBOURS = 8;
    private static final double HUB_FACTOR = 2.5;

    private VariableOrder() {}

    /** The state and action variables from top to bottom, in groups whose bits are to be interleaved. */
    public static List<List<Variable>> of(Model model) {
        List<Variable> variables = new ArrayList<>(model.variables());
        model.agents().forEach(agent -> variables.add(agent.action()));
        if (model.isExplicit()) {
            return variables.stream().map(List::of).toList();
        }
        Dependencies dependencies = new Dependencies(model, variables);
        List<Integer> hubs = hubs(dependencies, variables.size());
        Arrangement arrangement = new Arrangement(dependencies.nodeCount());
        for (List<Integer> edge : dependencies.edges()) {
            List<Integer> nodes = new ArrayList<>();
            for (int node : edge) {
                if (!hubs.contains(node)) {
                    nodes.add(dependencies.leader(node));
                }
            }
            link(nodes, arrangement);
        }
        Set<Integer> line = new LinkedHashSet<>();
        hubs.forEach(hub -> line.add(dependencies.leader(hub)));
        line.addAll(arrangement.line());
        Map<Integer, List<Variable>> groups = new HashMap<>();
        for (int i = 0; i < variables.size(); i++) {
            groups.computeIfAbsent(dependencies.leader(i), leader -> new ArrayList<>()).add(variables.get(i));
        }
        List<List<Variable>> order = new ArrayList<>();
        for (int node : line) {
            List<Variable> group = groups.get(node);
            if (group != null) {
                order.add(group);
            }
        }
        return order;
    }

    /** A long line says little about any two of its variables, so only its neighbours are linked. */
    private static void link(List<Integer> nodes, Arrangement arrangement) {
        int size = nodes.size();
        double weight = 1.0 / ((size - 1.0) * (size - 1.0));
        for (int i = 0; i < size; i++) {
            int end = size <= LARGEST_CLIQUE ? size : Math.min(size, i + 2);
            for (int j = i + 1; j < end; j++) {
                arrangement.link(nodes.get(i), nodes.get(j), weight);
            }
        }
    }

    /** The variables with far more neighbours than is typical of the model, busiest first. */
    private static List<Integer> hubs(Dependencies dependencies, int variables) {
        BitSet[] neighbours = new BitSet[variables];
        Arrays.setAll(neighbours, i -> new BitSet());
        for (List<Integer> edge : dependencies.edges()) {
            for (int node : edge) {
                if (node < variables && edge.size() <= LARGEST_LOCAL_EDGE) {
                    edge.forEach(neighbours[node]::set);
                }
            }
        }
        int[] degrees = new int[variables];
        Arrays.setAll(degrees, i -> neighbours[i].cardinality());
        int[] sorted = Arrays.stream(degrees).filter(degree -> degree > 0).sorted().toArray();
        double threshold = Math.max(FEWEST_HUB_NEIGHBOURS, sorted.length == 0 ? 0 : HUB_FACTOR * sorted[sorted.length / 2]);
        List<Integer> hubs = new ArrayList<>();
        for (int i = 0; i < variables; i++) {
            if (degrees[i] >= threshold) {
                hubs.add(i);
            }
        }
        hubs.sort(Comparator.comparingInt(hub -> -degrees[hub]));
        return hubs;
    }
}
