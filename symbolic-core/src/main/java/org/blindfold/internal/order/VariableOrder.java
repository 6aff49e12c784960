package org.blindfold.internal.order;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.model.Variable;
import org.blindfold.internal.tuning.Heuristic;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.work.Context;

/**
 * A static order. Hubs, which many lines read, go to the top, where they split the diagram into cases once. The other
 * variables stand beside those that they are used with. The order affects speed only.
 */
public final class VariableOrder {
    private static final int LARGEST_CLIQUE = 24;
    private static final int LARGEST_LOCAL_EDGE = 8;

    /** Modellers declare related things in a sensible order, which breaks ties. */
    private static final double DECLARATION_WEIGHT = 0.02;

    private VariableOrder() {}

    /** The state and action variables from top to bottom, in groups whose bits are to be interleaved. */
    public static List<List<Variable>> of(Model whole, List<Formula> formulas, Context context) {
        Model model = whole.isExplicit() ? whole : Excerpt.of(whole, context);
        List<Variable> variables = new ArrayList<>(model.variables());
        model.agents().forEach(agent -> variables.add(agent.action()));
        if (model.isExplicit()) {
            return variables.stream().map(List::of).toList();
        }
        Dependencies dependencies = new Dependencies(model, formulas, variables, context);
        List<Integer> hubs = hubs(dependencies, variables.size(), context);
        Arrangement arrangement = new Arrangement(dependencies.nodeCount());
        dependencies.edges().forEach((edge, weight) -> {
            List<Integer> nodes = new ArrayList<>();
            for (int node : edge) {
                if (!hubs.contains(node)) {
                    nodes.add(dependencies.leader(node));
                }
            }
            link(nodes, weight, arrangement);
        });

        List<Integer> declared = IntStream.range(0, variables.size())
                .filter(node -> !hubs.contains(node))
                .map(dependencies::leader)
                .boxed()
                .toList();
        for (int i = 1; i < declared.size(); i++) {
            arrangement.link(declared.get(i - 1), declared.get(i), DECLARATION_WEIGHT);
        }
        Set<Integer> line = new LinkedHashSet<>();
        hubs.forEach(hub -> line.add(dependencies.leader(hub)));
        line.addAll(arrangement.line());
        Map<Integer, List<Variable>> groups = new HashMap<>();
        for (int i = 0; i < variables.size(); i++) {
            groups.computeIfAbsent(dependencies.leader(i), leader -> new ArrayList<>())
                    .add(variables.get(i));
        }
        List<List<Variable>> order = new ArrayList<>();
        for (int node : line) {
            List<Variable> group = groups.get(node);
            if (group != null) {
                order.add(group);
            }
        }
        new Selectors(model, context).hoist(order);
        return order;
    }

    /** A long line says little about any two of its variables, so only its neighbours are linked. */
    private static void link(List<Integer> nodes, double importance, Arrangement arrangement) {
        int size = nodes.size();
        double weight = importance / ((size - 1.0) * (size - 1.0));
        for (int i = 0; i < size; i++) {
            int end = size <= LARGEST_CLIQUE ? size : Math.min(size, i + 2);
            for (int j = i + 1; j < end; j++) {
                arrangement.link(nodes.get(i), nodes.get(j), weight);
            }
        }
    }

    /** The variables with far more neighbours than is typical of the model, busiest first. */
    private static List<Integer> hubs(Dependencies dependencies, int variables, Context context) {
        List<Map<Integer, Double>> neighbours = new ArrayList<>();
        for (int node = 0; node < dependencies.nodeCount(); node++) {
            neighbours.add(new HashMap<>());
        }
        dependencies.edges().forEach((edge, weight) -> {
            for (int i = 0; i < edge.size() && edge.size() <= LARGEST_LOCAL_EDGE; i++) {
                for (int other : edge) {
                    neighbours.get(edge.get(i)).merge(other, weight, Math::max);
                }
            }
        });
        double[] degrees = new double[neighbours.size()];
        for (int node = 0; node < degrees.length; node++) {
            for (double weight : neighbours.get(node).values()) {
                degrees[node] += weight;
            }
        }
        double[] sorted = Arrays.copyOf(degrees, variables);
        Arrays.sort(sorted);
        double threshold = Math.max(
                context.tuning().value(Threshold.HUB_NEIGHBOURS),
                context.tuning().value(Threshold.HUB_FACTOR) * sorted[variables / 2]);

        List<Integer> hubs = new ArrayList<>();
        for (int i = 0; i < degrees.length; i++) {
            if (degrees[i] >= threshold && context.fires(Heuristic.HUBS)) {
                hubs.add(i);
            }
        }
        hubs.sort(Comparator.comparingDouble(hub -> -degrees[hub]));
        return hubs;
    }
}
