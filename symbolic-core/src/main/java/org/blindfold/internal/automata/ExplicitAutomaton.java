package org.blindfold.internal.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.blindfold.internal.bdd.Bdd;

/**
 * A small, explicit, deterministic automaton with priorities on its edges. It starts in state 0 and accepts if the
 * least priority seen infinitely often is even.
 */
final class ExplicitAutomaton {
    private final List<List<Edge>> edges;
    private final List<Fate> fates;
    private final int[][] next;

    /** The guards of one state's edges are disjoint, and cover all that it can be given to read. */
    record Edge(Bdd guard, int target, int priority) {}

    /** What a state says of the formula, whatever follows, sinks included. */
    enum Fate {
        OPEN,
        MET,
        MISSED
    }

    ExplicitAutomaton(List<List<Edge>> edges, List<Fate> fates) {
        this.edges = edges;
        this.fates = fates;
        next = edges.stream()
                .map(own -> own.stream().mapToInt(Edge::target).toArray())
                .toArray(int[][]::new);
    }

    int size() {
        return next.length;
    }

    List<Edge> edges(int state) {
        return edges.get(state);
    }

    Fate fate(int state) {
        return fates.get(state);
    }

    private int priority(int state, int edge) {
        return edges.get(state).get(edge).priority;
    }

    /** For each state and each of its successors, the part of {@code care} that leads there. */
    List<Map<Integer, Bdd>> steps(Bdd care) {
        List<Map<Integer, Bdd>> steps = new ArrayList<>();
        for (List<Edge> own : edges) {
            Map<Integer, Bdd> guards = new HashMap<>();
            own.forEach(edge -> guards.merge(edge.target, edge.guard.and(care), Bdd::or));
            steps.add(guards);
        }
        return steps;
    }

    ExplicitAutomaton withGuards(UnaryOperator<Bdd> translation) {
        UnaryOperator<Edge> translated = edge -> new Edge(translation.apply(edge.guard), edge.target, edge.priority);
        return new ExplicitAutomaton(
                edges.stream().map(own -> own.stream().map(translated).toList()).toList(), fates);
    }

    /** Whether the parity of the priorities is constant from some point of every run on. */
    boolean isWeak() {
        int[] component = Components.of(next, (state, edge) -> true);
        Map<Integer, Integer> parities = new HashMap<>();
        for (int q = 0; q < size(); q++) {
            for (Edge edge : edges(q)) {
                int parity = edge.priority % 2;
                if (component[q] == component[edge.target]
                        && parities.computeIfAbsent(component[q], key -> parity) != parity) {
                    return false;
                }
            }
        }
        return true;
    }

    /**
     * An equivalent automaton with as few priorities as its graph allows, and bisimilar states merged.
     *
     * @param meaning equal for guards that let the same through
     */
    ExplicitAutomaton reduced(UnaryOperator<Bdd> meaning) {
        ExplicitAutomaton fromZero = renumbered(0);
        ExplicitAutomaton fromOne = renumbered(1);
        return (fromOne.distinctPriorities() < fromZero.distinctPriorities() ? fromOne : fromZero).merged(meaning);
    }

    long distinctPriorities() {
        return edges.stream()
                .flatMap(List::stream)
                .mapToInt(Edge::priority)
                .distinct()
                .count();
    }

