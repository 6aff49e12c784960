package org.blindfold.internal.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.blindfold.internal.automata.Components;

/**
 * Turns the parity condition on a finite graph into counters, as the annotations of Finkbeiner and Schewe (2013) do.
 * A play is lost if, for some odd priority, it stays from
 * some point on among the nodes of no smaller priority and meets that priority for ever. It then stays within one of
 * their strongly connected parts, and passes a counted node again and again. So if no play passes more than some number
 * of counted nodes without leaving the part, all are won. Conversely, a winning strategy with m joint memory states
 * passes each counted node at most m times before it leaves, or it would have a losing cycle.
 */
final class RankingAnnotation {
    private final int[][] successors;
    private final List<Counter> counters = new ArrayList<>();

    /**
     * The counter of one odd priority.
     *
     * @param part for each node its strongly connected part, or -1 if that has no counted node
     */
    record Counter(IntUnaryOperator part, BitSet counted) {
        boolean runsOn(int from, int to) {
            return part.applyAsInt(from) >= 0 && part.applyAsInt(from) == part.applyAsInt(to);
        }
    }

    /** Nodes are numbered from 0; those of one {@code phase} are counted, or not, together. */
    RankingAnnotation(int[][] successors, int[] priority, int[] phase) {
        this.successors = successors;
        Arrays.stream(priority).filter(odd -> odd % 2 == 1).distinct().sorted().forEach(odd -> {
            IntPredicate inside = node -> priority[node] >= odd;
            BitSet bad = onCycles(inside);
            bad.stream().filter(node -> priority[node] != odd).forEach(bad::clear);
            if (!bad.isEmpty()) {
                BitSet counted = thinned(bad, inside, phase);
                int[] part = parts(inside);
                Set<Integer> relevant =
                        counted.stream().mapToObj(node -> part[node]).collect(Collectors.toSet());
                counters.add(new Counter(node -> relevant.contains(part[node]) ? part[node] : -1, counted));
            }
        });
    }

    List<Counter> counters() {
        return counters;
    }

    /** A bound that every winning strategy with so many joint memory states keeps. */
    long longest(long memories) {
        return memories
                * counters.stream()
                        .mapToInt(counter -> counter.counted.cardinality())
                        .max()
                        .orElse(0);
    }

    /** Leaves out whole phases as long as each cycle through a bad node keeps a counted one; that counts rounds of fairness. */
    private BitSet thinned(BitSet bad, IntPredicate inside, int[] phase) {
        BitSet counted = bad;
        for (int dropped : bad.stream()
                .map(node -> phase[node])
                .distinct()
                .limit(Byte.SIZE * Byte.SIZE)
                .toArray()) {
            BitSet fewer = new BitSet();
            counted.stream().filter(node -> phase[node] != dropped).forEach(fewer::set);
            if (!onCycles(node -> inside.test(node) && !fewer.get(node)).intersects(bad)) {
                counted = fewer;
            }
        }
        return counted;
    }

    private int[] parts(IntPredicate inside) {
        return Components.of(successors, (node, index) -> inside.test(node) && inside.test(successors[node][index]));
    }

    private BitSet onCycles(IntPredicate inside) {
        int[] part = parts(inside);
        BitSet cyclic = new BitSet();
        for (int node = 0; node < part.length; node++) {
            for (int next : successors[node]) {
                if (inside.test(node) && part[node] == part[next]) {
                    cyclic.set(node);
                }
            }
        }
        return cyclic;
    }
}
