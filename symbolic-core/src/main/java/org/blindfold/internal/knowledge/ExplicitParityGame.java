package org.blindfold.internal.knowledge;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.function.IntConsumer;

/** Zielonka's recursive algorithm (1998) on a graph without dead ends. The protagonist wants an even least priority. */
final class ExplicitParityGame {
    private final int[][] successors;
    private final int[][] predecessors;
    private final BitSet protagonist;
    private final int[] priority;
    private final int[] choice;
    private final IntConsumer charge;
    private final BitSet won;

    ExplicitParityGame(int[][] successors, BitSet protagonist, int[] priority, IntConsumer charge) {
        this.successors = successors;
        this.protagonist = protagonist;
        this.priority = priority;
        this.charge = charge;
        int size = successors.length;
        choice = new int[size];
        int[] degree = new int[size];
        Arrays.stream(successors).flatMapToInt(Arrays::stream).forEach(target -> degree[target]++);
        predecessors = new int[size][];
        Arrays.setAll(predecessors, vertex -> new int[degree[vertex]]);
        for (int vertex = 0; vertex < size; vertex++) {
            for (int target : successors[vertex]) {
                predecessors[target][--degree[target]] = vertex;
            }
        }
        BitSet all = new BitSet();
        all.set(0, size);
        won = solve(all);
    }

    boolean wins(int vertex) {
        return won.get(vertex);
    }

    /** The successor that the protagonist takes at one of its winning vertices. */
    int choice(int vertex) {
        return choice[vertex];
    }

    /**
     * The player whom the least priority favours wins everywhere unless the other wins part of the game without it;
     * that part and its attractor are the other's in the whole game too, and are taken out.
     */
    private BitSet solve(BitSet game) {
        BitSet rest = (BitSet) game.clone();
        BitSet result = new BitSet();
        while (!rest.isEmpty()) {
            charge.accept(rest.cardinality());
            int least = rest.stream().map(vertex -> priority[vertex]).min().orElseThrow();
            boolean even = least % 2 == 0;
            BitSet top = new BitSet();
            rest.stream().filter(vertex -> priority[vertex] == least).forEach(top::set);
            top.stream()
                    .forEach(vertex -> choice[vertex] = Arrays.stream(successors[vertex])
                            .filter(rest::get)
                            .findFirst()
                            .orElseThrow());
            BitSet without = (BitSet) rest.clone();
            without.andNot(attract(top, rest, even));
            BitSet other = solve(without);
            if (even) {
                other.xor(without);
            }
            if (other.isEmpty()) {
                result.or(even ? rest : other);
                break;
            }
            BitSet taken = attract(other, rest, !even);
            rest.andNot(taken);
            result.or(even ? new BitSet() : taken);
        }
        return result;
    }

    private BitSet attract(BitSet target, BitSet game, boolean forProtagonist) {
        BitSet attracted = (BitSet) target.clone();
        int[] escapes = new int[successors.length];
        Deque<Integer> queue = new ArrayDeque<>();
        target.stream().forEach(queue::add);
        while (!queue.isEmpty()) {
            int reached = queue.remove();
            for (int vertex : predecessors[reached]) {
                if (!game.get(vertex) || attracted.get(vertex)) {
                    continue;
                }
                if (protagonist.get(vertex) == forProtagonist) {
                    choice[vertex] = reached;
                } else {
                    if (escapes[vertex] == 0) {
                        escapes[vertex] = (int) Arrays.stream(successors[vertex])
                                .filter(game::get)
                                .count();
                    }
                    if (--escapes[vertex] > 0) {
                        continue;
                    }
                }
                attracted.set(vertex);
                queue.add(vertex);
            }
        }
        return attracted;
    }
}