    /**
     * Carton and Maceiras: in each strongly connected part, the least priority becomes the least unused number of its
     * parity, and the rest of the part is treated alike. Every cycle keeps the parity of its least priority.
     */
    private ExplicitAutomaton renumbered(int base) {
        int[][] fresh = new int[size()][];
        boolean[][] open = new boolean[size()][];
        for (int q = 0; q < size(); q++) {
            fresh[q] = new int[next[q].length];
            open[q] = new boolean[next[q].length];
            Arrays.fill(fresh[q], -1);
            Arrays.fill(open[q], true);
        }
        for (boolean busy = true; busy; ) {
            busy = false;
            int[] component = Components.of(next, (state, edge) -> open[state][edge]);
            int[] least = new int[size()];
            Arrays.fill(least, Integer.MAX_VALUE);
            for (int q = 0; q < size(); q++) {
                for (int edge = 0; edge < next[q].length; edge++) {
                    open[q][edge] &= component[q] == component[next[q][edge]];
                    if (open[q][edge]) {
                        least[component[q]] = Math.min(least[component[q]], priority(q, edge));
                    }
                }
            }
            for (int q = 0; q < size(); q++) {
                for (int edge = 0; edge < next[q].length; edge++) {
                    if (open[q][edge]) {
                        int floor = Math.max(base, fresh[q][edge]);
                        fresh[q][edge] = floor + Math.floorMod(least[component[q]] % 2 - floor, 2);
                        open[q][edge] = priority(q, edge) != least[component[q]];
                        busy = true;
                    }
                }
            }
        }
        return withPriorities(fresh);
    }

    /**
     * An edge on no cycle has -1, and may have any priority. That of a loop at its target which reads the same lets more
     * states merge; failing that, it keeps its parity.
     */
    private ExplicitAutomaton withPriorities(int[][] fresh) {
        int[] used = Arrays.stream(fresh)
                .flatMapToInt(Arrays::stream)
                .filter(p -> p >= 0)
                .distinct()
                .sorted()
                .toArray();
        List<List<Edge>> renumbered = new ArrayList<>();
        for (int q = 0; q < size(); q++) {
            List<Edge> own = new ArrayList<>();
            for (Edge edge : edges(q)) {
                int priority = fresh[q][own.size()];
                for (int i = 0; priority < 0 && i < next[edge.target].length; i++) {
                    if (next[edge.target][i] == edge.target
                            && edges(edge.target).get(i).guard.contains(edge.guard)) {
                        priority = fresh[edge.target][i];
                    }
                }
                if (priority < 0) {
                    priority = used[used.length > 1 && used[0] % 2 != edge.priority % 2 ? 1 : 0];
                }
                own.add(new Edge(edge.guard, edge.target, priority));
            }
            renumbered.add(own);
        }
        return new ExplicitAutomaton(renumbered, fates);
    }

    /** Moore's partition refinement; merged states emit the same priorities and fates on every word. */
    private ExplicitAutomaton merged(UnaryOperator<Bdd> meaning) {
        int[] block = new int[size()];
        List<List<Edge>> quotient = new ArrayList<>();
        List<Fate> quotientFates = new ArrayList<>();
        // Blocks are numbered by their first state, so a round that splits none also renames none.
        for (int before = -1; quotient.size() != before; ) {
            before = quotient.size();
            quotient.clear();
            quotientFates.clear();
            Map<List<Object>, Integer> signatures = new HashMap<>();
            int[] refined = new int[size()];
            for (int q = 0; q < size(); q++) {
                List<Edge> own = joined(q, block);
                Map<Bdd, List<Integer>> behaviour = new HashMap<>();
                own.forEach(edge -> behaviour.put(meaning.apply(edge.guard), List.of(edge.target, edge.priority)));
                refined[q] = signatures.computeIfAbsent(List.of(fate(q), behaviour), key -> signatures.size());
                if (refined[q] == quotient.size()) {
                    quotient.add(own);
                    quotientFates.add(fate(q));
                }
            }
            block = refined;
        }
        return new ExplicitAutomaton(quotient, quotientFates);
    }

    /** The edges of a state into blocks, one for each block and priority. */
    private List<Edge> joined(int state, int[] block) {
        Map<List<Integer>, Edge> joined = new LinkedHashMap<>();
        for (Edge edge : edges(state)) {
            joined.merge(
                    List.of(block[edge.target], edge.priority),
                    new Edge(edge.guard, block[edge.target], edge.priority),
                    (old, more) -> new Edge(old.guard.or(more.guard), old.target, old.priority));
        }
        return List.copyOf(joined.values());
    }
}
